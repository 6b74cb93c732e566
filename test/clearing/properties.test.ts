import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bidAmount, periodIncomes, worstCaseCost } from '../../shared/auction/amounts';
import { bidResult } from '../../shared/auction/bid-result';
import { OUTCOME_CODES } from '../../shared/auction/outcome';
import { rulebooks } from '../../shared/rulebooks/catalogue';
import { sumMoney } from '../../shared/units/money';
import { ALL_KINDS, books, clearBook, type Book } from './books';
import { loadSolver, welfare, welfareProgram } from './linear-program';
import { clearSlowly, hoursOf } from './slow-clearing';

const RUNS = { seed: 20_100_328, numRuns: 120 };

const solve = await loadSolver();

describe.each(ALL_KINDS)('$rulebook $direction $horizon', (kind) => {
  const holds = (check: (book: Book) => void) => fc.assert(fc.property(books(kind), check), RUNS);

  it('equals the slow implementation', () => {
    holds((book) => {
      const { periods, outcomes } = clearBook(book).clearing;
      expect({
        periods: periods.map(({ offeredMw, requestedMw, allocatedMw, priceCents }) => ({
          offered: offeredMw,
          requested: requestedMw,
          allocated: allocatedMw,
          priceCents,
        })),
        bids: outcomes.map(({ allocatedMw, status }) => ({ allocated: allocatedMw, status })),
      }).toEqual(clearSlowly(book.auction, book.bids, book.groups));
    });
  });

  it('never allocates more than the offer or the bid, and nobody pays above their bid', () => {
    holds((book) => {
      const { periods, outcomes } = clearBook(book).clearing;
      const left = [...book.auction.offered];
      book.bids.forEach((bid, place) => {
        const { allocatedMw } = outcomes[place]!;
        expect(allocatedMw).toBeLessThanOrEqual(bid.mw);
        for (const hour of allocatedMw > 0 ? hoursOf(book.auction, bid) : []) {
          left[hour - 1]! -= allocatedMw;
          expect(periods[hour - 1]!.priceCents).toBeLessThanOrEqual(bid.priceCents);
        }
      });
      expect(Math.min(...left)).toBeGreaterThanOrEqual(0);
    });
  });

  it('charges no ladder more than its worst case, and the amounts add up to the income', () => {
    holds((drawn) => {
      const { specification, book, clearing } = clearBook(drawn);
      const amounts = book.map((bid, place) => bidAmount(specification, clearing, bid, place));
      expect(sumMoney(amounts).toFixed()).toBe(sumMoney(periodIncomes(specification, clearing)).toFixed());
      for (const participant of new Set(book.map((bid) => bid.participant))) {
        const own = clearing.meritOrder.filter((place) => book[place]!.participant === participant);
        const ladder = own.map((place) => book[place]!);
        const paid = sumMoney(own.map((place) => amounts[place]!));
        expect(paid.lessThanOrEqualTo(worstCaseCost(specification, ladder))).toBe(true);
      }
    });
  });

  it('does not depend on the order of the input, once time stamps differ', () => {
    const shuffled = books(kind).chain((book) => {
      const bids = book.bids.map((bid, place) => ({ ...bid, receivedAt: (bid.receivedAt ?? 0) + place }));
      const order = fc.shuffledSubarray([...bids.keys()], { minLength: bids.length });
      return fc.tuple(fc.constant({ ...book, bids }), order);
    });
    const property = fc.property(shuffled, ([book, order]) => {
      const before = clearBook(book).clearing;
      const after = clearBook({ ...book, bids: order.map((place) => book.bids[place]!) }).clearing;
      expect(after.periods).toEqual(before.periods);
      expect(after.outcomes).toEqual(order.map((place) => before.outcomes[place]));
    });
    fc.assert(property, { ...RUNS, numRuns: 50 });
  });

  if (['at-si-2010', 'cz-at-2010', 'at-ch-2010'].includes(kind.rulebook)) {
    it('reaches the optimum of HiGHS where hourly bids are reduced to fit and no cap applies', () => {
      const property = fc.property(books(kind), (drawn) => {
        const bids = drawn.bids
          .filter(({ product, lastHour }) => product === undefined && lastHour === undefined)
          .map((bid) => ({ ...bid, allOrNothing: false }));
        const { periods, outcomes } = clearBook({ ...drawn, bids }).clearing;
        const valid = bids.filter((_, place) => outcomes[place]!.status !== 'invalid');
        fc.pre(valid.length > 0 && periods.every(({ capMw }) => capMw === null));
        expect(welfare(bids, outcomes)).toBe(solve(welfareProgram(drawn.auction.offered, valid)));
      });
      fc.assert(property, { ...RUNS, numRuns: 30 });
    });
  }
});

describe('the generated books', () => {
  const cleared = ALL_KINDS.flatMap((kind) => fc.sample(books(kind), RUNS)).map(clearBook);
  const results = cleared.flatMap(({ specification, book, clearing }) =>
    book.map((bid, place) => ({ bid, ...bidResult(specification, clearing, bid, place) })),
  );
  const countOf = (isIt: (result: (typeof results)[number]) => boolean) => results.filter(isIt).length;

  it('cover every rulebook, direction and horizon', () => {
    const inCatalogue = rulebooks.flatMap(({ id, directions, horizons }) =>
      (directions === 'any' ? ['DE-CH'] : directions).flatMap((direction) =>
        horizons.map((horizon) => `${id} ${direction} ${horizon}`),
      ),
    );
    expect(ALL_KINDS.map((kind) => Object.values(kind).join(' ')).sort()).toEqual(inCatalogue.sort());
  });

  it.each([
    ...OUTCOME_CODES.filter((code) => code !== 'invalid'),
    'zero-price-not-allowed',
    'no-such-hour',
    'hours-not-allowed',
    'block-not-allowed',
    'block-backwards',
    'block-without-hours',
    'all-or-nothing-not-allowed',
    'above-offer',
    'total-above-offer',
    'too-many-bids',
    'repeated-price',
    'late',
  ])('reach %s', (code) => {
    expect(countOf(({ reasonCode }) => reasonCode === code)).toBeGreaterThanOrEqual(10);
  });

  it('reach reduced blocks, ties decided by time, offers of 0 and shares of 0', () => {
    expect(countOf(({ bid, status }) => status === 'reduced' && bid.product === 'peak')).toBeGreaterThan(0);
    expect(countOf(({ reason }) => /^Reduced .* in hours \d/.test(reason))).toBeGreaterThan(0);
    for (const words of ['earlier bids at', 'no capacity was offered', 'down to 0 MW', 'shared again']) {
      expect(countOf(({ reason }) => reason.includes(words))).toBeGreaterThan(0);
    }
    const lengths = new Set(cleared.map(({ clearing }) => clearing.periods.length));
    expect(lengths).toEqual(new Set([1, 23, 24, 25]));
  });

  it('are told nothing untrue about prices', () => {
    const claims = results.flatMap(({ reason, bid, clearingPriceCents }) => {
      const [, side, price] = /(above|below|at) the clearing price of (\d+\.\d\d)/.exec(reason) ?? [];
      const claimed = Math.round(Number(price) * 100);
      const truth = ['below', 'at', 'above'][Math.sign(bid.priceCents - claimed) + 1];
      return side ? [{ reason, isTrue: side === truth && (clearingPriceCents ?? claimed) === claimed }] : [];
    });
    expect(claims.length).toBeGreaterThan(1000);
    expect(claims.filter(({ isTrue }) => !isTrue)).toEqual([]);
  });
});
