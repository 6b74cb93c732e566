import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { inProject } from '../../tools/project.js';
import { checkDemo } from './demo';
import { libraryExample } from './library-example';
import { node, npm } from './programs';

async function checkClear(project: string): Promise<void> {
  const flags =
    '--rulebook cz-at-2010 --direction CZ-AT --horizon monthly --delivery 2027-03 --offered 100 --json';
  const command = ['tieline', 'clear', inProject('docs/examples/bids.csv'), ...flags.split(' ')];
  const printed = await npm(['exec', '--no', '--', ...command], project);
  // 100 MW × 743 hours × 3.10
  assert.deepEqual((JSON.parse(printed) as { periods: unknown }).periods, [
    { offered: 100, requested: 150, allocated: 100, price: '3.10', income: '230330.00' },
  ]);
}

// If the types were lost, and so `any`, the line that must fail would compile.
const MISUSE = `
import { clear, InputError, RULES_VERSION, type Auction, type Result } from 'tieline';
export const version: number = RULES_VERSION;
export const field = (error: unknown): string => (error instanceof InputError ? error.field : '');
// @ts-expect-error A bid needs a price.
export const misuse = (auction: Auction): Result => clear(auction, [{ participant: 'A', mw: 1 }]);
`;

async function checkLibrary(project: string): Promise<void> {
  const { program, output } = libraryExample();
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    module: 'nodenext',
    types: [],
  };
  const files = { 'example.ts': program, 'misuse.ts': MISUSE };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': tsconfig }))
    writeFileSync(path.join(project, name), text);
  await node([inProject('node_modules/typescript/bin/tsc')], project);
  assert.equal(await node(['example.js'], project), output);
}

/** Each is given the folder of a project that has Tieline installed. */
export const checks: Record<string, (project: string) => Promise<void>> = {
  'tieline clear': checkClear,
  'the library, compiled under strict TypeScript and run': checkLibrary,
  'tieline demo: pages, sign-in, bid, gate, result and invoice': checkDemo,
};
