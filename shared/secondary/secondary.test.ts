import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { readDelivery } from '../calendar/delivery';
import { spanOf } from '../rights/hours';
import { readRulebook } from '../rulebooks/catalogue';
import { moneyText } from '../units/money';
import { deadlineOf, firstTransferDay, timetabledDates } from './deadlines';
import { amountOf, payLines, type ResaleOutcome } from './resale-pay';

const termsOf = (id: string) => readRulebook(id).secondary!;

test.each([
  // Calendar days, over the end of summer time too.
  ['at-si-2010', '2010-03-08', '2010-03-06T12:00+01:00'],
  ['at-si-2010', '2010-11-01', '2010-10-30T12:00+02:00'],
  // Two days before the daily auction, which is on the day before.
  ['at-ch-2010', '2010-03-08', '2010-03-05T12:00+01:00'],
  // 5 April 2010 was Easter Monday.
  ['cz-at-2010', '2010-04-06', '2010-04-01T12:00+02:00'],
  // 24 December is a working day with no scheduling, so schedules for the 25th to the 28th are due on the 23rd.
  ['cz-at-2010', '2026-12-28', '2026-12-23T08:00+01:00'],
  // 1 September is a Slovak holiday, and all of 26 August is in time.
  ['sk-hu-2004', '2004-09-03', '2004-08-27T00:00+02:00'],
])('under %s, a transfer from %s is late at %s', (id, day, late) => {
  const [rulebook, { cutoff }] = [readRulebook(id), termsOf(id).transfer];
  expect(deadlineOf(rulebook, cutoff, Temporal.PlainDate.from(day))).toBe(Date.parse(late));
  expect(firstTransferDay(rulebook, cutoff, Date.parse(late)).toString() > day).toBe(true);
  expect(firstTransferDay(rulebook, cutoff, Date.parse(late) - 1).toString() <= day).toBe(true);
});

test.each([
  // The annexes have these offers on Thu 11 February, Thu 4 February and Thu 11 February.
  ['at-si-2010', 'AT-SI', '2010-03', '2010-02-09T12:00+01:00'],
  ['at-ch-2010', 'AT-CH', '2010-03', '2010-01-29T12:00+01:00'],
  ['cz-at-2010', 'CZ-AT', '2010-03', '2010-02-09T12:00+01:00'],
  ['at-si-2010', 'SI-AT', '2010-03-08', '2010-03-05T12:00+01:00'],
  ['at-ch-2010', 'CH-AT', '2010-03-08', '2010-03-05T12:00+01:00'],
  ['cz-at-2010', 'AT-CZ', '2010-03-08', '2010-03-04T12:00+01:00'],
  // At 12:00 on 30 December its auction is over.
  ['cz-at-2010', 'AT-CZ', '2010-01-04', '2009-12-30T08:00+01:00'],
])('under %s, a resale of %s for %s is late at %s', (id, direction, text, late) => {
  const [rulebook, delivery] = [readRulebook(id), readDelivery(text)];
  const { cutoff } = termsOf(id).resale![delivery.horizon]!;
  const dates = timetabledDates(rulebook, direction, delivery);
  expect(deadlineOf(rulebook, cutoff, delivery.firstDay, dates)).toBe(Date.parse(late));
});

function pay(id: string, text: string, outcome: ResaleOutcome) {
  const delivery = readDelivery(text);
  const { from, to } = spanOf(delivery);
  const terms = termsOf(id).resale![delivery.horizon]!;
  return payLines(terms, { delivery, runs: [[from, to, 10]], originalCents: 200 }, outcome);
}

// 10 MW, bought at 2.00. March 2027 has 743 hours, and its 28th has 23.
test.each<[string, string, ResaleOutcome, string, string]>([
  ['at-si-2010', '2027-03', [151], 'new-price', '11219.30'],
  ['at-si-2010', '2027-03', [200], 'new-price', '14860.00'],
  ['at-si-2010', '2027-03', [201], 'capped', '14860.00'],
  ['at-si-2010', '2027-03', [0], 'new-price', '0.00'],
  ['at-si-2010', '2027-03', [null], 'nothing-offered', '0.00'],
  ['at-si-2010', '2027-03', 'cancelled', 'cancelled', '0.00'],
  ['at-ch-2010', '2027-03', [999], 'new-price', '74225.70'],
  ['at-ch-2010', '2027-03-28', 'cancelled', 'cancelled', '0.00'],
  ['cz-at-2010', '2027-03', [999], 'capped', '14860.00'],
  ['cz-at-2010', '2027-03', [null], 'nothing-offered', '14860.00'],
  ['cz-at-2010', '2027-03', 'cancelled', 'cancelled', '14860.00'],
  ['cz-at-2010', '2027-03-28', [null], 'nothing-offered', '460.00'],
  ['cz-at-2010', '2027-03-28', 'cancelled', 'cancelled', '0.00'],
])('under %s, a resale for %s that meets %j is paid as %s: %s', (id, text, outcome, basis, amount) => {
  const lines = pay(id, text, outcome);
  expect([lines.map((line) => line.basis), moneyText(amountOf(lines))]).toEqual([[basis], amount]);
});

test('each hour of a 25-hour day is priced by itself', () => {
  const lines = pay('cz-at-2010', '2027-10-31', [50, 50, 900, null, ...Array<number>(21).fill(0)]);
  expect(lines).toEqual([
    { basis: 'new-price', priceCents: 50, mwh: 20 },
    { basis: 'capped', priceCents: 200, mwh: 10 },
    { basis: 'nothing-offered', priceCents: 200, mwh: 10 },
    { basis: 'new-price', priceCents: 0, mwh: 210 },
  ]);
});
