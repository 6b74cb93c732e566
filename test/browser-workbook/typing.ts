import { expect, test } from 'vitest';
import { addLadder, enter, readCells, type OpenPages } from './probe-page';

export function typingTests({ newWorkbook, openTab }: OpenPages) {
  test('writing, marking and formatting leave the cell being typed in alone', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await page.keyboard.type('12');
    await page.evaluate(async (sheet) => {
      const area = { row: 1, column: 0, rows: 5, columns: 2 };
      await probe.workbook.write(sheet, [{ row: 1, column: 2, cells: [['Draft'], ['Incomplete']] }]);
      await probe.workbook.write(sheet, [{ row: 2000, column: 30, cells: [[null]] }]);
      await probe.workbook.markFaults(sheet, [area], [{ row: 2, column: 0 }]);
      await probe.workbook.format(sheet, [{ area, numberFormat: '0.00', columnWidth: 120 }]);
      await probe.workbook.extendTable(sheet, 20);
      await probe.workbook.addSheet({ name: 'Other', blocks: [], formats: [] });
    }, id);
    await enter(page, '.5');
    expect((await readCells(page, id))?.slice(1)).toEqual([
      [10, 5, 'Draft'],
      [12.5, null, 'Incomplete'],
    ]);
  });

  test('undo takes back the user’s entry and none of our writes', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await enter(page, '20');
    await page.evaluate(
      (sheet) => probe.workbook.write(sheet, [{ row: 1, column: 2, cells: [['Draft']] }]),
      id,
    );
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press('ControlOrMeta+z');
    await expect
      .poll(() => readCells(page, id))
      .toEqual([
        ['MW', 'Price', 'Status'],
        [10, 5, 'Draft'],
      ]);
  });

  test('editing the selected cell starts from what we last wrote there', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await page.evaluate((sheet) => probe.workbook.write(sheet, [{ row: 2, column: 0, cells: [[3]] }]), id);
    await page.keyboard.press('F2');
    await enter(page, '0');
    expect((await readCells(page, id))?.[2]?.[0]).toBe(30);
  });

  test('calculate waits for an open edit, says so, and then has the typed value', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await page.keyboard.type('=A2*3+0');
    const value = page.evaluate(async (sheet) => {
      await probe.workbook.calculate();
      return (await probe.workbook.read(sheet))?.cells[2]?.[0];
    }, id);
    const waits = () =>
      page.evaluate(() => probe.events.flatMap((event) => ('waiting' in event ? event.waiting : [])));
    await expect.poll(waits).toEqual([true]);
    await page.keyboard.press('Enter');
    expect(await value).toBe(30);
    expect(await waits()).toEqual([true, false]);
  });

  test('a click in the pane keeps what was being typed', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await page.keyboard.type('25');
    await page.getByLabel('Name', { exact: true }).click();
    await page.keyboard.type('7');
    await page.evaluate(() => probe.workbook.calculate());
    expect((await readCells(page, id))?.[2]?.[0]).toBe(25);
    expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('7');
  });

  test('a click on the grid takes the keyboard from the pane', async () => {
    const page = await newWorkbook();
    await page.locator('canvas[id^=univer-sheet-main]').click();
    await enter(page, 'here');
    const id = await page.evaluate(() => probe.workbook.activeSheetId());
    expect((await readCells(page, id))?.flat()).toContain('here');
  });

  test('the pane’s field keeps the focus and gets every key, the spreadsheet’s shortcuts too', async () => {
    const page = await openTab();
    const field = page.getByLabel('Name', { exact: true });
    await page.keyboard.type('abc');
    expect(await field.inputValue()).toBe('abc');
    const id = await addLadder(page);
    await enter(page, '20');
    await field.click();
    await page.evaluate((sheet) => probe.workbook.write(sheet, [{ row: 3, column: 0, cells: [[1]] }]), id);
    const keys = ['End', 'Backspace', 'ArrowLeft', 'Delete', 'ControlOrMeta+z', 'ControlOrMeta+a'];
    for (const key of [...keys, 'ControlOrMeta+c', 'End', 'ControlOrMeta+v']) await page.keyboard.press(key);
    await expect.poll(() => field.inputValue()).toBe('abab');
    expect((await readCells(page, id))?.map(([mw]) => mw)).toEqual(['MW', 10, 20, 1]);
  });

  test('Tab moves to the next cell, although Fluent UI watches that key too', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await page.keyboard.type('20');
    await page.keyboard.press('Tab');
    await enter(page, '7.5');
    expect((await readCells(page, id))?.[2]).toEqual([20, 7.5, null]);
  });

  test('the user sorts from a header’s button, and types on', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await enter(page, '3');
    // The right end of A1, past the row numbers and below the column letters.
    await page.locator('canvas[id^=univer-sheet-main]').click({ position: { x: 125, y: 32 } });
    await page.getByText('Ascending', { exact: true }).click();
    const firstColumn = async () => (await readCells(page, id))?.map(([mw]) => mw);
    await expect.poll(firstColumn).toEqual(['MW', 3, 10]);
    await page.locator('canvas[id^=univer-sheet-main]').click({ position: { x: 80, y: 104 } });
    await enter(page, '8');
    expect(await firstColumn()).toEqual(['MW', 3, 10, 8]);
  });

  test('F6 moves between the grid and the pane', async () => {
    const page = await newWorkbook();
    const id = await addLadder(page);
    await page.keyboard.press('F6');
    await page.keyboard.press('Tab');
    await page.keyboard.type('pane');
    await page.keyboard.press('F6');
    await enter(page, '40');
    expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('pane');
    expect((await readCells(page, id))?.[2]?.[0]).toBe(40);
  });
}
