import { expect, it } from 'vitest';
import { deliveryLabel, readDelivery } from './delivery';

it.each([
  ['2027', 'yearly 2027-01-01 2028-01-01', '2027'],
  ['2027-q4', 'quarterly 2027-10-01 2028-01-01', 'Q4 2027'],
  [' 2028-02 ', 'monthly 2028-02-01 2028-03-01', 'Feb 2028'],
  ['2010-03-28', 'daily 2010-03-28 2010-03-29', 'Sun 28 Mar 2010'],
])('reads %j', (text, span, label) => {
  const delivery = readDelivery(text);
  expect([delivery.horizon, delivery.firstDay, delivery.dayAfter].join(' ')).toBe(span);
  expect(deliveryLabel(delivery)).toBe(label);
});

it.each(['', '27', '2027-13', '2027-00', '2027-Q5', '2027-02-29', '28.03.2027'])('refuses %j', (text) => {
  expect(() => readDelivery(text)).toThrow(`"${text}" is not a delivery period`);
});

it('refuses a period of another length, or out of range', () => {
  expect(() => readDelivery('2027', 'monthly')).toThrow(
    'not a monthly delivery period. Write it like 2027-03',
  );
  expect(() => readDelivery('1995')).toThrow('Use a year from 1996 to 2199');
});
