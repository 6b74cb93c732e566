import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inProject } from '../../tools/project.js';
import { tieline } from './run-clear';

const backtest = (curves: string, flags: string) =>
  tieline(
    ['backtest', 'ladder.csv', curves, ...`--rulebook eu-har --horizon daily ${flags}`.split(' ')],
    inProject('docs/examples/backtest'),
  );

it("prints the manual's example", async () => {
  const { code, stdout } = await backtest(
    'curves.csv',
    '--direction HU-RS --offered 100 --mw 20 --values values.csv',
  );
  expect(code).toBe(0);
  // Hour 8 wins 20, 20 and 10 MW at 2.00, 3.50 and 6.00, and is worth 7.00. Hour 9 wins 10 MW at 1.00, once.
  expect(stdout).toMatch(/^All +90 +60 +67% +[\d.]+ +180\.00 +220\.00 +6\.01$/m);
  expect(readFileSync(inProject('docs/backtest.md'), 'utf8')).toContain(
    stdout.split('\n').slice(0, 7).join('\n'),
  );
});

const REAL = inProject('../shared/outside/see-cao');

it("reads SEE CAO's bids beside its results, and finds the published prices", async (test) => {
  test.skip(!existsSync(REAL), 'The published auction of SEE CAO is not beside the project');
  const { stdout } = await backtest(REAL, '--direction MK-XK --json');
  const { hours } = JSON.parse(stdout) as { hours: { meanPrice: string }[] };
  const published = readFileSync(`${REAL}/mk-xk-2026-09-01-results.csv`, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1);
  const withoutLadder = (_: unknown, index: number) => index !== 7 && index !== 8;
  expect(hours.map(({ meanPrice }) => meanPrice).filter(withoutLadder)).toEqual(
    published.map((line) => line.split(',')[4]).filter(withoutLadder),
  );
});
