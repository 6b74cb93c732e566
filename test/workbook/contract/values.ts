import { describe, expect, test } from 'vitest';
import type { Subject } from '../harness/subject';
import { addSheet, area, block, cellsOf } from './fixtures';

const TRICKY_TEXTS = [
  ...[
    '=1+1',
    '+A',
    '-B',
    '@x',
    '007',
    '1-2',
    '12E3',
    '2027-03',
    '2027-03-01',
    '01:00',
    'TRUE',
    '12.50',
    '5%',
  ],
  ...["'quoted", '#N/A', ' padded ', 'Česko → Magyarország'],
];

export function valuesContract(subject: () => Subject): void {
  describe('values', () => {
    test('every kind of value is read back, in a rectangle from A1', async () => {
      const { id, name } = await addSheet(subject(), {
        blocks: [block('B2', [['text', -12.5, 0]]), block('B4', [[true, false]]), block('F9', [])],
        formats: [{ area: area('A1:H20'), style: 'input' }],
      });
      expect(await subject().workbook.read(id)).toEqual({
        id,
        name,
        cells: [
          [null, null, null, null],
          [null, 'text', -12.5, 0],
          [null, null, null, null],
          [null, true, false, null],
        ],
        hiddenRows: new Set(),
      });
    });

    test('an area is read by itself, blanks included', async () => {
      const { id } = await addSheet(subject(), { blocks: [block('B2', [['text', 5]])] });
      expect(await subject().workbook.readArea(id, area('A2:C3'))).toEqual([
        [null, 'text', 5],
        [null, null, null],
      ]);
    });

    test('an empty sheet has no rows', async () => {
      expect(await cellsOf(subject(), (await addSheet(subject())).id)).toEqual([]);
    });

    test.each(['General', '@', '0.00'])(
      'text stays text through two refreshes, under format %s',
      async (format) => {
        const rows = TRICKY_TEXTS.map((text) => [text]);
        const { id, name } = await addSheet(subject(), {
          blocks: [block('A1', rows)],
          formats: [{ area: area('A1:A30'), numberFormat: format }],
        });
        for (let refresh = 0; refresh < 2; refresh++) {
          const cells = (await cellsOf(subject(), id)) as string[][];
          expect(cells).toEqual(rows);
          await subject().workbook.write(id, [block('A1', cells)]);
        }
        expect(await subject().user.read(name, `A1:A${rows.length}`)).toEqual(rows);
      },
    );

    test('a text cell takes a number as a number, and still keeps what the user types as text', async () => {
      const { id, name } = await addSheet(subject(), {
        formats: [{ area: area('A1:A2'), numberFormat: '@' }],
      });
      await subject().workbook.write(id, [
        block('A1', [
          [7, 'x'],
          ['old', 'y'],
        ]),
      ]);
      await subject().user.type(name, 'A2', [['007', '007']]);
      expect(await cellsOf(subject(), id)).toEqual([
        [7, 'x'],
        ['007', 7],
      ]);
    });

    test('a value that has gone leaves an empty cell', async () => {
      const { id } = await addSheet(subject(), { blocks: [block('A1', [[1, 'x', { formula: '=1+1' }, 4]])] });
      await subject().workbook.write(id, [block('A1', [[null, null, null]])]);
      expect(await cellsOf(subject(), id)).toEqual([[null, null, null, 4]]);
      await subject().workbook.write(id, [block('A1', [[5, null, null, null]])]);
      expect(await cellsOf(subject(), id)).toEqual([[5]]);
    });

    test('formulas are live, and an error differs from text that looks like one', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addSheet(subject(), {
        blocks: [block('A1', [[10, { formula: '=SUM(A1,5)' }, { formula: '=A1/0' }, '#DIV/0!']])],
        // A format must not cost a cell its formula.
        formats: [
          { area: { row: 0, column: 1, rows: 1, columns: 2 }, style: 'output', numberFormat: '0.00' },
        ],
      });
      await user.type(name, 'A1', [[20]]);
      await workbook.calculate();
      expect(await cellsOf(subject(), id)).toEqual([[20, 25, { error: '#DIV/0!' }, '#DIV/0!']]);
    });

    test("the user's spilling formula is read to its end", async () => {
      const { id, name } = await addSheet(subject());
      await subject().user.type(name, 'A1', [['=SEQUENCE(3,2)']]);
      await subject().workbook.calculate();
      expect(await cellsOf(subject(), id)).toEqual([
        [1, 2],
        [3, 4],
        [5, 6],
      ]);
    });

    test('the sheet grows to fit, and refuses what is past the last row', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addSheet(subject());
      await workbook.write(id, [block('CA3000', [['far']])]);
      expect(await user.read(name, 'CA3000')).toEqual([['far']]);
      await expect(
        workbook.write(id, [block('A1', [[1]]), block('A1048576', [[1], [2]])]),
      ).rejects.toMatchObject({
        code: 'too-large',
      });
      expect(await user.read(name, 'A1')).toEqual([[null]]);
    });

    test('a year of quarter hours in 12 columns is written with progress and read back whole', async () => {
      const { id, name } = await addSheet(subject());
      const { progress, rowCount, wrongCells } = await subject().remote.run(async ({ workbook }, sheetId) => {
        const cells = Array.from({ length: 35_040 }, (_, row) =>
          Array.from({ length: 12 }, (_, column) =>
            column % 2 ? row + column / 4 : `Quarter hour ${row}/${column}`,
          ),
        );
        const progress: number[][] = [];
        await workbook.write(sheetId, [{ row: 0, column: 0, cells }], (...step) => progress.push(step));
        const read = (await workbook.read(sheetId))!.cells;
        const wrong = cells.flatMap((row, r) => row.filter((cell, c) => read[r]?.[c] !== cell));
        return { progress, rowCount: read.length, wrongCells: wrong.length };
      }, id);
      expect({ rowCount, wrongCells }).toEqual({ rowCount: 35_040, wrongCells: 0 });
      expect(await subject().user.read(name, 'K35040:L35040')).toEqual([
        ['Quarter hour 35039/10', 35_041.75],
      ]);
      const done = progress.map(([cells]) => cells!);
      expect(new Set(done).size).toBeGreaterThan(4);
      expect(done).toEqual(done.toSorted((a, b) => a - b));
      expect(progress.at(-1)).toEqual([420_480, 420_480]);
      await subject().user.deleteSheet(name);
    }, 180_000);
  });
}
