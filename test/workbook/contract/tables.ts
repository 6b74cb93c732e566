import { describe, expect, test } from 'vitest';
import type { Subject } from '../harness/subject';
import { addLadder, addSheet, block, cellsOf, columnOf } from './fixtures';

export function tableContract(subject: () => Subject): void {
  describe('tables', () => {
    test('under a filter each cell lands in its row, and the filter stays', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addLadder(subject());
      await user.filter(name, 'B', ['10']);
      await workbook.write(id, [block('D4', [['of a'], ['of b'], ['of c'], ['of d'], ['of e']])]);
      expect(await columnOf(subject(), name, 'D4:D8')).toEqual(['of a', 'of b', 'of c', 'of d', 'of e']);
      const content = (await workbook.read(id))!;
      expect(content.hiddenRows).toEqual(new Set([4, 6]));
      expect(content.cells[4]).toEqual(['b', 20, 5, 'of b']);
      await user.filter(name, 'B', null);
      await user.hideRow(name, 8);
      expect((await workbook.read(id))!.hiddenRows).toEqual(new Set([7]));
    });

    test('after a sort, rows are read in their new order', async () => {
      const { id, name } = await addLadder(subject());
      await cellsOf(subject(), id);
      await subject().user.sort(name, 'C', 'descending');
      const references = (await cellsOf(subject(), id)).map(([first]) => first);
      expect(references).toEqual(['FR-DE', null, 'Reference', 'b', 'd', 'a', 'e', 'c']);
    });

    test('inserted columns move cells and references, and widen the table', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addLadder(subject());
      await user.type(name, 'F1', [['=SUM(C4:C8)']]);
      await workbook.insertColumns(id, 2, 2);
      await workbook.write(id, [
        block('C3', [
          ['MW 2', 'Price 2'],
          [1, 100],
        ]),
      ]);
      await workbook.calculate();
      expect(await user.read(name, 'H1')).toEqual([[15]]);
      await user.sort(name, 'E', 'ascending');
      expect(await user.read(name, 'A3:F3')).toEqual([
        ['Reference', 'MW', 'MW 2', 'Price 2', 'Price', 'Status'],
      ]);
      expect(await user.read(name, 'A6:E6')).toEqual([['a', 10, 1, 100, 3]]);
    });

    test("the user's own column shifts what is read", async () => {
      const { id, name } = await addLadder(subject());
      await subject().user.insertColumn(name, 'B');
      await subject().user.type(name, 'B3', [['Note'], ['mine']]);
      expect((await cellsOf(subject(), id))[3]).toEqual(['a', 'mine', 10, 3, null]);
    });

    test('an extended table takes in the rows beneath it, and no cell moves', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addLadder(subject());
      await user.type(name, 'A10', [['f', 30, 9]]);
      await user.type(name, 'A14', [['below', '=C10*2']]);
      await workbook.calculate();
      const before = await cellsOf(subject(), id);
      await workbook.extendTable(id, 10);
      await workbook.extendTable(id, 5);
      await workbook.calculate();
      expect(await cellsOf(subject(), id)).toEqual(before);
      await user.sort(name, 'C', 'descending');
      expect(await columnOf(subject(), name, 'A4:A9')).toEqual(['f', 'b', 'd', 'a', 'e', 'c']);
      expect(await user.read(name, 'A14')).toEqual([['below']]);
    });

    test('extending leaves a filter as it is, and a sheet without a table too', async () => {
      const { workbook, user } = subject();
      const ladder = await addLadder(subject());
      await user.filter(ladder.name, 'B', ['10']);
      await workbook.extendTable(ladder.id, 12);
      expect((await workbook.read(ladder.id))!.hiddenRows).toEqual(new Set([4, 6]));
      const plain = await addSheet(subject(), { blocks: [block('A1', [[1], [2]])] });
      await workbook.extendTable(plain.id, 12);
      expect(await cellsOf(subject(), plain.id)).toEqual([[1], [2]]);
    });
  });
}
