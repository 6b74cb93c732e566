import { expect, test } from 'vitest';
import { readDelivery } from '../calendar/delivery';
import { auctionKinds } from '../participants/papers';
import { spanOf } from '../rights/hours';
import { readRulebook, rulebooks } from '../rulebooks/catalogue';
import { money } from '../units/money';
import { lastDayToPay } from './deadlines';
import { interestOn } from './interest';
import { drawsOn, fallInPrice, guaranteeNeeded, takenByMonth } from './taking';
import { lateTermsFor } from './terms';

const termsOf = (id: string, direction: string, horizon: 'yearly' | 'monthly' | 'daily') =>
  lateTermsFor(readRulebook(id).arrears, { direction, horizon });

test('every auction of every rulebook has terms', () => {
  for (const rulebook of rulebooks) {
    const [direction = 'CH-DE'] = rulebook.directions === 'any' ? [] : rulebook.directions;
    for (const kind of auctionKinds(rulebook, direction))
      expect(lateTermsFor(rulebook.arrears, kind).lastDay).toBeDefined();
  }
});

test.each([
  ['at-si-2010', 'AT-SI', 'yearly', '2026-12-28', '2027-01-08', '2027-03', '2027-01-20'],
  ['at-si-2010', 'AT-SI', 'monthly', '2027-01-18', '2027-01-25', '2027-02', '2027-02-20'],
  ['at-si-2010', 'SI-AT', 'monthly', '2027-01-18', '2027-01-25', '2027-02', '2027-01-25'],
  ['at-ch-2010', 'CH-AT', 'monthly', '2027-01-13', '2027-01-20', '2027-02', '2027-01-20'],
  ['cz-at-2010', 'CZ-AT', 'yearly', '2026-12-20', '2027-01-04', '2027-03', '2027-01-20'],
  ['cz-at-2010', 'CZ-AT', 'monthly', '2027-01-11', '2027-01-18', '2027-02', '2027-02-05'],
  ['cz-at-2010', 'CZ-AT', 'monthly', '2027-01-31', '2027-02-08', '2027-02', '2027-02-08'],
  ['cz-at-2010', 'AT-CZ', 'daily', '2028-02-08', '2028-02-22', '2028-01', '2028-02-29'],
  ['sk-hu-2004', 'SK-HU', 'monthly', '2027-01-11', '2027-01-18', '2027-02', '2027-01-18'],
  ['eu-har', 'CH-DE', 'monthly', '2027-01-11', '2027-01-18', '2027-02', '2027-02-01'],
  // Sundays, Whit Monday, Easter Monday and Corpus Christi.
  ['at-si-2010', 'AT-SI', 'yearly', '2027-06-01', '2027-06-10', '2027-08', '2027-06-21'],
  ['cz-at-2010', 'CZ-AT', 'monthly', '2027-08-18', '2027-08-25', '2027-09', '2027-09-06'],
  ['at-ch-2010', 'CH-AT', 'yearly', '2024-05-02', '2024-05-02', '2024-07', '2024-05-21'],
  ['cz-at-2010', 'CZ-AT', 'monthly', '2010-03-17', '2010-03-24', '2010-04', '2010-04-06'],
  ['at-ch-2010', 'CH-AT', 'yearly', '2030-06-03', '2030-06-03', '2030-08', '2030-06-19'],
  // CEPS moves no Sunday.
  ['cz-at-2010', 'AT-CZ', 'daily', '2027-02-08', '2027-02-22', '2027-01', '2027-02-28'],
] as const)(
  'the last day to pay on %s %s %s, issued on %s',
  (id, direction, horizon, issuedOn, dueOn, lastMonth, last) => {
    const [terms, { workingDays }] = [termsOf(id, direction, horizon), readRulebook(id).terms];
    expect(lastDayToPay(terms, workingDays, { issuedOn, dueOn, lastMonth })).toBe(last);
  },
);

function interest(
  id: string,
  direction: string,
  today: string,
  changes: [string, string][],
  rates: Record<string, string>,
  charged: string[] = [],
) {
  const debt = {
    issuedOn: '2027-04-12',
    dueOn: '2027-04-26',
    changes: changes.map(([valueOn, amount]) => ({ valueOn, amount: money(amount) })),
    charged: new Set(charged),
  };
  const terms = termsOf(id, direction, 'monthly').interest!;
  const found = interestOn(
    debt,
    { terms, workingDays: readRulebook(id).terms.workingDays, rateOn: (day) => rates[day] ?? null },
    today,
  );
  return 'amount' in found ? found.amount.toFixed(2) : found;
}

