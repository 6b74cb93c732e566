import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeSheetName } from './sheet-name';

test.each([
  ['FR-DE 2027', [], 'FR-DE 2027'],
  ['FR/DE 12:00 [base]?', [], 'FR-DE 12-00 base'],
  ["'quoted'", [], 'quoted'],
  ['', [], 'Sheet'],
  ['history', [], 'history (2)'],
  ['Bids', ['BIDS', 'bids (2)'], 'Bids (3)'],
  ['x'.repeat(40), ['x'.repeat(31)], `${'x'.repeat(27)} (2)`],
  [`${'x'.repeat(30)}😀`, [], 'x'.repeat(30)],
])('%j beside %j becomes %j', (wish, taken, expected) => {
  expect(freeSheetName(wish, taken)).toBe(expected);
});

test('any wish, asked for again and again, gives legal and distinct names', () => {
  fc.assert(
    fc.property(fc.string({ maxLength: 50, size: 'max' }), (wish) => {
      const names: string[] = [];
      while (names.length < 12) names.push(freeSheetName(wish, names));
      for (const name of names) expect(name).toMatch(/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/);
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(12);
    }),
    { seed: 31 },
  );
});
