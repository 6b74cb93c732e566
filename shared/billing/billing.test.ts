import { describe, expect, test } from 'vitest';
import { specify } from '../auction/specification';
import { readDelivery } from '../calendar/delivery';
import { spanOf } from '../rights/hours';
import type { Run } from '../rights/runs';
import { readRulebook } from '../rulebooks/catalogue';
import { termsFor } from '../rulebooks/rulebook';
import { totalsOf } from '../settlement/invoice';
import { moneyText, sumMoney } from '../units/money';
import { afterMaintenanceText } from './after-maintenance';
import { instalments, type YearlyRight } from './instalments';
import { capacityLines, takenBackLines } from './lines';
import { dueDay, dueRuleOf, scheduleOf } from './schedule';
import { vatNoteFor } from './vat';

const RIGHT = { rulebook: 'cz-at-2010', direction: 'CZ-AT', delivery: '2010', mw: 10, price: '1.23' };
const monthsOf = (changes: Partial<YearlyRight>) =>
  instalments({ ...RIGHT, ...changes }).map(({ mwh, amount, due }) => [mwh, moneyText(amount), due]);

describe('instalments', () => {
  test('follow the clock changes', () => {
    const months = monthsOf({ delivery: '2027', price: 1 });
    expect([months[2]?.[1], months[9]?.[1]]).toEqual(['7430.00', '7450.00']);
  });

  test.each([
    ['cz-at-2010', 'CZ-AT', [null, null, '2010-01-04', '2010-02-01']],
    ['at-ch-2010', 'CH-AT', [null, null, '2010-01-04', '2010-02-01']],
    ['at-si-2010', 'AT-SI', [null, null, '2010-01-11', '2010-02-10']],
    ['at-si-2010', 'SI-AT', [null, null, '2010-02-09', '2010-03-09']],
    ['eu-har', 'DE-CH', [null, '2010-01-22', '2010-02-19', '2010-03-19']],
  ])('of %s %s are due as the text says', (rulebook, direction, days) => {
    expect(
      monthsOf({ rulebook, direction })
        .slice(0, 4)
        .map(([, , due]) => due),
    ).toEqual(days);
  });

  test('add up to the year, and peak and off-peak to base', () => {
    for (let year = 2026; year <= 2028; year++) {
      const [mw, cents] = [((year * 37) % 500) + 1, (year * 7919) % 100_000];
      const right = { ...RIGHT, delivery: String(year), mw, price: cents / 100 };
      const [base, peak, offPeak] = ['base', 'peak', 'off-peak'].map((product) =>
        instalments({ ...right, product }),
      );
      const total = sumMoney(base!.map(({ amount }) => amount));
      expect(total.times(100).toNumber()).toBe((year % 4 === 0 ? 8784 : 8760) * mw * cents);
      expect(peak!.map(({ mwh }, month) => mwh + offPeak![month]!.mwh)).toEqual(base!.map(({ mwh }) => mwh));
    }
    // January 2010 has 21 weekdays, two of them Austrian holidays.
    expect(monthsOf({ product: 'peak' })[0]?.[0]).toBe(19 * 12 * 10);
    expect(
      moneyText(sumMoney(instalments({ ...RIGHT, mw: 500, price: 5 }).map(({ amount }) => amount))),
    ).toBe('21900000.00');
  });

  test.each([
    [{ rulebook: 'sk-hu-2004', direction: 'SK-HU' }, 'rulebook'],
    [{ delivery: '2010-03' }, 'delivery'],
    [{ mw: '2.5' }, 'mw'],
    [{ price: '1.234' }, 'price'],
    [{ price: null }, 'price'],
  ])('refuse %o', (changes, field) => {
    expect(() => monthsOf(changes)).toThrow(expect.objectContaining({ field }) as Error);
  });
});

test.each([
  ['a holiday goes back', '2010-05-08', '2010-05-12'],
  ['Whit Monday goes forward', '2010-05-19', '2010-05-25'],
  ['a Saturday stays', '2010-05-10', '2010-05-15'],
])("of APG's due dates, %s", (_, issuedOn, due) => {
  const rulebook = readRulebook('at-si-2010');
  const terms = termsFor(rulebook, 'AT-SI', 'daily');
  const schedule = scheduleOf(rulebook, { direction: 'AT-SI', delivery: '2010-04-01', terms });
  expect(
    dueDay(schedule, dueRuleOf(schedule, '2010-04'), { month: '2010-04', issuedOn, resultsOn: '2010-03-31' }),
  ).toBe(due);
});

test('a price for the whole month is charged and credited by the share of its hours', () => {
  const { from, to } = spanOf(readDelivery('2004-06'));
  const right = {
    id: 'r',
    auctionId: 'a',
    title: 'June',
    priceUnit: 'EUR/MW',
    firstHour: from,
    endHour: to,
    pricesCents: [10_000],
  };
  const award: Run[] = [[from, to, 10]];
  const [charge] = capacityLines(right, award, [[from, from + 24, -10]]);
  const [credit] = takenBackLines(right, award, {
    kind: 'forfeit',
    causeId: 'c',
    runs: [[from + 24, to, -10]],
  });
  // 29 of 30 days.
  expect([charge!, credit!].map(({ lines }) => moneyText(totalsOf(lines, '0').net))).toEqual([
    '966.67',
    '-966.67',
  ]);
});

test('VAT is rounded once for the invoice', () => {
  const { net, vat, gross } = totalsOf(
    new Array(50).fill({ quantity: 1, price: '241.67' }) as { quantity: 1; price: string }[],
    '20',
  );
  expect([net, vat, gross].map(moneyText)).toEqual(['12083.50', '2416.70', '14500.20']);
});

test.each([
  ['20', 'DE999999999', undefined],
  ['0', 'DE999999999', 'Reverse charge'],
  ['0', 'CHE-999.999.999', 'No VAT is charged: the customer is established outside'],
  ['0', 'ATU99999999', 'No VAT is charged.'],
])('at %s %% for %s, the note on VAT begins %s', (percent, vatNumber, start) => {
  expect(vatNoteFor(percent, { vatNumber: 'ATU00000000' }, { vatNumber })?.slice(0, start?.length)).toBe(
    start,
  );
});

// April has 720 hours. For one day 30 of 100 MW are halved, which leaves 21,240 MWh, or 29.5 MW of the month.
test.each([
  ['at-si-2010', 'AT-SI', '2.00', '42,480.00'],
  ['sk-hu-2004', 'SK-HU', '1.01', '29.80'],
])('a winner under %s is told what maintenance leaves to pay', (rulebook, direction, price, amount) => {
  const terms = termsFor(readRulebook(rulebook), direction, 'monthly');
  const april = specify({
    terms,
    horizon: 'monthly',
    delivery: '2027-04',
    product: 'base',
    offeredMw: [100],
  });
  const maintenance = [{ from: '2027-04-05T00:00:00+02:00', to: '2027-04-06T00:00:00+02:00', offeredMw: 50 }];
  expect(afterMaintenanceText(april, maintenance, [{ allocatedMw: 100, price }], [30])).toBe(
    `Maintenance periods take 360 MWh off that, which leaves ${amount} EUR to pay, net of VAT.`,
  );
});
