import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { timeText } from '../calendar/market-time';
import { intraday } from '../rulebooks/cz-at-2010/intraday';
import { freeMw, isMatch, serveInTurn } from './allocation';
import { sessionsOf } from './sessions';
import { type SessionTerms, STEPS } from './terms';
import { profileText } from './wording';

const sessionsOn = (day: string) =>
  sessionsOf(intraday as SessionTerms, 'AT-CZ', Temporal.PlainDate.from(day));

const timetable = (day: string) =>
  sessionsOn(day).map(({ span, times }) =>
    [span.to - span.from, ...STEPS.map((step) => timeText(times[step]).slice(8))].join(' | '),
  );

describe('sessions', () => {
  test('keep the times of Annex 10', () => {
    expect(timetable('2010-06-11')).toEqual([
      '4 | 10 18:00 | 10 21:30 | 10 21:55 | 10 22:15 | 10 22:30 | 10 22:45',
      '4 | 10 22:00 | 11 01:30 | 11 01:55 | 11 02:15 | 11 02:30 | 11 02:45',
      '4 | 11 02:00 | 11 05:30 | 11 05:55 | 11 06:15 | 11 06:30 | 11 06:45',
      '4 | 11 06:00 | 11 09:30 | 11 09:55 | 11 10:15 | 11 10:30 | 11 10:45',
      '4 | 11 10:00 | 11 13:30 | 11 13:55 | 11 14:15 | 11 14:30 | 11 14:45',
      '4 | 11 14:00 | 11 17:30 | 11 17:55 | 11 18:15 | 11 18:30 | 11 18:45',
    ]);
  });

  test('on a day of 23 hours, the first has three, and skipped times come an hour later', () => {
    expect(timetable('2027-03-28').slice(0, 3)).toEqual([
      '3 | 27 18:00 | 27 21:30 | 27 21:55 | 27 22:15 | 27 22:30 | 27 22:45',
      '4 | 27 22:00 | 28 01:30 | 28 01:55 | 28 03:15 | 28 03:30 | 28 03:45',
      '4 | 28 03:00 | 28 05:30 | 28 05:55 | 28 06:15 | 28 06:30 | 28 06:45',
    ]);
  });

  test('on a day of 25 hours, the first has five, and the first of a repeated time counts', () => {
    expect(timetable('2027-10-31').slice(0, 3)).toEqual([
      '5 | 30 18:00 | 30 21:30 | 30 21:55 | 30 22:15 | 30 22:30 | 30 22:45',
      '4 | 30 22:00 | 31 01:30 | 31 01:55 | 31 02:15 CEST | 31 02:30 CEST | 31 02:45 CEST',
      '4 | 31 02:00 CEST | 31 05:30 | 31 05:55 | 31 06:15 | 31 06:30 | 31 06:45',
    ]);
  });

  test.each([
    ['an ordinary week', '2010-06-07', ['2010-06-08-6', '2010-06-09-1']],
    ['a holiday in Czechia', '2010-09-27', ['2010-09-29-6', '2010-09-30-1']],
    ['a holiday in Austria only', '2010-10-25', ['2010-10-26-6', '2010-10-27-1']],
    ['three holidays from Tuesday', '2024-12-23', ['2024-12-27-6', '2024-12-28-1']],
  ])('maintenance drops two, in %s', (_, monday, dropped) => {
    const week = Array.from({ length: 7 }, (_day, days) => Temporal.PlainDate.from(monday).add({ days }));
    const sessions = week.flatMap((day) => sessionsOn(day.toString()));
    expect(sessions.filter((it) => it.isDroppedForMaintenance).map(({ id }) => id.slice(6))).toEqual(dropped);
  });
});

test('a request that does not fit in one hour gets nothing, and those behind it go on', () => {
  const requests = [
    [60, 60],
    [10, 41],
    [40, 40],
    [1, 0],
  ];
  expect(serveInTurn(7, [100, 100], requests)).toEqual([
    null,
    { hour: 8, wantedMw: 41, availableMw: 40 },
    null,
    { hour: 7, wantedMw: 1, availableMw: 0 },
  ]);
});

test.each([
  [{ leftMw: 100, intradayMw: 30, heldMw: 500, limitMw: null }, 70],
  [{ leftMw: 100, intradayMw: 30, heldMw: 50, limitMw: 60 }, 10],
  [{ leftMw: 20, intradayMw: 30, heldMw: 30, limitMw: null }, 0],
])('of %o, %i MW are free', (hour, expected) => {
  expect(freeMw(hour)).toBe(expected);
});

test.each([
  [[10, 20], [10, 20], true],
  [[10, 19], [10, 20], false],
  [[11, 20], [10, 20], false],
  [[], [10, 20], false],
  [[10, 5], [10, 5], true],
  [[10, 20], [10, 5], true],
  [[10, 4], [10, 5], false],
  [[], [0, 0], true],
])('a schedule of %j for 10 and 20 MW, of which %j are left, matches: %s', (scheduled, held, expected) => {
  expect(isMatch(scheduled, [10, 20], held)).toBe(expected);
});

test('a profile is told by its runs', () => {
  expect(profileText(1, [0, 5, 5, 0, 1200])).toBe('5 MW in hours 2 to 3, 1,200 MW in hour 5');
});