// 36,500.00 at 1 % is 1.00 a day. The first working days are 1 April and 3 May.
const ISSUED: [string, string] = ['2027-04-12', '36500.00'];
const RATES = { '2027-04-01': '1', '2027-04-12': '2', '2027-05-03': '3' };

test('interest follows each month, or keeps the rate of the invoice', () => {
  expect(interest('at-ch-2010', 'AT-CH', '2027-05-05', [ISSUED], RATES)).toBe('91.00'); // 4 × 9 + 5 × 11
  expect(interest('at-si-2010', 'AT-SI', '2027-05-05', [ISSUED], RATES)).toBe('63.00'); // 9 × 7
});

test('the day of a payment counts, the due date does not, and no day counts twice', () => {
  const on = (changes: [string, string][], charged?: string[]) =>
    interest('at-si-2010', 'AT-SI', '2027-06-01', [...changes, ISSUED], RATES, charged);
  expect(on([['2027-04-26', '-36500.00']])).toBe('0.00');
  expect(on([['2027-04-27', '-36500.00']])).toBe('7.00');
  const parts: [string, string][] = [
    ['2027-05-02', '-18250.00'],
    ['2027-04-28', '-18250.00'],
  ];
  expect(on(parts)).toBe('28.00'); // 2 × 7 + 4 × 3.50
  expect(on(parts, ['2027-04-27', '2027-04-29'])).toBe('17.50');
});

test('interest is rounded half up, and only once', () => {
  // 18.25 at 10 % is half a cent a day.
  const after = (today: string) =>
    interest('at-si-2010', 'AT-SI', today, [['2027-04-12', '18.25']], { '2027-04-12': '5' });
  expect(['2027-04-27', '2027-04-28', '2027-04-29'].map(after)).toEqual(['0.01', '0.01', '0.02']);
});

test('a rate that is missing, or not yet fixed, stops it', () => {
  expect(interest('cz-at-2010', 'CZ-AT', '2027-05-05', [ISSUED], { '2027-04-01': '1' })).toEqual({
    lacksRateOn: '2027-05-03',
  });
  expect(interest('cz-at-2010', 'CZ-AT', '2027-05-02', [ISSUED], RATES)).toEqual({
    lacksRateOn: '2027-05-03',
  });
});

test('only what is taken in all hours of a month can be sold as that month', () => {
  const [year, march] = [spanOf(readDelivery('2027')), spanOf(readDelivery('2027-03'))];
  const months = takenByMonth(
    [
      [march.from - 24, march.from + 5, 10],
      [march.from + 5, march.to, 7],
    ],
    [[year.from, year.to, 1]],
  );
  expect(months.map(({ month, flatMw }) => [month, flatMw])).toEqual([
    ['2027-02', 0],
    ['2027-03', 7],
  ]);
});

test('a fall in price is counted hour by hour, and only for what is sold again', () => {
  const again = {
    monthly: { mw: 4, cents: 150 },
    dailyCents: (hour: number) => [0, 500, null][hour] ?? null,
  };
  expect(fallInPrice({ from: 0, to: 3 }, [[0, 3, 10]], 200, again)).toEqual([
    { mwh: 6, cents: 200 },
    { mwh: 12, cents: 50 },
  ]);
});

test('the guarantee that expires first is drawn first, and an expired one not at all', () => {
  const held = ['2027-12-31', '2027-01-10', '2027-01-11'].map((expiresOn) => ({
    expiresOn,
    amount: money('100'),
  }));
  const draws = drawsOn(held, money('130'), '2027-01-11');
  expect(draws.map(({ guarantee, amount }) => [guarantee.expiresOn, amount.toString()])).toEqual([
    ['2027-01-11', '100'],
    ['2027-12-31', '30'],
  ]);
});

test('the guarantee needed has VAT, and is rounded up', () => {
  expect(guaranteeNeeded([{ net: money('1000'), parts: 12 }], '20').toFixed(2)).toBe('100.00');
  expect(
    guaranteeNeeded(
      [
        { net: money('1000'), parts: 12 },
        { net: money('5'), parts: 1 },
      ],
      '0',
    ).toFixed(2),
  ).toBe('88.34');
});
