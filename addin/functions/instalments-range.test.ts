import { expect, test } from 'vitest';
import { instalmentsRange } from './instalments-range';

test('spills a header and twelve months, from cells as a sheet passes them', () => {
  const rows = instalmentsRange(['cz-at-2010', [['CZ-AT']], 2010, 10, 0.1 + 0.2, 0]) as unknown[];
  expect(rows).toHaveLength(13);
  expect(rows.slice(2, 4)).toEqual([
    ['2010-02', 6720, 2016, 'After the results'],
    ['2010-03', 7430, 2229, '2010-01-04'],
  ]);
});
