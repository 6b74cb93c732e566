// What package.json's scripts call. Each task first installs and builds whatever it lacks.
import { inProject, runNode, StepFailed, typeScript } from './project.js';
import { allParts, build, buildIfStale, installIfStale, prepare } from './set-up.js';

/**
 * @param {readonly import('./set-up.js').Part[]} needs
 * @param {string[]} command
 * @returns {(args: string[]) => Promise<number>}
 */
const task = (needs, command) => async (args) => {
  await installIfStale();
  await buildIfStale(needs);
  return runNode([...command, ...args]);
};

/** @param {string[]} names */
async function buildParts(names) {
  const unknown = names.find((name) => !allParts.some((part) => part === name));
  if (unknown) throw new StepFailed(`The build has no part "${unknown}". It has ${allParts.join(', ')}.`);
  await installIfStale();
  const wanted = allParts.filter((part) => names.length === 0 || names.includes(part));
  if (wanted.includes('server') && !wanted.includes('prisma')) await buildIfStale(['prisma']);
  for (const part of wanted) await build(part);
  return 0;
}

const vitest = inProject('node_modules/vitest/vitest.mjs');

/** @type {Record<string, (args: string[]) => Promise<number>>} */
const tasks = {
  start: task(allParts, [inProject('dist/server/tieline.js'), 'demo']),
  test: task(allParts, [vitest, 'run', '--config', 'tools/vitest.config.ts']),
  bench: task(allParts, typeScript('test/bench/main.ts')),
  'check-install': task([], typeScript('test/install/main.ts')),
  simulate: task(['prisma'], typeScript('test/simulation/main.ts')),
  excel: task(allParts, typeScript('tools/excel.ts')),
  lint: task(['prisma'], typeScript('tools/lint.ts')),
  migration: task([], typeScript('tools/migration.ts')),
  surface: task(['prisma'], typeScript('test/compatibility/update-surface.ts')),
  fixtures: task(allParts, typeScript('test/compatibility/update-fixtures.ts')),
  build: buildParts,
  prepare: () => prepare().then(() => 0),
};

const [name = '', ...args] = process.argv.slice(2);
try {
  const run = tasks[name];
  if (!run) throw new StepFailed(`There is no task "${name}". Try ${Object.keys(tasks).join(', ')}.`);
  process.exitCode = await run(args);
} catch (error) {
  if (!(error instanceof StepFailed)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
