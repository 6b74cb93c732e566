import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import type { Bid } from '../auction/bid';
import { specify } from '../auction/specification';
import type { Horizon } from '../calendar/delivery';
import { readRulebook } from '../rulebooks/catalogue';
import { termsFor } from '../rulebooks/rulebook';
import { money, moneyText } from '../units/money';
import { toCents, toMw } from '../units/quantities';
import { beyondCover, bidCoverFor, coverForBids, coverUsedBy } from './bid-cover';
import { type GuaranteeFacts, holdingsAfter, type Movement, type MovementKind } from './cover-ledger';
import { reasonBarred } from './eligibility';
import { firstOpenMonth, noticeDeadline } from './months';
import { missingForAdmission, paperCountsFrom, paperDueOn, type ReceivedPapers } from './papers';

const atSi = readRulebook('at-si-2010');
const { workingDays } = atSi.terms;
const day = (text: string) => Temporal.PlainDate.from(text);
const on = (receivedOn: string, isDeadlineWaived = false) => ({ receivedOn, isDeadlineWaived });

const move = (kind: MovementKind, amount: string, time = '2010-01-01T00:00Z'): Movement => ({
  kind,
  amount: money(amount),
  at: Date.parse(time),
  reference: '',
  guarantee: null,
});

const guarantee = (
  amount: string,
  facts: Partial<GuaranteeFacts> = {},
  kind: MovementKind = 'guarantee-lodged',
) => ({
  ...move(kind, amount),
  guarantee: { id: 'first', bank: 'Bank', rating: 'BBB-', expiresOn: '2010-12-31', ...facts } as const,
});

describe('papers', () => {
  const paper = atSi.participation.papers[0]!;

  // Easter Monday was 5 April 2010, and 8 February is a Slovenian holiday.
  test.each([
    ['2010-03-17', '2010-03-10'],
    ['2010-04-07', '2010-03-30'],
    ['2010-02-10', '2010-02-02'],
    ['2010-03-14', '2010-03-08'],
  ])('for an auction on %s they are due on %s', (auctionDay, dueOn) => {
    expect(paperDueOn(workingDays, paper, day(auctionDay))).toBe(dueOn);
  });

  test('a paper counts from the first day whose deadline it meets', () => {
    for (let received = day('2010-03-25'); received.month < 5; received = received.add({ days: 1 })) {
      const first = day(paperCountsFrom(workingDays, paper, on(received.toString())));
      const meets = (auctionDay: Temporal.PlainDate) =>
        received.toString() <= paperDueOn(workingDays, paper, auctionDay);
      expect([meets(first.subtract({ days: 1 })), meets(first)]).toEqual([false, true]);
    }
  });

  test('the papers of one direction are enough to be admitted', () => {
    const missing = (papers: ReceivedPapers) =>
      missingForAdmission(atSi, 'AT-SI', papers).map(({ kind }) => kind);
    expect(missing({ 'registration-eles': on('2010-01-04') })).toEqual(['acceptance']);
    expect(missing({ 'registration-eles': on('2010-01-04'), acceptance: on('2010-01-04') })).toEqual([]);
  });
});

describe('who may bid', () => {
  function barred(
    rulebookId: string,
    direction: string,
    horizon: Horizon,
    movements: Movement[] = [],
    changes = {},
  ) {
    const rulebook = readRulebook(rulebookId);
    const papers = Object.fromEntries(
      rulebook.participation.papers.map(({ kind }) => [kind, on('2010-01-04')]),
    );
    return reasonBarred(
      rulebook,
      { direction, horizon, day: day('2010-03-17') },
      {
        admission: { status: 'admitted', papers: { ...papers, ...changes } },
        held: holdingsAfter(movements),
      },
    );
  }

  test.each([
    ['at-si-2010', 'AT-SI', 'yearly', true],
    ['at-si-2010', 'AT-SI', 'monthly', true],
    ['at-si-2010', 'AT-SI', 'daily', false],
    ['at-si-2010', 'SI-AT', 'monthly', false],
    ['at-ch-2010', 'CH-AT', 'monthly', true],
    ['cz-at-2010', 'CZ-AT', 'yearly', true],
    ['cz-at-2010', 'AT-CZ', 'daily', false],
    ['sk-hu-2004', 'SK-HU', 'monthly', false],
    ['eu-har', 'DE-CH', 'yearly', false],
  ] as const)('%s %s %s needs a guarantee: %s', (rulebook, direction, horizon, isNeeded) => {
    expect(barred(rulebook, direction, horizon) !== null).toBe(isNeeded);
  });

  test.each([
    ['the minimum', [guarantee('50000')], null],
    ['a cent less', [guarantee('49999.99')], 'only 49,999.99 EUR'],
    ['two that add up', [guarantee('20000'), guarantee('30000', { id: 'second' })], null],
    ['one that expires on the day', [guarantee('50000', { expiresOn: '2010-03-17' })], null],
    ['one that expired the day before', [guarantee('50000', { expiresOn: '2010-03-16' })], 'none'],
    [
      'a downgraded bank',
      [guarantee('50000'), guarantee('50000', { rating: 'BB+' }, 'guarantee-amended')],
      'none',
    ],
    ['one that is asked back', [guarantee('50000'), guarantee('50000', {}, 'release-requested')], 'none'],
    ['a deposit', [move('deposit-paid-in', '90000')], 'none'],
  ])('with %s', (_, movements, has) => {
    const needed = 'at least 50,000.00 EUR, valid on Wed 17 Mar 2010, from a bank rated BBB-/Baa3 or better';
    expect(barred('at-ch-2010', 'AT-CH', 'monthly', movements)).toBe(
      has && `This auction needs a bank guarantee of ${needed}. The company has ${has}`,
    );
  });

  test("of APG's auctions to Slovenia, only the daily one cannot be prepaid and needs a direct debit", () => {
    const without = (direction: string, horizon: Horizon) =>
      barred('at-si-2010', direction, horizon, [guarantee('50000')], { 'direct-debit': undefined });
    expect(without('AT-SI', 'daily')).toContain('Direct debit authorisation');
    expect([without('AT-SI', 'monthly'), without('SI-AT', 'daily')]).toEqual([null, null]);
  });

  test('a paper that is a day late bars, unless the office waives its deadline', () => {
    const withPaper = (acceptance: unknown) => barred('at-si-2010', 'AT-SI', 'daily', [], { acceptance });
    expect(withPaper(on('2010-03-10'))).toBeNull();
    expect(withPaper(on('2010-03-11'))).toContain(
      'due by Wed 10 Mar 2010, 5 working days before this auction',
    );
    expect(withPaper(on('2010-03-11', true))).toBeNull();
    expect(withPaper(undefined)).toContain('Statement of acceptance');
  });
});

