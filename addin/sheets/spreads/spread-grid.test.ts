import { expect, test } from 'vitest';
import type { SpreadMonth } from '../../../shared/api/spreads';
import { gridRegister } from '../secondary/day-grid';
import { readSpreadCell, spreadGrid } from './spread-grid';

test('negative spreads reach the sheet, and are read back to the cent', () => {
  const spreads = ['-3.05', '-0.40', '0.00', null, '12.34'];
  const month = { direction: 'CH-DE', month: '2027-02', spreads } as SpreadMonth;
  const cells = gridRegister(spreadGrid(month, 0)).rows[0]!.slice(3, 8);
  expect(cells).toEqual([-3.05, -0.4, 0, null, 12.34]);
  expect(cells.map(readSpreadCell)).toEqual([-305, -40, 0, NaN, 1234]);
});
