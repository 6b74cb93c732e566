import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';
import { deliveryDays, readDelivery } from '../calendar/delivery';
import { monthAndDay } from '../calendar/holidays';
import { marketDay } from '../calendar/market-time';
import { addWorkingDays, isWorkingDay, type WorkingDays } from '../calendar/working-days';
import { readRulebook } from '../rulebooks/catalogue';
import { termsFor } from '../rulebooks/rulebook';
import { dailyAuctionsHeld, invoiceDays } from './timetable';

const day = (text: string) => Temporal.PlainDate.from(text);
const termsOf = (id: string, direction: string, horizon: 'monthly' | 'daily' = 'monthly') =>
  termsFor(readRulebook(id), direction, horizon);

/** Each day of the year is a working day unless it is a Saturday, a Sunday or listed. */
function expectDaysOff(isWorked: (day: Temporal.PlainDate) => boolean, year: string, listed: string) {
  const days = deliveryDays(readDelivery(year));
  const expected = days.filter((each) => each.dayOfWeek > 5 || listed.includes(monthAndDay(each)));
  expect(days.filter((each) => !isWorked(each)).map(String)).toEqual(expected.map(String));
}
const worked = (days: WorkingDays) => (each: Temporal.PlainDate) => isWorkingDay(days, each);

// Each list is its annex's, with the days that fall on a weekend.
const AT_SI_3A = '01-01 01-06 04-04 04-05 05-01 05-13 05-23 05-24 06-03 08-15 10-26 11-01 12-08 12-25 12-26';
const AT_SI_3B = '01-01 01-02 02-08 04-04 04-05 04-27 05-01 05-02 06-25 08-15 10-31 11-01 12-25 12-26';
const AT_CH_4 =
  '01-01 01-06 04-04 04-05 05-01 05-13 05-23 05-24 06-03 08-15 10-26 11-01 12-08 12-24 12-25 12-26 12-31';
const CZ_AT_4A = '01-01 01-06 04-05 05-01 05-13 05-24 06-03 08-15 10-26 11-01 12-08 12-25 12-26';
const CZ_AT_4B = '01-01 01-06 04-05 05-01 05-13 05-24 06-03 08-15 10-26 11-01 12-08 12-24 12-25 12-26 12-31';
const CZ_AT_4C = '01-01 04-05 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26';

it.each([
  ['at-si-2010', 'AT-SI', `${AT_SI_3A} ${AT_SI_3B}`],
  ['at-si-2010', 'SI-AT', `${AT_SI_3A} ${AT_SI_3B}`],
  ['at-ch-2010', 'CH-AT', AT_CH_4],
  ['cz-at-2010', 'CZ-AT', CZ_AT_4A],
])('the working days of %s on %s in 2010 are those of its annexes', (id, direction, listed) => {
  expectDaysOff(worked(termsOf(id, direction).workingDays), '2010', listed);
});

it('peak on at-si follows Annex 3a alone', () => {
  expectDaysOff(worked(termsOf('at-si-2010', 'SI-AT').peak.days), '2010', AT_SI_3A);
});

it('cz-at holds daily auctions on every weekday that Annex 4B does not list', () => {
  const selection = { directions: ['CZ-AT'], from: day('2010-01-01'), to: day('2011-01-10') };
  const auctions = dailyAuctionsHeld(readRulebook('cz-at-2010'), selection);
  const held = new Set(auctions.map(({ dates }) => marketDay(dates.closesAt).toString()));
  expectDaysOff((each) => held.has(each.toString()), '2010', CZ_AT_4B);
  expect([...held].filter((text) => text > '2011').join(' ')).toBe(
    '2011-01-03 2011-01-04 2011-01-05 2011-01-07 2011-01-10',
  );
});

it('what CEPS invoices follows Annex 4C, and what APG invoices Annex 4A', () => {
  const daysOf = (horizon: 'monthly' | 'daily') =>
    invoiceDays(readRulebook('cz-at-2010'), termsOf('cz-at-2010', 'AT-CZ', horizon));
  expectDaysOff(worked(daysOf('daily')), '2010', CZ_AT_4C);
  expectDaysOff(worked(daysOf('monthly')), '2010', CZ_AT_4A);
  // The annex begins with 24 to 26 December 2009.
  expect(addWorkingDays(daysOf('daily'), day('2009-12-23'), 1).toString()).toBe('2009-12-28');
});

it.each([
  // Easter Sunday was 11 April 2004, and is 28 March 2027.
  [
    'sk-hu-2004',
    'SK-HU',
    '2004',
    '01-01 01-06 04-09 04-12 05-01 05-08 07-05 08-29 09-01 09-15 11-01 11-17 12-24',
  ],
  ['at-ch-2010', 'AT-CH', '2027', '01-01 01-06 03-29 05-06 05-17 05-27 10-26 11-01 12-08 12-24 12-31'],
  ['at-si-2010', 'AT-SI', '2027', '01-01 01-06 02-08 03-29 04-27 05-06 05-17 05-27 06-25 10-26 11-01 12-08'],
  ['eu-har', 'DE-CH', '2029', '01-01 12-25 12-26'],
])('%s on %s has its working days in %s too', (id, direction, year, listed) => {
  expectDaysOff(worked(termsOf(id, direction).workingDays), year, listed);
});
