import { expect, test } from 'vitest';
import { deliveryText } from './words';

test.each([
  ['2027-02-28T23:00Z', '2027-03-31T22:00Z', '1 Mar 2027 to 31 Mar 2027'],
  ['2027-10-30T22:00Z', '2027-10-31T23:00Z', '31 Oct 2027'],
  ['2027-10-31T00:00Z', '2027-10-31T01:00Z', '31 Oct 2027 02:00 CEST to 02:00 CET'],
  ['2027-10-31T01:00Z', '2027-10-31T23:00Z', '31 Oct 2027 02:00 CET to 1 Nov 2027 00:00 CET'],
])('a line from %s to %s is for %s', (from, to, text) => {
  expect(deliveryText({ from, to, month: null })).toBe(text);
});
