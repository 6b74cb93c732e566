import { expect, test } from 'vitest';
import { readDelivery } from '../calendar/delivery';
import { toCents, toMw } from '../units/quantities';
import type { BidHours } from './bid';
import { carryOver } from './carry-over';

const [USUAL, SHORT, LONG] = ['2027-03-27', '2027-03-28', '2027-10-31'];

const carry = (hours: BidHours, from: string, to: string) =>
  carryOver([{ ...hours, mw: toMw(1), priceCents: toCents(1) }], readDelivery(from), readDelivery(to)).map(
    (bid) => bid.product ?? (bid.lastHour ? `${bid.hour!}-${bid.lastHour}` : bid.hour),
  );

test.each<[string, BidHours, string, string, unknown[]]>([
  ['08:00 is hour 8 of the short day', { hour: 9 }, USUAL, SHORT, [8]],
  ['08:00 is hour 10 of the long day', { hour: 9 }, USUAL, LONG, [10]],
  ['01:00 stays hour 2', { hour: 2 }, USUAL, SHORT, [2]],
  ['the short day has no 02:00', { hour: 3 }, USUAL, SHORT, []],
  ['the long day has 02:00 twice', { hour: 3 }, USUAL, LONG, [3, 4]],
  ['the first 02:00 is kept', { hour: 3 }, LONG, USUAL, [3]],
  ['the second 02:00 is not', { hour: 4 }, LONG, USUAL, []],
  ['the last hour stays the last', { hour: 25 }, LONG, SHORT, [23]],
  ['both 02:00 survive from one long day to another', { hour: 4 }, '2026-10-25', LONG, [4]],
  ['a block over the change shrinks', { hour: 1, lastHour: 6 }, USUAL, SHORT, ['1-5']],
  ['a block over the change grows', { hour: 1, lastHour: 6 }, USUAL, LONG, ['1-7']],
  ['a product stays a product', { product: 'off-peak' }, USUAL, LONG, ['off-peak']],
  ['a long-term bid has no hours to move', {}, '2027-03', '2027-10', [undefined]],
])('%s', (_, hours, from, to, expected) => {
  expect(carry(hours, from, to)).toEqual(expected);
});
