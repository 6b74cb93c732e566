import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inProject } from '../../tools/project.js';
import { clearSlowly } from '../clearing/slow-clearing';
import cases from './cases/cases.json';
import { tieline } from './run-clear';

const CASES = inProject('test/cli/cases');

it.each(cases)('$about', async ({ args, expected }) => {
  const { code, stderr, json } = await tieline(args, CASES);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(json()).toMatchObject(expected);
});

it('explains the reduced bid of Figure 6', async () => {
  const { args } = cases.find((each) => each.args.includes('cz-at-figure-6.csv'))!;
  const { json } = await tieline(args, CASES);
  expect(json().bids[3]!.reason).toBe('Reduced to 20 of 30 MW: only 20 MW were left at 200.00');
});

const REAL = inProject('../shared/outside/see-cao/mk-xk-2026-09-01');

function rowsOf(path: string) {
  const lines = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(','));
}

it('reproduces all 24 published hours of a real auction, as the slow implementation does', async (test) => {
  test.skip(!existsSync(`${REAL}-bids.csv`), 'The published auction of SEE CAO is not beside the project');
  const published = rowsOf(`${REAL}-results.csv`).map(([, offered, requested, allocated, price, income]) => ({
    offered: Number(offered),
    requested: Number(requested),
    allocated: Number(allocated),
    price,
    income,
  }));
  const offered = published.map((hour) => hour.offered);
  const flags = `--rulebook eu-har --direction MK-XK --horizon daily --delivery 2026-09-01 --json`.split(' ');
  const result = (await tieline(['clear', `${REAL}-bids.csv`, ...flags, '--offered', offered.join()])).json();
  expect(published).toHaveLength(24);
  expect(result.periods).toEqual(published);

  const bids = rowsOf(`${REAL}-bids.csv`).map(([hour, mw, price], index) => ({
    participant: String(index),
    hour: Number(hour),
    mw: Number(mw),
    priceCents: Math.round(Number(price) * 100),
  }));
  const auction = { rulebook: 'eu-har', direction: 'MK-XK', horizon: 'daily', offered, peakHours: [] };
  expect(result.bids).toMatchObject(clearSlowly(auction, bids, new Map()).bids);
});
