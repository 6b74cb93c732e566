import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import HtmlPlugin from 'html-webpack-plugin';
import CssPlugin from 'mini-css-extract-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import webpack, { type Compiler, type Configuration } from 'webpack';
import { inProject, projectRoot } from './project.js';

// Excel for Mac uses the system's Safari engine, which can be years old. Look-behind in patterns came with 16.4.
const target = ['es2022', 'safari16.4'];

const pages = {
  taskpane: './addin/taskpane.ts',
  workbook: './addin/browser-workbook.ts',
  'sign-in': './addin/sign-in.ts',
  'sign-in-dialog': './addin/workbook/excel/sign-in-dialog-page.ts',
};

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

/** `extraFiles` are by path in the output folder. */
export function webpackConfig(
  outputFolder: string,
  extraFiles: Readonly<Record<string, string>>,
): Configuration {
  return {
    mode: 'production',
    context: projectRoot,
    entry: pages,
    output: { path: outputFolder, publicPath: '/', filename: 'bundles/[name].[contenthash].js', clean: true },
    cache: {
      type: 'filesystem',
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
      // Unlike esbuild-loader's own plugin, this one caches, and Univer is not minified again at each build.
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.esbuildMinify,
          minimizerOptions: { target },
          parallel: false,
        }),
      ],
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
      ...Object.keys(pages).map(
        (page) =>
          new HtmlPlugin({ filename: `${page}.html`, template: `addin/${page}.html`, chunks: [page] }),
      ),
    ],
  };
}
