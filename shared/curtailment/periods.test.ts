import { expect, test } from 'vitest';
import { hourAt } from '../rights/hours';
import { limitsOf, monthsOf, periodFaults } from './periods';

const at = (text: string) => Date.parse(text);
const period = (from: string, to: string) => ({ from: at(from), to: at(to) });
const faultsOn = (now: string, ...periods: ReturnType<typeof period>[]) =>
  periodFaults(periods, at(now)).map(({ index, field, message }) => `${index} ${field}: ${message}`);

test('an hour can be curtailed until the 5th of the next month begins', () => {
  const first = period('2027-02-01T00:00+01:00', '2027-02-01T01:00+01:00');
  expect(faultsOn('2027-03-04T23:59:59+01:00', first)).toEqual([]);
  expect(faultsOn('2027-03-05T00:00+01:00', first)).toEqual([
    expect.stringMatching(/^0 from: .* Begin on Mon 1 Mar 2027, 00:00 CET or later$/),
  ]);
});

test('all of October fits, and an hour more does not', () => {
  const until = (end: string) => faultsOn('2027-09-20T00:00Z', period('2027-10-01T00:00+02:00', end));
  expect(until('2027-11-01T00:00+01:00')).toEqual([]);
  expect(until('2027-11-01T01:00+01:00')).toEqual([expect.stringContaining('at most 745 hours')]);
});

test('names each period that is not whole hours, runs backwards or overlaps', () => {
  expect(
    faultsOn(
      '2027-03-01T00:00Z',
      period('2027-03-02T08:00Z', '2027-03-02T10:00Z'),
      period('2027-03-02T10:00Z', '2027-03-02T11:30Z'),
      period('2027-03-02T14:00Z', '2027-03-02T14:00Z'),
      period('2027-03-02T07:00Z', '2027-03-02T09:00Z'),
    ),
  ).toEqual([
    expect.stringMatching(/^1 to: .*full hour/),
    expect.stringMatching(/^2 to: .*must end after/),
    expect.stringMatching(/^3 from: It overlaps the period from Tue 2 Mar 2027, 09:00 CET/),
  ]);
});

test('the lowest limit counts, and hours between periods have none', () => {
  const limit = (from: number, to: number, remainingMw: number) => ({
    from: from * 3_600_000,
    to: to * 3_600_000,
    remainingMw,
  });
  expect(limitsOf({ from: 10, to: 15 }, [limit(0, 12, 5), limit(11, 13, 9), limit(14, 99, 0)])).toEqual([
    5,
    5,
    9,
    null,
    0,
  ]);
});

test('a month ends at Central European midnight', () => {
  const midnight = hourAt(at('2027-04-01T00:00+02:00'));
  expect(monthsOf({ from: midnight - 2, to: midnight + 1 })).toEqual([
    { month: '2027-03', from: midnight - 2, to: midnight },
    { month: '2027-04', from: midnight, to: midnight + 1 },
  ]);
});
