import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import type { RightClass } from '../rights/ledger';
import { readRulebook, rulebooks } from '../rulebooks/catalogue';
import { hindrancesTo, type Party } from './conditions';
import { leftOver } from './daily-offer';
import { firstOpenDay, nominationDeadline, type SetTime, withSetTime } from './deadlines';
import { FIGURES } from './figures';
import { entriesBehind, figureOf, movementEntry, nominationEntry } from './position';
import { unusedOf } from './use';

const rulesOf = (id: string, setTimes: SetTime[] = []) => ({
  terms: readRulebook(id).nominations!,
  setTimes,
});
const day = (text: string) => Temporal.PlainDate.from(text);

describe('deadlines', () => {
  test.each([
    ['at-si-2010', 'long-term', '2010-03-29', '2010-03-28T08:00+02:00'],
    ['at-si-2010', 'daily', '2010-03-28', '2010-03-27T14:00+01:00'],
    ['at-ch-2010', 'long-term', '2010-01-04', '2010-01-03T08:00+01:00'],
    ['cz-at-2010', 'daily', '2010-03-26', '2010-03-25T13:00+01:00'],
    // Friday's covers the weekend and Monday; at Easter, Tuesday too.
    ['cz-at-2010', 'daily', '2010-03-29', '2010-03-26T13:00+01:00'],
    ['cz-at-2010', 'long-term', '2010-04-06', '2010-04-02T08:00+02:00'],
    ['cz-at-2010', 'long-term', '2010-12-27', '2010-12-23T08:00+01:00'],
    // A Czech holiday changes nothing.
    ['cz-at-2010', 'long-term', '2010-07-06', '2010-07-05T08:00+02:00'],
    ['sk-hu-2004', 'long-term', '2004-06-10', '2004-06-10T00:00+02:00'],
  ] as const)('on %s, %s rights for %s are due before %s', (id, kind, delivery, deadline) => {
    expect(nominationDeadline(rulesOf(id), kind, day(delivery))).toBe(Date.parse(deadline));
  });

  test('the instant of a deadline is late', () => {
    const friday = Date.parse('2010-03-26T08:00+01:00');
    const open = (now: number) => firstOpenDay(rulesOf('cz-at-2010'), 'long-term', now).toString();
    expect([open(friday - 1), open(friday)]).toEqual(['2010-03-27', '2010-03-30']);
  });

  test("an operator's new time neither reopens a day nor closes one", () => {
    const rules = rulesOf('sk-hu-2004', [{ firstDay: '2004-06-01', time: '12:00' }]);
    const firstDay = (time: string, now: string) =>
      withSetTime(rules, time, Date.parse(`2004-06-09T${now}+02:00`)).firstDay;
    expect([firstDay('11:00', '10:00'), firstDay('09:00', '10:00'), firstDay('15:00', '13:00')]).toEqual([
      '2004-06-10',
      '2004-06-11',
      '2004-06-11',
    ]);
  });
});

