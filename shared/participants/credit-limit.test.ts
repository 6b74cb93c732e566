import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Bid } from '../auction/bid';
import { specify } from '../auction/specification';
import { readRulebook } from '../rulebooks/catalogue';
import { termsFor } from '../rulebooks/rulebook';
import { money } from '../units/money';
import { toCents, toMw } from '../units/quantities';
import { dropForCredit } from './credit-limit';

const specification = specify({
  terms: termsFor(readRulebook('eu-har'), 'DE-CH', 'daily'),
  horizon: 'daily',
  delivery: '2027-03-01',
  product: 'base',
  offeredMw: [1000],
});
const bid = (hour: number, mw: number, cents: number): Bid => ({
  hour,
  mw: toMw(mw),
  priceCents: toCents(cents),
});
const droppedOf = (ladders: (Bid | null)[][], limit: string) =>
  dropForCredit(
    ladders.map((bids) => ({ specification, bids })),
    { limit: money(limit), vatPercent: '20' },
  ).map((dropped) => [...dropped.keys()].sort());

test('a ladder that fits to the cent stands, and an invalid bid costs nothing', () => {
  // The worst case is 20 MW at 3.00, not the 70.00 that the bids add up to.
  const ladder = [bid(1, 10, 300), null, bid(1, 10, 400)];
  expect(droppedOf([ladder], '72.00')).toEqual([[]]);
  expect(droppedOf([ladder], '71.99')).toEqual([[0]]);
  expect(droppedOf([ladder], '47.99')).toEqual([[0, 2]]);
  expect(droppedOf([[bid(1, 10, 0)]], '0.00')).toEqual([[]]);
});

test('it drops what dropping the lowest bid, again and again, would', () => {
  const anyBid = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 9 }), fc.nat(5));
  const anyLadders = fc.array(fc.array(anyBid, { maxLength: 6 }), { minLength: 1, maxLength: 3 });
  const property = fc.property(anyLadders, fc.nat(150), (ladders, limit) => {
    const left = ladders
      .flatMap((own, ladder) => own.map(([hour, mw, price], row) => ({ ladder, row, hour, mw, price })))
      .sort((first, second) => second.price - first.price);
    const worstCase = () => {
      const worst = new Map<string, number>();
      for (const { ladder, hour, price } of left) {
        const above = left.filter(
          (each) => each.ladder === ladder && each.hour === hour && each.price >= price,
        );
        const amount = price * above.reduce((mw, each) => mw + each.mw, 0);
        worst.set(`${ladder} ${hour}`, Math.max(amount, worst.get(`${ladder} ${hour}`) ?? 0));
      }
      return [...worst.values()].reduce((sum, amount) => sum + amount, 0);
    };
    const expected = ladders.map((): number[] => []);
    while (worstCase() * 12 > limit * 10) {
      const { ladder, row } = left.pop()!;
      expected[ladder]!.push(row);
    }
    const bids = ladders.map((own) => own.map(([hour, mw, price]) => bid(hour, mw, price * 100)));
    expect(droppedOf(bids, String(limit))).toEqual(expected.map((rows) => rows.sort()));
  });
  fc.assert(property, { seed: 1719, numRuns: 200 });
});
