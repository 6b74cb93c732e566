import { Temporal } from 'temporal-polyfill';

export const COUNTRIES = ['AT', 'CZ', 'SI', 'SK'] as const;
export type Country = (typeof COUNTRIES)[number];

/** `MM-DD`, or a number of days after Easter Sunday. */
type HolidayDate = string | number;
type Holiday = HolidayDate | { readonly on: HolidayDate; readonly inYear: (year: number) => boolean };

const GOOD_FRIDAY = -2;
const EASTER_MONDAY = 1;
const ASCENSION = 39;
const WHIT_MONDAY = 50;
const CORPUS_CHRISTI = 60;

// Days off work only. Those that are always a Sunday are left out, since they change no working day.
// prettier-ignore
const HOLIDAYS: Record<Country, readonly Holiday[]> = {
  AT: [
    '01-01', '01-06', EASTER_MONDAY, '05-01', ASCENSION, WHIT_MONDAY, CORPUS_CHRISTI,
    '08-15', '10-26', '11-01', '12-08', '12-25', '12-26',
  ],
  CZ: [
    '01-01', EASTER_MONDAY, '05-01', '05-08', '07-05', '07-06', '10-28', '12-24', '12-25', '12-26',
    { on: GOOD_FRIDAY, inYear: (year) => year >= 2016 },
    { on: '09-28', inYear: (year) => year >= 2000 },
    { on: '11-17', inYear: (year) => year >= 2000 },
  ],
  SI: [
    '01-01', '02-08', EASTER_MONDAY, '04-27', '05-01', '05-02', '06-25', '08-15', '10-31', '11-01',
    '12-25', '12-26',
    { on: '01-02', inYear: (year) => year < 2013 || year > 2016 },
    { on: '08-14', inYear: (year) => year === 2023 },
  ],
  SK: [
    '01-01', '01-06', GOOD_FRIDAY, EASTER_MONDAY, '05-01', '07-05', '08-29', '11-01',
    '12-24', '12-25', '12-26',
    { on: '05-08', inYear: (year) => year >= 1997 && year !== 2026 },
    { on: '09-01', inYear: (year) => year <= 2023 },
    { on: '09-15', inYear: (year) => year !== 2026 },
    { on: '10-30', inYear: (year) => year === 2018 },
    { on: '11-17', inYear: (year) => year >= 2001 && year <= 2024 },
  ],
};

/** By Lichtenberg's form of Gauss's rule. */
export function easterSunday(year: number): Temporal.PlainDate {
  const century = Math.floor(year / 100);
  const skippedLeapDays = Math.floor((3 * century + 3) / 4);
  const moonShift = 15 + skippedLeapDays - Math.floor((8 * century + 13) / 25);
  const golden = year % 19;
  const seed = (19 * golden + moonShift) % 30;
  const fullMoon = 21 + seed - Math.floor((seed + Math.floor(golden / 11)) / 29);
  const firstSunday = 7 - ((year + Math.floor(year / 4) + 2 - skippedLeapDays) % 7);
  const dayOfMarch = fullMoon + 7 - ((fullMoon - firstSunday) % 7);
  return new Temporal.PlainDate(year, 3, 1).add({ days: dayOfMarch - 1 });
}

export function monthAndDay(day: Temporal.PlainDate): string {
  return day.toString().slice(5);
}

export function isHoliday(country: Country, day: Temporal.PlainDate): boolean {
  const names = [monthAndDay(day), day.dayOfYear - easterSunday(day.year).dayOfYear];
  return HOLIDAYS[country].some((holiday) =>
    typeof holiday === 'object'
      ? names.includes(holiday.on) && holiday.inYear(day.year)
      : names.includes(holiday),
  );
}