describe('what lapses', () => {
  const right = (rightClass: RightClass, cents: number, held: number[], paidUntilHour = 99) => ({
    class: rightClass,
    firstHour: 0,
    pricesCents: [cents],
    paidUntilHour,
    held: Int32Array.from(held),
  });

  test('monthly before yearly, and the cheaper before the dearer', () => {
    const rights = [
      right('monthly', 100, [5, 5, 5]),
      right('yearly', 50, [10, 10, 10]),
      right('monthly', 900, [5, 5, 5]),
    ];
    expect(unusedOf({ from: 0, to: 3 }, rights, [18, 12, 4]).map(({ lapsed }) => [...lapsed])).toEqual([
      [2, 5, 5],
      [0, 0, 6],
      [0, 3, 5],
    ]);
  });

  test('what remains is just what is nominated, and all of it paid for', () => {
    const drawn = fc.tuple(
      fc.constantFrom<RightClass>('monthly', 'yearly'),
      fc.nat(3),
      fc.nat(20),
      fc.nat(1),
    );
    fc.assert(
      fc.property(fc.array(drawn), fc.nat(60), (draws, wanted) => {
        const rights = draws.map(([rightClass, cents, mw, paidUntil]) =>
          right(rightClass, cents, [mw], paidUntil),
        );
        const nominated = Math.min(
          wanted,
          draws.reduce((sum, [, , mw, isPaid]) => sum + mw * isPaid, 0),
        );
        const unused = unusedOf({ from: 0, to: 1 }, rights, [nominated]);
        const left = unused.map(
          ({ right, lapsed, forfeited }) => right.held[0]! - lapsed[0]! - forfeited[0]!,
        );
        expect(left.reduce((sum, mw) => sum + mw, 0)).toBe(nominated);
        expect(left.every((mw, index) => (draws[index]![3] ? mw >= 0 : mw === 0))).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe('the conditions of use', () => {
  const { nominations, participation } = readRulebook('at-si-2010');
  const receipt = { receivedOn: '2010-01-04', isDeadlineWaived: false };
  const austrian: Party = { status: 'admitted', papers: {}, hasBalanceGroup: true };
  const slovenian: Party = {
    status: 'admitted',
    papers: { 'imbalance-contract': receipt },
    hasBalanceGroup: false,
  };
  const hindrances = (holder: Party, partner?: Party) =>
    hindrancesTo(nominations!, participation, holder, partner).join();

  test('two partners may each meet those of one side', () => {
    expect(hindrances(austrian)).toMatch(/Slovenian balancing contract$/);
    expect(hindrances(slovenian)).toMatch(/^The office lacks an Austrian balance group/);
    expect(hindrances(austrian, slovenian)).toBe('');
    expect(hindrances(austrian, { ...slovenian, status: 'registered' })).toMatch(/balancing contract/);
  });

  test('an exclusion ends the use of rights only if the grid is closed to the company', () => {
    const excluded = (party: Party, cause: string): Party => ({ ...party, status: 'excluded', cause });
    expect(hindrances(excluded(austrian, 'default'), excluded(slovenian, 'misconduct'))).toBe('');
    expect(hindrances(austrian, excluded(slovenian, 'grid-access'))).toMatch(/balancing contract/);
    expect(hindrances(excluded(austrian, 'grid-access'), slovenian)).toMatch(/not admitted/);
  });

  test('every paper that they name is one that the office records', () => {
    for (const { nominations, participation } of rulebooks) {
      expect(participation.papers.map(({ kind }) => kind)).toEqual(
        expect.arrayContaining([...(nominations?.papers ?? [])]),
      );
    }
  });
});

test.each([
  [null, 70, 0, 20, 50],
  [null, 0, 90, 0, 10],
  [60, 40, 0, 5, 20],
  [0, 0, 0, 80, 0],
  [110, 40, 0, 30, 70],
  [150, 40, 0, 0, 60],
  [30, 40, 0, 5, 0],
])(
  '100 MW, limit %s, less %i and %i, plus %i, leave %i',
  (limitMw, nominatedMw, notYetDueMw, oppositeMw, left) => {
    expect(leftOver({ capacityMw: 100, limitMw, nominatedMw, notYetDueMw, oppositeMw })).toBe(left);
  },
);

test('a position adds up, counts intraday rights as used, and leads to its movements', () => {
  const entries = [
    movementEntry({ kind: 'award', runs: [[0, 2, 30]] }, 'yearly'),
    movementEntry({ kind: 'transfer', runs: [[1, 2, -10]] }, 'yearly'),
    movementEntry({ kind: 'lapse', runs: [[0, 1, -5]] }, 'yearly'),
    movementEntry({ kind: 'award', runs: [[0, 1, 7]] }, 'intraday'),
    nominationEntry(0, [25, 12]),
  ];
  const figures = Object.fromEntries(
    FIGURES.map((figure) => [figure, [...figureOf({ from: 0, to: 2 }, entries, figure)]]),
  );
  expect(figures).toMatchObject({
    won: [37, 30],
    transferred: [0, -10],
    lapsed: [-5, 0],
    held: [32, 20],
    nominated: [32, 12],
    left: [0, 8],
  });
  expect(entriesBehind(entries, 'left', 1).map(({ entry, mw }) => [entries.indexOf(entry), mw])).toEqual([
    [0, 30],
    [1, -10],
    [4, -12],
  ]);
});
