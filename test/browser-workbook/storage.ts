import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { WorkbookError } from '../../addin/workbook/workbook';
import { addLadder, enter, openWorkbook, readCells, sheetNames, trader, type OpenPages } from './probe-page';

const problem = (page: Page) => page.locator('.workbook-problem').innerText();

const saveState = (page: Page, value: string) =>
  page.evaluate(
    (text) =>
      probe.workbook.saveState('key', text).then(
        () => 'saved',
        (error: unknown) => (error as WorkbookError).code,
      ),
    value,
  );

async function reload(page: Page) {
  await page.reload();
  await openWorkbook(page);
}

export function storageTests({ openTab, newProfile }: OpenPages) {
  test('a draft survives a reload straight after typing, with or without Enter', async () => {
    const page = await openTab();
    const id = await addLadder(page);
    await saveState(page, 'linked');
    await enter(page, '20');
    await page.keyboard.type('30');
    await reload(page);
    expect((await readCells(page, id))?.map(([mw]) => mw)).toEqual(['MW', 10, 20, 30]);
    expect(await page.evaluate(() => probe.workbook.loadState('key'))).toBe('linked');
    const table = () =>
      window.univerAPI.getActiveWorkbook()!.getSheetByName('Ladder')!.getFilter()!.getRange().getA1Notation();
    expect(await page.evaluate(table)).toBe('A1:C6');
  });

  test('each user of each server has a workbook of their own, and the one left is refused', async () => {
    const page = await openTab();
    const id = await addLadder(page);
    await page.keyboard.type('20');
    const left = await page.evaluateHandle(() => probe.workbook);
    for (const other of [null, { ...trader, userId: 'operator' }, { ...trader, serverId: 'server-2' }]) {
      await openWorkbook(page, other);
      expect(await sheetNames(page)).toEqual(['Welcome']);
    }
    await expect(left.evaluate((workbook) => workbook.sheets())).rejects.toThrow('has been closed');
    await openWorkbook(page, trader);
    await page.evaluate((sheet) => probe.workbook.show(sheet, { row: 3, column: 0 }), id);
    await enter(page, '=A3+1');
    await page.evaluate(() => probe.workbook.calculate());
    expect((await readCells(page, id))?.map(([mw]) => mw)).toEqual(['MW', 10, 20, 21]);
  });

  test('a second tab of the same user takes the draft over, and the first can take it back', async () => {
    const profile = await newProfile();
    const first = await openTab(profile);
    const id = await addLadder(first);
    await enter(first, '20');
    const second = await openTab(profile);
    await expect.poll(() => problem(first)).toContain('open in another tab');
    await expect(readCells(first, id)).rejects.toThrow('another tab');

    await second.evaluate((sheet) => probe.workbook.show(sheet, { row: 3, column: 0 }), id);
    await enter(second, '30');
    await Promise.all([
      first.waitForEvent('load'),
      first.getByRole('button', { name: 'Use it here' }).click(),
    ]);
    await openWorkbook(first);
    expect((await readCells(first, id))?.map(([mw]) => mw)).toEqual(['MW', 10, 20, 30]);
    await expect.poll(() => problem(second)).toContain('open in another tab');
  });

  test('two tabs can be two users', async () => {
    const profile = await newProfile();
    const first = await openTab(profile);
    await first.evaluate(() => probe.host.storage.set('token', 'of the trader'));
    const second = await openTab(profile, { ...trader, userId: 'operator' });
    expect(await second.evaluate(() => probe.host.storage.get('token'))).toBeNull();
    expect([await saveState(first, 'a'), await saveState(second, 'b')]).toEqual(['saved', 'saved']);
    expect(await first.evaluate(() => probe.workbook.loadState('key'))).toBe('a');
  });

  test('full storage is shown until a save succeeds, and nothing is lost meanwhile', async () => {
    const page = await openTab();
    const id = await addLadder(page);
    const restore = await page.evaluateHandle(() => {
      const put = Object.getOwnPropertyDescriptor(IDBObjectStore.prototype, 'put')!;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
      return () => void Object.defineProperty(IDBObjectStore.prototype, 'put', put);
    });
    await enter(page, '20');
    await expect.poll(() => problem(page)).toContain('storage is full');
    expect(await saveState(page, 'kept')).toBe('storage-failed');

    await restore.evaluate((run) => run());
    await enter(page, '30');
    await expect.poll(() => problem(page)).toBe('');
    await reload(page);
    expect((await readCells(page, id))?.map(([mw]) => mw)).toEqual(['MW', 10, 20, 30]);
    expect(await page.evaluate(() => probe.workbook.loadState('key'))).toBe('kept');
  });

  test('with storage blocked the workbook works, and says at once that it is not saved', async () => {
    const profile = await newProfile();
    await profile.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
    });
    const page = await openTab(profile);
    await expect.poll(() => problem(page)).toContain('not being saved. Access is denied.');
    expect((await readCells(page, await addLadder(page)))?.[1]).toEqual([10, 5, null]);
  });

  test('a workbook in a later format is left as it is', async () => {
    const page = await openTab();
    await openWorkbook(page, null);
    const store = await page.evaluateHandle(async () => {
      const result = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('tieline'));
      const open = () => database.transaction('workbooks', 'readwrite').objectStore('workbooks');
      await result(open().clear());
      await result(open().put({ format: 2, content: 'from the future' }, ['server-1', 'trader', 5]));
      return () => result<unknown[]>(open().getAll());
    });
    await openWorkbook(page);
    await addLadder(page);
    await expect.poll(() => problem(page)).toContain('A newer Tieline saved');
    expect(await store.evaluate((all) => all())).toEqual([{ format: 2, content: 'from the future' }]);
  });
}
