import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compensationLines, totalsOf } from './compensation';
import { curtail, type Holding } from './cut';

const ORDER = ['offered', 'intraday', 'daily', 'monthly', 'quarterly', 'yearly'] as const;
const HOURS = 4;
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** One hour, by counting MW one at a time. */
function cutSlowly(holdings: readonly Holding[], hour: number, limit: number | null) {
  const rows = holdings.map((holding) => ({ ...holding, mw: holding.held[hour]!, cut: 0 }));
  for (const name of ORDER) {
    const excess = sum(rows.map(({ mw, cut }) => mw - cut)) - (limit ?? Infinity);
    if (excess <= 0) break;
    const ofClass = rows.filter((row) => row.class === name);
    const classMw = sum(ofClass.map(({ mw }) => mw));
    for (const holder of new Set(ofClass.map(({ holderId }) => holderId))) {
      const own = ofClass.filter(({ holderId }) => holderId === holder);
      const ownMw = sum(own.map(({ mw }) => mw));
      let share = 0;
      while (share < ownMw && share * classMw < excess * ownMw) share++;
      // Each MW goes to the right that is furthest below its exact part.
      const behind = (row: (typeof rows)[number]) => share * row.mw - row.cut * ownMw;
      for (let given = 0; given < share; given++)
        own.reduce((best, row) => (behind(row) > behind(best) ? row : best)).cut++;
    }
  }
  return rows.map(({ cut }) => cut);
}

const inEachHour = <T>(value: fc.Arbitrary<T>) => fc.array(value, { minLength: HOURS, maxLength: HOURS });
const someHoldings = fc.array(
  fc.record({
    holderId: fc.constantFrom('A', 'B', 'C'),
    class: fc.constantFrom(...ORDER, 'monthly', 'monthly', 'monthly'),
    held: inEachHour(fc.nat(25)),
  }),
  { maxLength: 14, size: 'max' },
);
const someLimits = inEachHour(fc.option(fc.nat(120)));
const RUNS = { seed: 4, numRuns: 500 };

test('cuts what a count of single MW does, within the limit and in the order of classes', () => {
  fc.assert(
    fc.property(someHoldings, someLimits, (holdings, limits) => {
      const cuts = curtail(holdings, limits);
      limits.forEach((limit, hour) => {
        const cut = cuts.map((own) => own[hour]!);
        const left = holdings.map(({ held }, index) => held[hour]! - cut[index]!);
        expect(cut).toEqual(cutSlowly(holdings, hour, limit));
        expect(Math.min(0, ...cut, ...left)).toBe(0);
        expect(sum(left)).toBeLessThanOrEqual(limit ?? Infinity);
        // Rounding up takes less than 1 MW too much from each of the three holders.
        if (sum(cut) > 0) expect(sum(left)).toBeGreaterThan(limit! - 3);
        const ranks = (mws: number[]) =>
          holdings.filter((_, index) => mws[index]! > 0).map((holding) => ORDER.indexOf(holding.class));
        expect(Math.max(...ranks(cut))).toBeLessThanOrEqual(Math.min(...ranks(left)));
      });
    }),
    RUNS,
  );
});

const cause = { terms: { offersCutFirst: [], compensates: true }, isForceMajeure: false };

test('curtailments down to nothing pay for each MWh exactly once, however many there are', () => {
  const prices = fc.oneof(fc.tuple(fc.nat(999)), inEachHour(fc.nat(999)));
  fc.assert(
    fc.property(
      someHoldings,
      fc.array(someLimits),
      prices,
      fc.nat(HOURS),
      (start, rounds, pricesCents, paid) => {
        const right = { class: 'daily', firstHour: 0, pricesCents, paidUntilHour: paid } as const;
        let holdings = start;
        const lines = [...rounds, [0, 0, 0, 0]].flatMap((limits) => {
          const cuts = curtail(holdings, limits);
          holdings = holdings.map((holding, index) => ({
            ...holding,
            held: holding.held.map((mw, hour) => mw - cuts[index]![hour]!),
          }));
          return cuts.flatMap((cut) => compensationLines(cause, right, 0, cut));
        });
        const cents = [0, 1, 2, 3].map(
          (hour) => sum(start.map(({ held }) => held[hour]!)) * (pricesCents[hour] ?? pricesCents[0]),
        );
        const { mwh, paidOut, offInvoice } = totalsOf(lines);
        expect([mwh, paidOut.times(100).toNumber(), offInvoice.times(100).toNumber()]).toEqual([
          sum(start.flatMap(({ held }) => held)),
          sum(cents.slice(0, paid)),
          sum(cents.slice(paid)),
        ]);
      },
    ),
    RUNS,
  );
});

test('a MW that two rights have equal claim to is cut from the earlier', () => {
  const right = { holderId: 'A', class: 'yearly', held: [5] } as const;
  expect(curtail([right, right], [7]).map(([mw]) => mw)).toEqual([2, 1]);
});

test('stays exact where MW × MW outgrows a double', () => {
  const rights = Array.from({ length: 2000 }, (): Holding => ({
    holderId: 'A',
    class: 'yearly',
    held: [99_999],
  }));
  const cuts = curtail(rights, [1]).map(([mw]) => mw);
  expect([cuts[0], cuts[1998], cuts[1999]]).toEqual([99_999, 99_999, 99_998]);
});
