import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface Bundle {
  readonly script: string;
  readonly styles: string;
}

interface Cached extends Bundle {
  readonly sources: string[];
  readonly digest: string;
}

/** Univer would load these dictionaries on demand, and a sheet never asks. They are megabytes. */
const withoutHyphenation: Plugin = {
  name: 'without-hyphenation',
  setup(builder) {
    builder.onResolve({ filter: /^\.\// }, ({ kind, importer, path }) =>
      kind === 'dynamic-import' && importer.includes('engine-render') ? { path, external: true } : undefined,
    );
  },
};

async function digestOf(sources: readonly string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const source of sources) hash.update(await readFile(join(ROOT, source)));
  return hash.digest('hex');
}

async function readIfCurrent(file: string): Promise<Bundle | undefined> {
  const cached = JSON.parse(await readFile(file, 'utf8')) as Cached;
  return cached.digest === (await digestOf(cached.sources)) ? cached : undefined;
}

/** The script and styles for an entry (a path from the project's root), built again only when a source changed. */
export async function bundle(entry: string): Promise<Bundle> {
  const file = join(ROOT, 'test/output/bundles', `${basename(dirname(entry))}-${basename(entry)}.json`);
  const cached = await readIfCurrent(file).catch(() => undefined);
  if (cached) return cached;
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outdir: 'unwritten',
    write: false,
    bundle: true,
    metafile: true,
    minify: true,
    plugins: [withoutHyphenation],
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const output = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  // The lockfile stands for all packages.
  const own = Object.keys(metafile.inputs).filter((source) => !/node_modules|^<|^\(/.test(source));
  const sources = ['package-lock.json', 'test/office-host/bundle.ts', ...own];
  const built: Cached = {
    script: output('.js'),
    styles: output('.css'),
    sources,
    digest: await digestOf(sources),
  };
  // Test files run side by side, and none may read half a file.
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, JSON.stringify(built));
  await rename(draft, file);
  return built;
}
