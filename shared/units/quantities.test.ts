import { expect, it } from 'vitest';
import { priceText, priceTextToCents, toCents, toMw, withThousands } from './quantities';

it.each([
  [0, '0.00'],
  [5, '0.05'],
  [1250, '12.50'],
  [9_999_999, '99999.99'],
])('writes %i cents as %s, and reads them back', (cents, text) => {
  expect(priceText(cents)).toBe(text);
  expect(priceTextToCents(text)).toBe(cents);
});

it.each(['12.5', '12', '-1.00', '1,00'])('takes %s for no price of its own', (text) => {
  expect(() => priceTextToCents(text)).toThrow(RangeError);
});

it.each([0.5, -1, NaN, 2 ** 53])('takes %d for neither MW nor cents', (value) => {
  expect(() => toMw(value)).toThrow(RangeError);
  expect(() => toCents(value)).toThrow(RangeError);
});

it.each([
  [999, '999'],
  [1000, '1,000'],
  ['21900000.00', '21,900,000.00'],
  ['-123456.50', '-123,456.50'],
])('groups %j as %s', (figure, text) => {
  expect(withThousands(figure)).toBe(text);
});
