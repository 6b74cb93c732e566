import { expect, test } from 'vitest';
import { readAmount, readDay } from './read-field';

test.each([
  ['50000', '50000.00'],
  ['50.000,5', '50000.50'],
  ['EUR 1,250,000.07', '1250000.07'],
  ['999999999999.99', '999999999999.99'],
])('the amount %s is %s', (text, amount) => expect(readAmount(text)).toBe(amount));

test.each(['', '0', '-5', '50,000', '0.001', '1e12', 'ten'])('"%s" is no amount', (text) => {
  expect(() => readAmount(text)).toThrow(expect.objectContaining({ field: 'amount' }));
});

test('a day is never guessed', () => {
  expect(readDay(' 31.12.2027', 'day')).toBe('2027-12-31');
  expect(() => readDay('01/02/2027', 'day')).toThrow('Write a day like');
});
