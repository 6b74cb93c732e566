import { expect, test } from 'vitest';
import { toCents, toMw } from '../../shared/units/quantities';
import { barChart, curveChart, roundTicks } from './charts';

test.each([
  [0, [0, 1]],
  [3, [0, 1, 2, 3]],
  [130, [0, 50, 100, 150]],
  [400, [0, 100, 200, 300, 400]],
  [2_001, [0, 1_000, 2_000, 3_000]],
])('the axis for %i', (most, ticks) => {
  expect(roundTicks(most)).toEqual(ticks);
});

test('a bar is as high as its price', () => {
  const bars = [100, 400].map((priceCents) => ({ tick: '', name: '', priceCents }));
  const heights = [
    ...barChart('', bars, 4)
      .toString()
      .matchAll(/height="([\d.]+)%"/g),
  ];
  expect(heights.map(([, height]) => height)).toEqual(['25', '100']);
});

test('a curve falls from the highest bid, and the offer stands at its MW', () => {
  const bid = (mw: number, cents: number) => ({ mw: toMw(mw), priceCents: toCents(cents) });
  const chart = curveChart('', [bid(30, 100), bid(10, 400)], 20).toString();
  expect(chart).toContain('viewBox="0 0 40 400"');
  expect(chart).toContain('d="M0 400V0h10V300h30V400"');
  expect(chart).toContain('x1="50%" x2="50%"');
});
