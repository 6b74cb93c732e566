import { expect, test } from 'vitest';
import { readRulebook } from '../rulebooks/catalogue';
import { termsFor } from '../rulebooks/rulebook';
import { toCents, toMw } from '../units/quantities';
import { previewLadder } from './preview';
import { specify } from './specification';

const june = (rulebook: string, direction: string) =>
  specify({
    terms: termsFor(readRulebook(rulebook), direction, 'monthly'),
    horizon: 'monthly',
    delivery: '2027-06',
    product: 'base',
    offeredMw: [100],
  });
const bid = (mw: number, cents: number, bidder?: string) => ({
  mw: toMw(mw),
  priceCents: toCents(cents),
  bidder,
});

test('a rival at the same price goes first', () => {
  const preview = previewLadder(june('cz-at-2010', 'AT-CZ'), [bid(30, 500), bid(10, 900)], [bid(80, 500)]);
  expect(preview.results.map((result) => result.allocatedMw)).toEqual([10, 10]);
  expect(preview.total.allocatedMw).toEqual([20]);
  expect(preview.total.amount.toFixed(2)).toBe('72000.00'); // 20 MW × 5.00 × 720 h
  expect(preview.demand[0]!.map((step) => [step.mw, step.isOwn])).toEqual([
    [10, true],
    [80, false],
    [30, true],
  ]);
});

test('rivals of one name share a dominance cap, and none is taken for the trader', () => {
  const rivals = [bid(40, 900, 'own'), bid(40, 800, 'own'), bid(40, 100)];
  const preview = previewLadder(june('at-ch-2010', 'AT-CH'), [bid(50, 500)], rivals);
  expect(preview.demand[0]!.map((step) => step.mw)).toEqual([40, 40, 40]);
  expect(preview.total.allocatedMw).toEqual([40]);
});

test('names the rivals that the rules leave out', () => {
  const preview = previewLadder(june('eu-har', 'DE-CH'), [], [bid(101, 900), bid(5, 900)]);
  expect(preview.rivalFaults.map((faults) => faults?.[0]?.code)).toEqual(['total-above-offer', undefined]);
});
