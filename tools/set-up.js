import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fingerprint, isInstalled } from './freshness.js';
import { inProject, projectRoot, runStep, StepFailed, typeScript } from './project.js';

const prismaCommand = inProject('node_modules/prisma/build/index.js');

/** The parts of the build, in order. */
const parts = {
  prisma: {
    sources: ['prisma/schema', 'tools/prisma.config.ts'],
    product: 'server/platform/prisma-client',
    args: [prismaCommand, 'generate', '--no-hints', '--config', 'tools/prisma.config.ts'],
    // Generating never runs the schema engine, but downloads it unless this names a file.
    env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  },
  server: {
    sources: ['server', 'shared', 'prisma', 'package.json', 'tools/build-server.ts'],
    product: 'dist/server/tieline.js',
    args: typeScript('tools/build-server.ts'),
    env: {},
  },
  library: {
    sources: ['shared', 'tools/build-library.ts'],
    product: 'dist/library/library.js',
    args: typeScript('tools/build-library.ts'),
    env: {},
  },
  addin: {
    sources: ['addin', 'shared', 'tools/build-addin.ts', 'tools/webpack.config.ts'],
    product: 'dist/addin/taskpane.html',
    args: typeScript('tools/build-addin.ts'),
    env: {},
  },
};

/** @typedef {keyof typeof parts} Part */

export const allParts = /** @type {Part[]} */ (Object.keys(parts));

/** @param {Part} part */
const stampFile = (part) => inProject('dist', '.stamps', part);

/** @param {Part} part */
const stampOf = (part) => fingerprint(projectRoot, ['package-lock.json', ...parts[part].sources]);

/** @param {Part} part */
function isBuilt(part) {
  const files = [inProject(parts[part].product), stampFile(part)];
  return files.every(existsSync) && readFileSync(stampFile(part), 'utf8') === stampOf(part);
}

/** @param {Part} part */
export async function build(part) {
  // Taken first, so that an edit made during the build counts as not built.
  const stamp = stampOf(part);
  rmSync(stampFile(part), { force: true });
  console.log(`Building ${part}…`);
  const { args, env } = parts[part];
  await runStep(`The build of ${part}`, args, { env: { ...process.env, ...env } });
  mkdirSync(dirname(stampFile(part)), { recursive: true });
  writeFileSync(stampFile(part), stamp);
}

/** @param {readonly Part[]} wanted */
export async function buildIfStale(wanted) {
  for (const part of wanted) if (!isBuilt(part)) await build(part);
}

/** Whether npm is packing this folder: for `pack` or `publish`, or for another project that installs it from git. */
function isBeingPacked() {
  const { npm_command: command = '', npm_config_local_prefix: project = projectRoot } = process.env;
  const isOurs = existsSync(project) && realpathSync(project) === realpathSync(projectRoot);
  return ['pack', 'publish'].includes(command) || !isOurs;
}

/** npm runs this after an install here and before it packs. From git it runs no `prepack`, so this does both jobs. */
export async function prepare() {
  if (isBeingPacked()) {
    await installIfStale();
    await buildIfStale(allParts);
  } else if (existsSync(prismaCommand) && existsSync(inProject('node_modules/tsx'))) {
    // So that the compiler and editors know the database's types. An install for production has no such tools.
    await build('prisma');
  }
}

/** npm's own script, which Node can run on Windows too, where `npm` is a batch file. */
export function npmScript() {
  const script = process.env.npm_execpath;
  if (!script) throw new StepFailed('Run this through npm, as in "npm start".');
  return script;
}

export async function installIfStale() {
  if (isInstalled(projectRoot)) return;
  console.log('Installing packages…');
  await runStep('The install', [npmScript(), 'ci', '--include=dev', '--no-audit', '--no-fund']);
}
