import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { EsbuildPlugin } from 'esbuild-loader';
import HtmlPlugin from 'html-webpack-plugin';
import CssPlugin from 'mini-css-extract-plugin';
import webpack, { type Compiler, type Configuration } from 'webpack';
import { inProject, projectRoot } from './project.js';

// Excel for Mac uses the system's Safari engine, which can be years old.
const target = ['es2022', 'safari16'];

export interface PageBuild {
  /** By the name of the page, whose template is addin/NAME.html. */
  readonly entries: Readonly<Record<string, string>>;
  readonly outputFolder: string;
  /** Builds with other entries need a cache of their own. */
  readonly cacheName: string;
  /** By path in the output folder. */
  readonly extraFiles?: Readonly<Record<string, string>>;
}

function emitFiles(files: Readonly<Record<string, string | Buffer>>) {
  return (compiler: Compiler): void => {
    compiler.hooks.thisCompilation.tap('emitFiles', (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tap({ name: 'emitFiles', stage }, () => {
        for (const [path, content] of Object.entries(files)) {
          compilation.emitAsset(path, new webpack.sources.RawSource(content));
        }
      });
    });
  };
}

function icons(): Record<string, Buffer> {
  return Object.fromEntries(
    readdirSync(inProject('addin/assets')).map((name) => [
      `assets/${name}`,
      readFileSync(inProject('addin/assets', name)),
    ]),
  );
}

export function webpackConfig({ entries, outputFolder, cacheName, extraFiles }: PageBuild): Configuration {
  return {
    mode: 'production',
    context: projectRoot,
    entry: entries,
    output: { path: outputFolder, publicPath: '/', filename: 'bundles/[name].[contenthash].js', clean: true },
    cache: {
      type: 'filesystem',
      name: cacheName,
      buildDependencies: { config: [fileURLToPath(import.meta.url)] },
    },
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: 'esbuild-loader', options: { target } },
        { test: /\.css$/, use: [CssPlugin.loader, 'css-loader'] },
      ],
    },
    optimization: {
      minimizer: [new EsbuildPlugin({ target, css: true })],
      // Univer is most of the bytes and rarely changes, so it stays in the browser's cache by itself.
      splitChunks: {
        chunks: 'all',
        cacheGroups: { univer: { test: /[\\/]@univerjs[\\/]/, name: 'univer', chunks: 'initial' } },
      },
    },
    // The pane's budget is in gzipped bytes, which a test checks.
    performance: false,
    plugins: [
      new CssPlugin({ filename: 'bundles/[name].[contenthash].css' }),
      emitFiles({ ...icons(), ...extraFiles }),
      ...Object.keys(entries).map(
        (page) =>
          new HtmlPlugin({ filename: `${page}.html`, template: `addin/${page}.html`, chunks: [page] }),
      ),
    ],
  };
}

/** Rejects with webpack's own report. */
export async function buildPages(build: PageBuild): Promise<void> {
  const compiler = webpack(webpackConfig(build));
  const stats = await new Promise<webpack.Stats | undefined>((resolve, reject) => {
    compiler.run((error, result) => {
      // Closing writes the cache.
      compiler.close(() => (error ? reject(error) : resolve(result)));
    });
  });
  if (stats?.hasErrors()) throw new Error(stats.toString('errors-only'));
  if (stats?.hasWarnings()) console.warn(stats.toString('errors-warnings'));
}
