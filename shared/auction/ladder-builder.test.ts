import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCents, toMw } from '../units/quantities';
import { buildSteps } from './ladder-builder';

const build = (mw: number, from: number, to: number, steps: number) =>
  buildSteps({ totalMw: toMw(mw), fromCents: toCents(from), toCents: toCents(to), steps }).map((bid) => [
    bid.mw,
    bid.priceCents,
  ]);

test('spreads MW and prices evenly, the odd MW at the highest prices', () => {
  expect(build(50, 900, 300, 4)).toEqual([
    [13, 900],
    [13, 700],
    [12, 500],
    [12, 300],
  ]);
});

test('takes the two prices in either order, and rounds those between to the cent', () => {
  expect(build(4, 100, 200, 4)).toEqual([
    [1, 200],
    [1, 167],
    [1, 133],
    [1, 100],
  ]);
});

test('one step stands at the higher price', () => {
  expect(build(7, 100, 250, 1)).toEqual([[7, 250]]);
});

test.each([
  [2, 100, 900, 3, /at most 2, or more MW/],
  [30, 100, 101, 3, /at most 2, or widen/],
  [30, 100, 900, 0, /1 to 50/],
  [30, 100, 900, 2.5, /1 to 50/],
  [300, 100, 900, 51, /1 to 50/],
])('refuses %i MW from %i to %i in %d steps', (mw, from, to, steps, message) => {
  expect(() => build(mw, from, to, steps)).toThrow(message);
});

test('never loses a MW or repeats a price', () => {
  const shapes = fc.tuple(fc.integer({ min: 2, max: 50 }), fc.nat(500), fc.nat(5000), fc.nat(300));
  fc.assert(
    fc.property(shapes, ([steps, moreMw, lowest, moreCents]) => {
      const highest = lowest + steps - 1 + moreCents;
      const bids = build(steps + moreMw, lowest, highest, steps);
      expect(bids.reduce((sum, [mw]) => sum + mw!, 0)).toBe(steps + moreMw);
      expect(new Set(bids.map(([, price]) => price)).size).toBe(steps);
      expect([bids[0]![1], bids.at(-1)![1]]).toEqual([highest, lowest]);
    }),
    { seed: 1 },
  );
});