test('notice for May 2010 runs out on 23 April, as the 27th is a Slovenian holiday', () => {
  const { counterpart, balanceGroup } = atSi.participation;
  expect(noticeDeadline(workingDays, balanceGroup!, '2010-05')).toBe(Date.parse('2010-04-23T12:00+02:00'));
  const midnight = Date.parse('2010-04-24T00:00+02:00');
  expect(firstOpenMonth(workingDays, counterpart!, midnight - 1)).toBe('2010-05');
  expect(firstOpenMonth(workingDays, counterpart!, midnight)).toBe('2010-06');
});

describe('cover for bids', () => {
  const terms = bidCoverFor(atSi, { direction: 'SI-AT', horizon: 'daily' })!;
  const daily = (direction: string, delivery: string) =>
    specify({
      terms: termsFor(atSi, direction, 'daily'),
      horizon: 'daily',
      delivery,
      product: 'base',
      offeredMw: [100],
    });
  const bid = (mw: number, cents: number, hours: Partial<Bid> = { hour: 1 }): Bid => ({
    ...hours,
    mw: toMw(mw),
    priceCents: toCents(cents),
  });

  test('a ladder uses price × MW × hours, with VAT rounded once', () => {
    const used = (bids: Bid[], vat: string) =>
      moneyText(coverUsedBy(daily('AT-SI', '2010-10-31'), bids, vat));
    expect(used([bid(10, 100, { product: 'base' })], '20')).toBe('300.00');
    expect(used([bid(1, 1), bid(1, 1), bid(1, 1)], '20')).toBe('0.04');
    expect(used([bid(1, 100)], '8.5')).toBe('1.09');
  });

  test('a bid that does not fit is told what is missing, and leaves room for a smaller one', () => {
    const bids = [bid(10, 500), bid(10, 600), bid(10, 500), bid(1, 1)];
    const faults = beyondCover(daily('SI-AT', '2010-03-18'), bids, { free: money('120'), vatPercent: '20' });
    expect(faults.map(({ index, message }) => [index, message.split(' of ')[0]])).toEqual([
      [1, '12.00 EUR'],
      [3, '0.01 EUR'],
    ]);
  });

  const [IN_TIME, LATE] = ['2010-07-01T06:00:00+02:00', '2010-07-01T06:00:01+02:00'];
  const paid = move('deposit-paid-in', '1000', IN_TIME);
  test.each([
    ['a deposit at 06:00', [paid], '0', '1000.00'],
    ['one a second later', [move('deposit-paid-in', '1000', LATE)], '0', '0.00'],
    ['a later request for repayment', [paid, move('repayment-requested', '400', LATE)], '0', '600.00'],
    ['a win', [paid], '300', '700.00'],
    ['a win settled from the deposit', [paid, move('settled-from-deposit', '300', LATE)], '300', '700.00'],
    [
      'a win that was paid in time',
      [guarantee('50000'), move('settled-by-payment', '300')],
      '300',
      '50000.00',
    ],
    [
      'a win that was paid later',
      [guarantee('50000'), move('settled-by-payment', '300', LATE)],
      '300',
      '49700.00',
    ],
    [
      'a guarantee of any bank, and a deposit',
      [guarantee('50000', { rating: 'unrated' }), paid],
      '0',
      '51000.00',
    ],
    ['a guarantee below the minimum', [guarantee('49000'), paid], '0', '1000.00'],
    ['an expired guarantee', [guarantee('50000', { expiresOn: '2010-06-30' })], '0', '0.00'],
  ])('%s', (_, movements, won, expected) => {
    expect(moneyText(coverForBids(terms, day('2010-07-01'), movements, money(won)))).toBe(expected);
  });
});
