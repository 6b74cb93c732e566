import { describe, expect, it } from 'vitest';
import { isNoBid, readBid } from './read-bid';

describe('readBid', () => {
  it.each([
    [{ price: 0.1 + 0.2 }, { priceCents: 30 }],
    [{ price: 1.15 }, { priceCents: 115 }],
    [{ price: -0 }, { priceCents: 0 }],
    [
      { mw: '100000 MW', price: '99.999,99 €/MWh' },
      { mw: 100_000, priceCents: 9_999_999 },
    ],
    [{ mw: 30.000000000000004 }, { mw: 30 }],
    [{ hour: '7' }, { hour: 7 }],
    [{ hour: '7 to 10' }, { hour: 7, lastHour: 10 }],
    [
      { hour: 7, lastHour: '10' },
      { hour: 7, lastHour: 10 },
    ],
    [{ hour: 'Off Peak' }, { product: 'off-peak' }],
    [{ allOrNothing: true }, { allOrNothing: true }],
    [{ allOrNothing: 'No', reference: null }, {}],
    [{ reference: '=1+1' }, { reference: '=1+1' }],
  ])('reads %j', (cells, bid) => {
    expect(readBid({ mw: 10, price: 5, ...cells })).toEqual({ bid: { mw: 10, priceCents: 500, ...bid } });
  });
});

it.each([
  [0, 0, true],
  [null, null, true],
  ['', ' ', true],
  ['0', '0,00', true],
  [10, null, false],
  [0, 5, false],
  ['abc', null, false],
])('isNoBid(%j, %j) is %j', (mw, price, expected) => {
  expect(isNoBid({ mw, price })).toBe(expected);
});
