import { describe, expect, it } from 'vitest';
import { readNumber } from './number';

describe('readNumber', () => {
  // prettier-ignore
  it.each([
    ['12.50', 12.5], ['12,50', 12.5], [' 7 ', 7], ['+7', 7], ['−3', -3], [',5', 0.5], ['007', 7],
    ['0.125', 0.125], ['1234.567', 1234.567], ['1.25E+03', 1250], ['1,250.50', 1250.5], ['1.250,50', 1250.5],
    ['1 250,50', 1250.5], ['1\u202f250', 1250], ["1'250.50", 1250.5], ['1,250,000', 1_250_000],
    ['€ 12,50', 12.5], ['12.50 EUR/MWh', 12.5], ['10MW', 10],
  ])('reads %j as %d', (text, value) => {
    expect(readNumber(text)).toEqual({ kind: 'number', value });
  });

  it.each(['1.250', '1,250'])('does not guess at %s', (text) => {
    expect(readNumber(text)).toEqual({ kind: 'ambiguous', asDecimal: '1.25', asThousands: '1250' });
  });

  // prettier-ignore
  it.each([
    '', 'abc', '0x10', 'Infinity', '1.2.3', '12,50,0', '1,25.50', '1 2', '$5', '5%', '(5)', '1-2', '=1+1',
    '9'.repeat(400), NaN, Infinity, true, null, { error: '#N/A' },
  ])('finds no number in %j', (cell) => {
    expect(readNumber(cell)).toEqual({ kind: 'unreadable' });
  });
});
