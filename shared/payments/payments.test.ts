import { describe, expect, test } from 'vitest';
import { money } from '../units/money';
import { allocate } from './allocation';
import { readBankDetails } from './bank-account';
import { coverMovementsFor } from './cover-effect';
import { paidUntil, paidUntilAfterReversal } from './paid-hours';
import { type DatedRate, rateOn } from './rates';

describe('allocation', () => {
  /** A claim is its open amount, and after a colon the part that is wanted for it. */
  function spread(payment: string, claims: string[]) {
    const read = claims.map((claim, index) => {
      const [open = '', wanted] = claim.split(':');
      return { number: `No. ${index + 1}`, open: money(open), wanted: wanted ? money(wanted) : undefined };
    });
    const { shares, left } = allocate(money(payment), read);
    return [...shares, left].map((amount) => amount.toFixed(2)).join(' ');
  }

  test.each([
    ['a part', '40', ['100'], '40.00 0.00'],
    ['too much', '100.01', ['100'], '100.00 0.01'],
    ['several, in order', '150', ['100', '100', '100'], '100.00 50.00 0.00 0.00'],
    ['a named part first', '150', ['100', '100:80'], '70.00 80.00 0.00'],
    ['a deducted credit note', '70', ['100', '-30'], '100.00 -30.00 0.00'],
    ['a payout less an invoice', '-70', ['-100', '30'], '-100.00 30.00 0.00'],
    ['too large a payout', '-101', ['-100'], '-100.00 -1.00'],
  ])('%s', (_, payment, claims, expected) => expect(spread(payment, claims)).toBe(expected));

  test.each([
    ['10', ['0'], 'No. 1 is settled'],
    ['200', ['100:100.01'], 'Only 100.00 EUR of No. 1 is open'],
    ['100', ['100:60', '100:41'], '1.00 EUR more than the payment'],
  ])('%s for %s is refused', (payment, claims, message) =>
    expect(() => spread(payment, claims)).toThrow(message),
  );
});

describe('paid hours', () => {
  /** Ten hours for each letter: paid, open or unbilled. */
  const months = (states: string) =>
    states
      .split('')
      .flatMap((state, index) =>
        state === '-' ? [] : { firstHour: index * 10, endHour: index * 10 + 10, isPaid: state === 'p' },
      );

  test.each([
    [0, 'ppo', 20],
    [0, 'pop', 10],
    [0, 'p-p', 10],
    [0, 'opp', 0],
    [15, 'ppp', 30],
    [15, 'pop', 15],
    [20, 'oop', 30],
  ])('from hour %i, %s reaches %i', (before, states, expected) => {
    expect(paidUntil(before, months(states).reverse())).toBe(expected);
  });

  test.each([
    [0, 10],
    [14, 14],
    [20, 30],
  ])('with hour %i the first open one, reversing the second month leaves %i', (firstOpen, expected) => {
    expect(paidUntilAfterReversal(30, months('-o'), firstOpen)).toBe(expected);
  });
});

test.each([
  ['20', '20', 'settled-from-deposit 20'],
  ['30', '20', 'settled-from-deposit 20, deposit-drawn 10'],
  ['20', '50', 'settled-from-deposit 20, settled-by-payment 30'],
  ['-20', '-20', 'deposit-paid-in 20, settlement-reversed 20'],
  ['0', '0', ''],
])('%s from the deposit and %s settled move cover', (deposit, settled, expected) => {
  const movements = coverMovementsFor(money(deposit), money(settled));
  expect(movements.map(({ kind, amount }) => `${kind} ${amount.toString()}`).join(', ')).toBe(expected);
});

test('a reference rate holds until the next, an exchange rate for a day, and a missing one is not zero', () => {
  const rates: DatedRate[] = [
    { series: 'oenb-base', day: '2027-03-01', value: '0' },
    { series: 'oenb-base', day: '2027-01-01', value: '0.38' },
    { series: 'eur-skk', day: '2027-01-01', value: '40' },
  ];
  const days = ['2026-12-31', '2027-01-01', '2027-02-28', '2027-03-01'];
  expect(days.map((day) => rateOn(rates, 'oenb-base', day))).toEqual([null, '0.38', '0.38', '0']);
  expect(days.map((day) => rateOn(rates, 'eur-skk', day))).toEqual([null, '40', null, null]);
});

test.each([
  [{ iban: 'AT61 1904 3002 3457 3210' }, false, 'check digits'],
  [{ bic: 'BKAU' }, false, '8 or 11'],
  [{ creditorId: 'DE97ZZZ09999999999' }, true, 'check digits'],
  [{ mandateId: 'M-1' }, false, 'signed'],
  [{ mandateId: 'M-1', mandateSignedOn: '2027-01-12' }, false, '2027-01-11 or earlier'],
  [{ mandateId: 'M//1', mandateSignedOn: '2027-01-01' }, false, 'slash'],
  [{ mandateId: 'M/1/', mandateSignedOn: '2027-01-01' }, false, 'slash'],
  [{ mandateId: 'Mü', mandateSignedOn: '2027-01-01' }, false, 'only A to Z'],
])('the account %o is refused', (changes, isOffice, message) => {
  expect(() => readBankDetails({ iban: 'at611904300234573201', ...changes }, isOffice, '2027-01-11')).toThrow(
    message,
  );
});
