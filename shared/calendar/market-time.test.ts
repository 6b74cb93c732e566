import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';
import { marketHours, timeLabel } from './market-time';

it.each([
  ['2027-03-10', 24, '2027-03-09T23:00Z', ['01:00–02:00', '02:00–03:00', '03:00–04:00']],
  ['2027-07-10', 24, '2027-07-09T22:00Z', ['01:00–02:00', '02:00–03:00', '03:00–04:00']],
  ['2027-03-28', 23, '2027-03-27T23:00Z', ['01:00–02:00', '03:00–04:00', '04:00–05:00']],
  ['2027-10-31', 25, '2027-10-30T22:00Z', ['01:00–02:00', '02:00–03:00 CEST', '02:00–03:00 CET']],
])('%s has %i hours from %s', (day, count, start, secondToFourth) => {
  const hours = marketHours(Temporal.PlainDate.from(day));
  expect(hours).toHaveLength(count);
  expect(hours[0]!.startsAt).toBe(Date.parse(start));
  expect(hours.slice(1, 4).map(({ label }) => label)).toEqual(secondToFourth);
  expect(hours.at(-1)).toMatchObject({ hour: count, label: '23:00–24:00' });
});

it.each([
  ['2010-03-26T08:45:00Z', 'Fri 26 Mar 2010, 09:45 CET'],
  ['2027-10-31T00:59:59.999Z', 'Sun 31 Oct 2027, 02:59:59 CEST'],
  ['2027-10-31T01:00:00Z', 'Sun 31 Oct 2027, 02:00 CET'],
  ['2027-12-31T23:30:00Z', 'Sat 1 Jan 2028, 00:30 CET'],
])('labels %s as %s', (time, label) => {
  expect(timeLabel(Date.parse(time))).toBe(label);
});
