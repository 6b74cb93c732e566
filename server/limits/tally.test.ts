import { expect, test } from 'vitest';
import { Tally } from './tally';

test('a count leaves the window ten seconds after it entered, and its key goes with the last', () => {
  const tally = new Tally();
  for (const second of [100, 100, 104]) tally.add('a', second);
  tally.add('b', 107);
  expect([...tally.totals(109)]).toEqual([
    ['a', 3],
    ['b', 1],
  ]);
  expect([tally.wait('a', 109), tally.wait('b', 109)]).toEqual([1, 8]);
  expect(tally.totals(110).get('a')).toBe(1);
  expect(tally.wait('a', 110)).toBe(4);
  expect([...tally.totals(114)]).toEqual([['b', 1]]);
  expect(tally.totals(500).size).toBe(0);
});
