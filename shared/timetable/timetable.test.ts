import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { cutOffOf } from '../auction/cut-off';
import { checkDates } from '../auction/dates';
import { type Horizon, readDelivery } from '../calendar/delivery';
import { marketDay, timeText } from '../calendar/market-time';
import { isWorkingDay } from '../calendar/working-days';
import { readRulebook, rulebooks } from '../rulebooks/catalogue';
import type { Rulebook } from '../rulebooks/rulebook';
import { auctionsDelivering } from './timetable';

function listed(rulebook: Rulebook, directions: readonly string[], span: string, horizons?: Horizon[]) {
  const [from, to] = span.split(' ').map((text) => Temporal.PlainDate.from(text));
  return auctionsDelivering(rulebook, { directions, from: from!, to: to ?? from! }, horizons);
}
const longTermOf = (rulebook: Rulebook, direction: string, span = '2010-01-01 2010-12-31') =>
  listed(
    rulebook,
    [direction],
    span,
    rulebook.horizons.filter((horizon) => horizon !== 'daily'),
  );

// The year, then January to December: the days of the offer, the gate and, where it is named, the results.
const AT_CH = `
  16.11.2009 25.11.2009 26.11.2009 | 07.12.2009 14.12.2009 15.12.2009
  07.01.2010 14.01.2010 15.01.2010 | 04.02.2010 11.02.2010 12.02.2010
  08.03.2010 15.03.2010 16.03.2010 | 08.04.2010 15.04.2010 16.04.2010
  10.05.2010 17.05.2010 18.05.2010 | 07.06.2010 14.06.2010 15.06.2010
  07.07.2010 14.07.2010 15.07.2010 | 09.08.2010 16.08.2010 17.08.2010
  07.09.2010 14.09.2010 15.09.2010 | 06.10.2010 13.10.2010 14.10.2010
  08.11.2010 15.11.2010 16.11.2010`;
const CZ_AT = `
  04.12.2009 09.12.2009 | 10.12.2009 15.12.2009
  13.01.2010 18.01.2010 | 11.02.2010 16.02.2010
  12.03.2010 17.03.2010 | 14.04.2010 19.04.2010
  14.05.2010 19.05.2010 | 11.06.2010 16.06.2010
  14.07.2010 19.07.2010 | 13.08.2010 18.08.2010
  10.09.2010 15.09.2010 | 14.10.2010 19.10.2010
  11.11.2010 16.11.2010`;
const AT_SI = `
  03.12.2009 10.12.2009 14.12.2009 | 10.12.2009 15.12.2009
  08.01.2010 13.01.2010 | 11.02.2010 16.02.2010
  11.03.2010 16.03.2010 | 08.04.2010 13.04.2010
  07.05.2010 12.05.2010 | 10.06.2010 15.06.2010
  09.07.2010 14.07.2010 | 12.08.2010 17.08.2010
  10.09.2010 15.09.2010 | 08.10.2010 13.10.2010
  11.11.2010 16.11.2010`;

describe.each([
  ['at-ch-2010', 'AT-CH', AT_CH],
  ['cz-at-2010', 'CZ-AT', CZ_AT],
  ['at-si-2010', 'AT-SI', AT_SI],
])('%s in 2010', (id, direction, annex) => {
  const rulebook = readRulebook(id);
  const expected = annex
    .trim()
    .split(/\s*[|\n]\s*/)
    .map((row) => row.split(' ').map((date) => date.split('.').reverse().join('-')));

  it('has every date of its annexes', () => {
    const auctions = longTermOf(rulebook, direction);
    const days = auctions.map(({ dates }, index) =>
      [dates.offerDueAt, dates.closesAt, dates.resultsDueAt]
        .slice(0, expected[index]?.length)
        .map((instant) => marketDay(instant).toString()),
    );
    expect(days).toEqual(expected);
    expect(new Set(auctions.map(({ source }) => source))).toEqual(new Set(['annex']));
  });

  it('would be proposed gates within four days of them', () => {
    const proposed = longTermOf({ ...rulebook, timetable: { ...rulebook.timetable, annex: {} } }, direction);
    const gaps = proposed.map(
      ({ dates }, index) => marketDay(dates.closesAt).until(expected[index]![1]!).days,
    );
    expect(gaps).toHaveLength(13);
    expect(gaps.filter((days) => Math.abs(days) > 4)).toEqual([]);
  });
});

