import { expect, it } from 'vitest';
import { inProject } from '../../tools/project.js';
import { tieline } from './run-clear';

const curtail = (flags: string, file = 'curtailment.csv') =>
  tieline(['curtail', file, ...flags.split(' ')], inProject('test/cli/cases'));

it('prints a table, and says why nothing is paid', async () => {
  const { code, stdout } = await curtail('--rulebook cz-at-2010 --limit 110 --force-majeure');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ +1 +137 +110 +28 +109$/m);
  expect(stdout).toMatch(/^ +7 +B +daily +15 +15 +15 +0\.75 +0\.00$/m);
  expect(stdout).toContain('Compensation in all: 0.00 EUR. Nil: force majeure.');
});

it('pays the spread within the cap on eu-har', async () => {
  // All 137 MW go in both hours. 137 × 10.00 is twice the cap, and the second hour's spread pays nothing.
  const { stdout } = await curtail('--rulebook eu-har --limit 0,0 --spread 10,-3 --cap 685');
  expect(stdout).toMatch(/^ +7 +B +daily +15 +15 +15 +30 +0\.75 +75\.00$/m);
  expect(stdout).toContain('in all: 685.00 EUR. It is reduced to fit the cap of 685.00 EUR.');
});

it.each([
  ['--rulebook at-si-2010 --limit 10,x', 'curtailment.csv', '--limit: "x" is not a limit'],
  ['--rulebook eu-har --limit 10', 'curtailment.csv', '--spread: This rulebook pays the day-ahead spread'],
  ['--rulebook at-si-2010 --limit 10', 'exact-fill.csv', 'exact-fill.csv: There is no column "horizon"'],
])('refuses %s with %s', async (flags, file, message) => {
  expect(await curtail(flags, file)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message) as unknown,
  });
});
