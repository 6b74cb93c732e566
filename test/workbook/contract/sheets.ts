import { describe, expect, test } from 'vitest';
import { eventually, type Subject } from '../harness/subject';
import { addLadder, addSheet, area, at, block, cellsOf } from './fixtures';

export function sheetsContract(subject: () => Subject): void {
  describe('sheets', () => {
    test('a new sheet comes last, under a legal and free name, and is not activated', async () => {
      const { workbook, user } = subject();
      const active = await workbook.activeSheetId();
      const layout = { name: 'FR/DE [2027]', blocks: [block('A1', [['MW']])], table: area('A1:A2') };
      const added = [await addSheet(subject(), layout), await addSheet(subject(), layout)];
      expect((await user.sheetNames()).slice(-2)).toEqual(['FR-DE 2027', 'FR-DE 2027 (2)']);
      expect((await workbook.sheets()).slice(-2)).toEqual(added);
      expect(await workbook.activeSheetId()).toBe(active);
    });

    test('adding reports its progress', async () => {
      const progress = await subject().remote.run(async ({ workbook }) => {
        const steps: number[][] = [];
        const blocks = [{ row: 0, column: 0, cells: [[1, 2, 3]] }];
        await workbook.addSheet({ name: 'Progress', blocks, formats: [] }, (...step) => steps.push(step));
        return steps;
      });
      expect(progress.at(-1)).toEqual([3, 3]);
    });

    test('an id survives renaming, and the old name can be used again', async () => {
      const layout = { name: 'MAR27', blocks: [block('A1', [['MW'], [1]])], table: area('A1:A2') };
      const { id } = await addSheet(subject(), layout);
      await subject().user.renameSheet('MAR27', "Trader's own");
      expect((await addSheet(subject(), layout)).name).toBe('MAR27');
      await subject().workbook.write(id, [block('A2', [[2]])]);
      expect(await subject().workbook.read(id)).toMatchObject({ name: "Trader's own", cells: [['MW'], [2]] });
    });

    test('a deleted sheet reads as null, and every other call says that it is missing', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addLadder(subject());
      await workbook.read(id);
      await user.deleteSheet(name);
      expect(await workbook.read(id)).toBeNull();
      const calls = [
        () => workbook.write(id, [block('A1', [[1]])]),
        () => workbook.format(id, [{ area: area('A1'), style: 'note' }]),
        () => workbook.insertColumns(id, 1, 1),
        () => workbook.extendTable(id, 20),
        () => workbook.markFaults(id, [area('A1')], []),
        () => workbook.show(id),
      ];
      for (const call of calls) {
        await expect(call()).rejects.toMatchObject({ name: 'WorkbookError', code: 'sheet-missing' });
      }
    });

    test('showing activates the sheet and selects the cell', async () => {
      const { workbook, user } = subject();
      const [first, second] = [await addLadder(subject()), await addLadder(subject())];
      await workbook.show(first.id, at('C150'));
      expect(await user.selection()).toEqual({ sheetName: first.name, address: 'C150' });
      await workbook.show(second.id);
      expect((await user.selection()).sheetName).toBe(second.name);
      expect(await workbook.activeSheetId()).toBe(second.id);
    });

    test('the active cell is the one that the user has selected, or the first of a range', async () => {
      const { workbook, user } = subject();
      const [first, second] = [await addLadder(subject()), await addLadder(subject())];
      await user.select(first.name, 'C7');
      expect(await workbook.activeCell()).toEqual({ sheetId: first.id, row: 6, column: 2 });
      await user.select(second.name, 'B3:D9');
      expect(await workbook.activeCell()).toEqual({ sheetId: second.id, row: 2, column: 1 });
      expect(await workbook.selection()).toEqual({
        sheetId: second.id,
        row: 2,
        column: 1,
        rows: 7,
        columns: 3,
      });
    });

    test('a new workbook counts dates from 1900', async () => {
      expect(await subject().workbook.dateSystem()).toBe(1900);
    });
  });
}

export function hostContract(subject: () => Subject): void {
  describe('the host', () => {
    test('the colour scheme follows the theme', async () => {
      const { remote, user } = subject();
      expect(await remote.run(({ host }) => host.colorScheme())).toBe('light');
      await user.useDarkTheme();
      await eventually(() => remote.run(({ schemes }) => schemes)).toEqual(['dark']);
      await user.useDarkTheme(false);
    });

    test('state, private storage and sheet ids survive a reload', async () => {
      const { workbook, remote, reload } = subject();
      const { id } = await addSheet(subject(), { blocks: [block('A1', [['007', 5]])] });
      const state = { sheets: [{ id, gate: '2027-03-01T09:00:00.000Z', version: null }] };
      expect((await workbook.loadState('links')) ?? null).toBeNull();
      await workbook.saveState('links', state);
      await remote.run(({ host }) => host.storage.set('token', 'secret'));
      await reload();
      expect(await workbook.loadState('links')).toEqual(state);
      expect(await cellsOf(subject(), id)).toEqual([['007', 5]]);
      expect(await remote.run(({ host }) => host.storage.get('token'))).toBe('secret');
    });
  });
}
