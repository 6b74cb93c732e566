import fc from 'fast-check';
import type { BookBid } from '../../shared/auction/bid';
import { clear } from '../../shared/auction/clear';
import { specificationOf } from './fixtures';
import type { PlainAuction, PlainBid } from './slow-clearing';

export interface Book {
  auction: PlainAuction & { delivery: string };
  bids: PlainBid[];
  groups: Map<string, string>;
}

const KINDS = [
  ['at-si-2010', ['AT-SI', 'SI-AT'], ['yearly', 'monthly', 'daily']],
  ['at-ch-2010', ['AT-CH', 'CH-AT'], ['yearly', 'monthly']],
  ['cz-at-2010', ['AT-CZ', 'CZ-AT'], ['yearly', 'monthly', 'daily']],
  ['sk-hu-2004', ['SK-HU', 'HU-SK'], ['monthly']],
  ['eu-har', ['DE-CH'], ['yearly', 'quarterly', 'monthly', 'daily']],
] as const;

export interface Kind {
  rulebook: string;
  direction: string;
  horizon: string;
}

/** Every rulebook in every direction and horizon. */
export const ALL_KINDS: Kind[] = KINDS.flatMap(([rulebook, directions, horizons]) =>
  directions.flatMap((direction) => horizons.map((horizon) => ({ rulebook, direction, horizon }))),
);

const FROM_8_TO_20 = [9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20];

// A Wednesday, and the Sundays on which the clocks change.
const DAYS = [
  { delivery: '2027-03-10', periods: 24, peakHours: FROM_8_TO_20 },
  { delivery: '2027-03-28', periods: 23, peakHours: [] },
  { delivery: '2027-10-31', periods: 25, peakHours: [] },
];
const LONG_TERM: Record<string, string> = { yearly: '2027', quarterly: '2027-Q4', monthly: '2027-03' };

const START = Date.parse('2026-12-01T08:00:00Z');
const second = (count: number) => START + count * 1000;

const seldom = <T>(rare: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary: rare, weight: 1 });

// Few hours, prices and seconds, so that bids meet and tie. Hours 24 to 26 are missing from some days.
const hour = fc.constantFrom(3, 3, 3, 3, 3, 3, 2, 4, 9, 9, 23, 24, 25, 26);
const priceCents = fc.oneof(
  { arbitrary: fc.constantFrom(0, 1, 250, 250, 500, 500, 9_999_999), weight: 2 },
  { arbitrary: fc.integer({ min: 0, max: 900 }), weight: 1 },
);

function hours({ rulebook, direction, horizon }: Kind) {
  if (horizon !== 'daily') return fc.record({ hour: seldom(hour, 30) });
  const blocks = rulebook === 'at-si-2010' && direction === 'AT-SI' ? 4 : 1;
  const block = fc.tuple(hour, fc.integer({ min: -1, max: 7 }));
  return fc.oneof(
    { arbitrary: fc.record({ hour }), weight: 16 },
    { arbitrary: block.map(([first, more]) => ({ hour: first, lastHour: first + more })), weight: blocks },
    { arbitrary: fc.record({ product: fc.constantFrom('base', 'peak', 'off-peak') }), weight: blocks },
  );
}

function bids(kind: Kind, participants: string[], mostMw: number, isTimed: boolean) {
  const bid = fc.record({
    participant: fc.constantFrom(...participants),
    mw: fc.integer({ min: 1, max: mostMw }),
    priceCents,
    allOrNothing: seldom(fc.constant(true), kind.direction === 'SI-AT' ? 3 : 25),
    receivedAt: isTimed ? fc.integer({ min: 0, max: 20 }).map(second) : fc.constant(undefined),
  });
  const withHours = fc.tuple(bid, hours(kind)).map(([rest, when]): PlainBid => ({ ...rest, ...when }));
  return fc.array(withHours, { maxLength: 45, size: 'max' });
}

export function books(kind: Kind): fc.Arbitrary<Book> {
  const longTerm = [{ delivery: LONG_TERM[kind.horizon]!, periods: 1, peakHours: [] }];
  // The dominance cap begins above 30 MW.
  const offer = fc.oneof(fc.constantFrom(0, 1, 30, 31), fc.integer({ min: 2, max: 120 }), fc.nat(60));
  const setting = fc.record({
    day: fc.constantFrom(...(kind.horizon === 'daily' ? DAYS : longTerm)),
    participants: fc.constantFrom('A', 'AB', 'ABC', 'ABCDE', 'ABCDEFGHIJKLMNOP'),
    mostMw: fc.constantFrom(3, 12, 50),
    isTimed: fc.boolean(),
  });
  return setting.chain(({ day: { periods, ...day }, participants, mostMw, isTimed }) =>
    fc.record({
      auction: fc
        .record({
          offered: fc.array(offer, { minLength: periods, maxLength: periods }),
          gate: seldom(fc.constant(second(16)), 2),
        })
        .map((drawn) => ({ ...kind, ...day, ...drawn })),
      bids: bids(kind, participants.split(''), mostMw, isTimed),
      // One group bears the name of a participant, who may be in the other.
      groups: fc
        .array(fc.tuple(fc.constantFrom('A', 'B', 'C', 'D'), fc.constantFrom('A', 'G')), { maxLength: 4 })
        .map((pairs) => new Map<string, string>(pairs)),
    }),
  );
}

/** Clears a book with the product's code. */
export function clearBook({ auction, bids, groups }: Book) {
  const { rulebook, direction, delivery, offered, gate } = auction;
  const specification = specificationOf(`${rulebook} ${direction} ${delivery}`, offered);
  const book = bids as BookBid[];
  return { specification, book, clearing: clear(specification, book, { gate, groups }) };
}
