import { describe, expect, test } from 'vitest';
import { eventually, type Subject } from '../harness/subject';
import type { SheetUser } from '../sheet-user';
import { addLadder, at, cellsOf } from './fixtures';

const ACTIONS: [string, (user: SheetUser, sheetName: string) => Promise<void>][] = [
  ['typing', (user, name) => user.type(name, 'B4', [[11]])],
  ['sorting', (user, name) => user.sort(name, 'C', 'ascending')],
  ['filtering', (user, name) => user.filter(name, 'B', ['10'])],
  ['hiding a row', (user, name) => user.hideRow(name, 5)],
  ['inserting a column', (user, name) => user.insertColumn(name, 'A')],
  ['deleting a sheet', (user, name) => user.deleteSheet(name)],
];

export function eventsContract(subject: () => Subject): void {
  /** Forgets the events of setting up, once a calculation and a read have brought no new one. */
  async function quiet(sheetId: string): Promise<void> {
    const { workbook, remote } = subject();
    await eventually(async () => {
      await workbook.calculate();
      await workbook.read(sheetId);
      return remote.takeEvents();
    }).toEqual([]);
  }
  const events = () => subject().remote.run((harness) => harness.events);

  describe('events', () => {
    test.each(ACTIONS)('%s is a change', async (_, act) => {
      const { id, name } = await addLadder(subject());
      await quiet(id);
      await act(subject().user, name);
      await eventually(events).toContainEqual({ type: 'changed' });
    });

    test('going to a sheet names it', async () => {
      const { id, name } = await addLadder(subject());
      await subject().user.select(name, 'B5');
      await eventually(events).toContainEqual({ type: 'activated', sheetId: id });
    });

    test('a listener that has unsubscribed hears no more', async () => {
      const { id } = await addLadder(subject());
      await quiet(id);
      const heard = await subject().remote.run(async ({ workbook }, sheetId) => {
        let count = 0;
        workbook.subscribe(() => count++)();
        const changed = new Promise((resolve) => workbook.subscribe(resolve));
        await workbook.write(sheetId, [{ row: 0, column: 0, cells: [['new']] }]);
        await changed;
        return count;
      }, id);
      expect(heard).toBe(0);
    });

    test('a call waits while the user types in a cell, and says so', async () => {
      const { workbook, user } = subject();
      const { id, name } = await addLadder(subject());
      await quiet(id);
      await user.startEditing(name, 'B4');
      const shown = workbook.show(id, at('C8'));
      const waits = async () =>
        (await events()).flatMap((e) => (e.type === 'waiting-for-edit' ? e.waiting : []));
      await eventually(waits).toEqual([true]);
      expect((await user.selection()).address).toBe('B4');
      await user.endEditing(99);
      await shown;
      expect(await waits()).toEqual([true, false]);
      expect((await user.selection()).address).toBe('C8');
      expect((await cellsOf(subject(), id))[3]![1]).toBe(99);
    });
  });
}
