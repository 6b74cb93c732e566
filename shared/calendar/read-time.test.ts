import { expect, it } from 'vitest';
import { findDateOrder, parseTime, readTime } from './read-time';

it.each([
  ['2010-03-26T09:45', '2010-03-26T08:45Z'],
  ['2010-07-01 09:45:30.25', '2010-07-01T07:45:30.250Z'],
  ['2010-07-01T09:45:00Z', '2010-07-01T09:45Z'],
  ['2010-07-01T09:45:00-0530', '2010-07-01T15:15Z'],
  ['2027-10-31T02:30+02', '2027-10-31T00:30Z'],
  ['2027-10-31 02:30 CET', '2027-10-31T01:30Z'],
  ['2027-10-31T01:59:59', '2027-10-30T23:59:59Z'],
  ['2027-10-31T03:00', '2027-10-31T02:00Z'],
  ['2027-03-28T03:00', '2027-03-28T01:00Z'],
  ['09.01.2004 9:10:03', '2004-01-09T08:10:03Z'],
  ['9. 1. 2004 9:10', '2004-01-09T08:10Z'],
  ['26/03/2010 09:45', '2010-03-26T08:45Z'],
  ['3/26/2010 12:05 AM', '2010-03-25T23:05Z'],
  ['1 Dec 2009 07:00:01', '2009-12-01T06:00:01Z'],
])('reads %s as %s', (text, instant) => {
  expect(readTime(text)).toBe(Date.parse(instant));
});

it('tells apart times that differ by a microsecond', () => {
  expect(readTime('2027-03-09T09:00:00.000001')).toBeLessThan(readTime('2027-03-09T09:00:00.000002'));
});

it.each([
  ['2027-10-31T02:30', 'falls in the hour in which the clocks change'],
  ['2027-03-28T02:30', 'falls in the hour in which the clocks change'],
  ['01/02/2027 09:00', 'could begin with the day or with the month'],
  ['2027-02-29T09:00', 'is not a date and time'],
  ['2027-02-01T24:00', 'is not a date and time'],
  ['0027-02-01T09:00', 'is not a date and time'],
  ['2027-02-01', 'is not a date and time'],
  ['09:45', 'is not a date and time'],
])('refuses %s, which %s', (text, problem) => {
  expect(() => readTime(text)).toThrow(`"${text}" ${problem}`);
});

it.each([
  [['13/02/2027 09:00'], '2027-02-01T08:00Z'],
  [['02/13/2027 09:00'], '2027-01-02T08:00Z'],
  [['13/02/2027 09:00', '02/13/2027 09:00'], undefined],
  [['2027-02-13 09:00'], undefined],
])('beside %j, reads 01/02/2027 as %s', (others, time) => {
  const { instant } = parseTime('01/02/2027 09:00', { dateOrder: findDateOrder(others) });
  expect(instant).toBe(time && Date.parse(time));
});
