import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { hoursLabel } from '../auction/bid';
import { BID_TABLE, readBidTable } from './bids/bid-table';
import { readCsv } from './tables/csv';
import type { Choices } from './source';

const [USUAL, SHORT, LONG] = ['2027-03-10', '2027-03-28', '2027-10-31'];

const read = (text: string, day = USUAL, choices: Choices = {}) =>
  readBidTable(readCsv(text, BID_TABLE), { day: Temporal.PlainDate.from(day), choices }).bids;
const hoursOf = (labels: string, day?: string, choices?: Choices) =>
  read(`hour;mw;price\n${labels.replace(/\||$/g, ';1;1\n')}`, day, choices)
    .map(({ bid, faults }) => (bid ? hoursLabel(bid).replace(/^hours? /, '') : faults[0]!.message))
    .join('|');

test.each([
  [USUAL, '7|H07|Stunde 7|06:00-07:00|6.00 – 7.00|6-7 Uhr|7-10', '7|7|7|7|7|7|7 to 10'],
  [USUAL, '23:00-24:00|23:00-00:00|08:00-20:00|00:00-00:00|peak', '24|24|9 to 20|1 to 24|the peak hours'],
  [USUAL, '00-01|06-07', '1|7'],
  [USUAL, '00:00|06:00', '1|7'],
  [SHORT, '01:00-02:00|01:00-03:00|03:00-04:00|23:00-24:00', '2|2|3|23'],
  [SHORT, '02:00-03:00', '"02:00-03:00" is not among the 23 hours of this day'],
  [LONG, '02:00–03:00 CEST|02:00–03:00 CET|02:00-02:00|03:00-04:00|23:00-24:00', '3|4|3|5|25'],
  [LONG, '2|3A|3B|4|24', '2|3|4|5|25'],
  [LONG, '02:00-03:00', '"02:00-03:00" comes twice on this day. Add CEST or CET, or write hour 3 or 4'],
  [USUAL, '06:00-06:15', '"06:00-06:15" is not whole hours. Capacity is sold by the hour'],
])('on %s, %s are the hours %s', (day, labels, expected) => {
  expect(hoursOf(labels, day)).toBe(expected);
});

test.each([
  ['06-07', '7', '6 to 7'],
  ['06:00', '7', '6'],
  ['1|0|2|3', '2|1|3|4', '1|0|2|3'],
])('%s is refused until the user says how it counts', (labels, clock, numbers) => {
  expect(() => hoursOf(labels)).toThrow(/^Cell A2 has .* could mean/);
  expect(hoursOf(labels, USUAL, { hours: 'clock' })).toBe(clock);
  expect(hoursOf(labels, USUAL, { hours: 'numbers' })).toBe(numbers);
});

const brief = (text: string) =>
  read(text).map(({ bid, faults }) =>
    bid ? `${bid.hour!} ${bid.mw}@${bid.priceCents}` : faults[0]!.message,
  );

test.each([
  'Stunde;Menge (MW);Preis in EUR/MWh\n1;10;5,50\n1;20;4\n2;30;3\nSumme;60;',
  'Hour,MW 1,Price 1,MW 2,Price 2,Status 1\n1,10,5.5,20,4,ok\n2,30,3,,\n3,,,,\nTotal,40,,20,',
  'Step 2 price,Step 2 MW,Step 1 price,Step 1 MW,Hour\n4,20,5.5,10,H01\n0,0,3,30,H02',
  ',Step 1,,Step 2,\nTime,MW,Price,MW,Price\n00:00-01:00,10,5.5,20,4\n01:00-02:00,30,3,,\n,40,,20,',
  'Hour,Time,MW,Price,MW 2,Price 2\n1,00:00–01:00,10,5.5,20,4\n2,01:00–02:00,30,3',
])('reads the same ladder from %j', (text) => {
  expect(brief(text)).toEqual(['1 10@550', '1 20@400', '2 30@300']);
});

test('a bid for another day is not taken for this one', () => {
  expect(brief('Liefertag;Stunde;MW;Preis\n10.03.2027;1;1;1\n11.03.2027;1;2;2')).toEqual([
    '1 1@100',
    'The row is for "11.03.2027", and this auction for 2027-03-10',
  ]);
});

test.each([
  ['Hour,MW 1,Price 1,MW 2\n1,1,1,1', 'Step 2 lacks its MW or its price'],
  ['Hour,MW 1,Price 1 (CZK)\n1,1,1', 'names another unit'],
  ['Hour (UTC),MW,Price\n1,1,1', 'names another zone'],
  ['Hour,Menge,Volume,Price\n1,1,1,1', '"Menge" and "Volume" could each be the column "mw"'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