it.each([
  // Offer due, bidding opens, gate, results, contest until.
  ['at-si-2010', 'AT-SI', '2010-03-28', '03-27 09:15, 03-27 07:00, 03-27 09:20, 03-27 09:30, 03-27 10:00'],
  ['at-si-2010', 'SI-AT', '2010-03-29', '03-28 08:45, 03-27 18:00, 03-28 09:15, 03-28 09:45, 03-28 10:15'],
  ['cz-at-2010', 'CZ-AT', '2010-03-28', '03-26 08:58, 03-26 09:00, 03-26 09:45, 03-26 09:58, 03-26 10:28'],
  ['eu-har', 'DE-CH', '2027-10-31', '10-30 09:00, 10-30 09:00, 10-30 09:30, 10-30 10:00, 10-30 10:30'],
  ['at-si-2010', 'AT-SI', '2010', '12-03 18:00, 12-03 18:00, 12-10 12:00, 12-14 18:00, 12-16 18:00'],
  ['at-si-2010', 'SI-AT', '2010', '12-03 18:00, 12-03 18:00, 12-10 12:00, 12-10 12:30, 12-14 12:30'],
  // Ascension Day, 13 May, does not count for the contest.
  ['at-si-2010', 'AT-SI', '2010-06', '05-07 18:00, 05-07 18:00, 05-12 12:00, 05-12 18:00, 05-17 18:00'],
  ['at-ch-2010', 'CH-AT', '2010-03', '02-04 12:00, 02-04 12:00, 02-11 12:00, 02-12 18:00, 02-16 18:00'],
  ['cz-at-2010', 'AT-CZ', '2010-03', '02-11 12:00, 02-11 12:00, 02-16 12:00, 02-16 18:00, 02-18 18:00'],
  // 19 February 2027 is a Friday. For it and for Thursday, the offer would be due at a weekend.
  ['cz-at-2010', 'AT-CZ', '2027-03', '02-12 12:00, 02-12 12:00, 02-17 12:00, 02-17 18:00, 02-19 18:00'],
  // 12 April 2004 was Easter Monday, and the 9th Good Friday.
  ['sk-hu-2004', 'SK-HU', '2004-05', '04-01 12:00, 04-01 12:00, 04-08 12:00, 04-08 18:00, 04-14 18:00'],
  ['eu-har', 'DE-CH', '2027', '11-18 12:00, 11-18 12:00, 11-25 12:00, 11-25 12:30, 11-27 12:30'],
  ['eu-har', 'DE-CH', '2027-Q2', '03-08 12:00, 03-08 12:00, 03-10 12:00, 03-10 12:30, 03-12 12:30'],
  ['eu-har', 'DE-CH', '2027-05', '04-16 12:00, 04-16 12:00, 04-20 12:00, 04-20 12:30, 04-22 12:30'],
])('%s on %s for %s has its deadlines', (id, direction, text, expected) => {
  const { firstDay, horizon } = readDelivery(text);
  const { dates } = listed(readRulebook(id), [direction], firstDay.toString(), [horizon])[0]!;
  const inOrder = [dates.offerDueAt, dates.opensAt, dates.closesAt, dates.resultsDueAt, dates.contestUntil];
  expect(inOrder.map((instant) => timeText(instant).slice(5)).join(', ')).toBe(expected);
});

it.each([
  ['a weekend', '2010-03-26 2010-03-30', '03-25 03-26 03-26 03-26 03-29'],
  ['Easter', '2010-04-02 2010-04-07', '04-01 04-02 04-02 04-02 04-02 04-06'],
  ['Ascension Day', '2010-05-13 2010-05-15', '05-12 05-12 05-14'],
  ['a Czech holiday, which does not count', '2010-07-06 2010-07-07', '07-05 07-06'],
  ['Christmas', '2026-12-24 2026-12-29', '12-23 12-23 12-23 12-23 12-23 12-28'],
])('cz-at sells each day on the last auction day before it, over %s', (_, span, gates) => {
  const auctions = listed(readRulebook('cz-at-2010'), ['CZ-AT'], span, ['daily']);
  expect(auctions.map(({ dates }) => timeText(dates.closesAt).slice(5, 10)).join(' ')).toBe(gates);
});

it('lists by the first day of delivery, then longest first, then by direction', () => {
  const auctions = listed(readRulebook('eu-har'), ['DE-CH', 'CH-DE'], '2026-12-31 2027-01-01');
  expect(auctions.map(({ direction, delivery }) => `${direction} ${delivery.text}`)).toEqual(
    ['2026-12-31', '2027', '2027-Q1', '2027-01', '2027-01-01'].flatMap((text) => [
      `CH-DE ${text}`,
      `DE-CH ${text}`,
    ]),
  );
});

// Eleven years have every day of the week for 1 January.
it.each(rulebooks)('$id proposes dates that can be saved, on working days', (rulebook) => {
  for (const direction of rulebook.directions === 'any' ? ['DE-CH'] : rulebook.directions) {
    const auctions = longTermOf(rulebook, direction, '2027-01-01 2037-12-31');
    expect(auctions.length).toBeGreaterThanOrEqual(11 * 12);
    for (const [index, { delivery, dates, terms, source }] of auctions.entries()) {
      expect(source).toBe('proposed');
      checkDates(dates, cutOffOf(rulebook, delivery), 0);
      const days = [dates.offerDueAt, dates.closesAt, dates.resultsDueAt].map(marketDay);
      expect(days.filter((day) => !isWorkingDay(terms.workingDays, day)).map(String)).toEqual([]);
      // A longer auction closes before the shorter one that starts with it.
      if (delivery.horizon !== 'monthly')
        expect(dates.closesAt).toBeLessThan(auctions[index + 1]!.dates.closesAt);
    }
  }
});
