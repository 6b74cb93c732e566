import type { Area, CellInput, SheetLayout } from '../../../addin/workbook/workbook';
import { parseArea } from '../grid-user';
import type { Subject } from '../harness/subject';

export const area = (address: string): Area => parseArea(address);

export function at(address: string) {
  const { row, column } = parseArea(address);
  return { row, column };
}

export function block(corner: string, cells: CellInput[][]) {
  return { ...at(corner), cells };
}

let sheetCount = 0;

/** Tests share a workbook, and each has sheets of its own. */
export function addSheet({ workbook }: Subject, layout: Partial<SheetLayout> = {}) {
  return workbook.addSheet({ name: `Test ${++sheetCount}`, blocks: [], formats: [], ...layout });
}

/** A title in A1 and a table of five bids in A3:D8. */
export function addLadder(subject: Subject) {
  const rows = [
    ['Reference', 'MW', 'Price', 'Status'],
    ['a', 10, 3, null],
    ['b', 20, 5, null],
    ['c', 10, 1, null],
    ['d', 20, 4, null],
    ['e', 10, 2, null],
  ];
  return addSheet(subject, {
    blocks: [block('A1', [['FR-DE']]), block('A3', rows)],
    formats: [
      { area: area('A1'), style: 'title' },
      { area: area('A3:D3'), style: 'header' },
      { area: area('A4:C8'), style: 'input' },
      { area: area('A4:A8'), numberFormat: '@' },
      { area: area('C4:C8'), numberFormat: '0.00' },
      { area: area('D4:D8'), style: 'output', columnWidth: 160 },
    ],
    table: area('A3:D8'),
    freeze: { rows: 3, columns: 1 },
  });
}

export async function cellsOf({ workbook }: Subject, sheetId: string) {
  return (await workbook.read(sheetId))!.cells;
}

export async function columnOf({ user }: Subject, sheetName: string, address: string) {
  return (await user.read(sheetName, address)).flat();
}
