import { expect, test } from 'vitest';
import { specify } from '../../../shared/auction/specification';
import { auctionOf } from '../../../test/support/auctions';
import { readFormLines } from './form-lines';

const daily = specify(auctionOf('at-si-2010', 'SI-AT', '2027-03-01'));

test('reads typed and pasted lines, and keeps a price that breaks a rule', () => {
  expect(readFormLines(daily, '7 10 5.50\r\n\n8\t20\t1,5 ALL\n9;5;0.1234')).toMatchObject([
    { hour: 7, mw: 10, price: '5.50' },
    { hour: 8, mw: 20, price: '1,5', allOrNothing: true },
    { hour: 9, mw: 5, price: '0.1234' },
  ]);
});

test.each(['10 5.50', '7 10 5.50 3', '7 ten 5', 'x 10 5'])('"%s" is named by its line', (line) => {
  expect(() => readFormLines(daily, `1 1 1\n${line}`)).toThrow('Line 2 cannot be read');
});
