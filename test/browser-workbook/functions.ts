import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { CellInput } from '../../addin/workbook/workbook';
import { addLadder, openWorkbook, readCells, type OpenPages } from './probe-page';

async function calculate(page: Page, cells: CellInput[][]) {
  const id = await addLadder(page, { name: 'Formulas', blocks: [{ row: 0, column: 0, cells }], formats: [] });
  await page.evaluate(() => probe.workbook.calculate());
  return id;
}

export function functionTests({ newWorkbook, openTab }: OpenPages) {
  test('arguments arrive as cells: blanks, text and errors are told apart', async () => {
    const page = await newWorkbook();
    const id = await calculate(page, [
      [0, null, '007', true, { formula: '=1/0' }, '#N/A'],
      [
        { formula: '=TIELINE.ARGUMENTS(A1:F1)' },
        { formula: '=TIELINE.ARGUMENTS(C1,B1,"1-2")' },
        { formula: '=TIELINE.ARGUMENTS(5,,E1)' },
        { formula: '=TIELINE.ARGUMENTS(A1,A1:B1)' },
        { formula: '=TIELINE.ARGUMENTS()' },
        null,
      ],
    ]);
    expect((await readCells(page, id))?.[1]).toEqual([
      '[[[0,null,"007",true,{"error":"#DIV/0!"},"#N/A"]],null,null]',
      '[[["007"]],null,"1-2"]',
      '[[[5]],null,{"error":"#DIV/0!"}]',
      { error: '#VALUE!' },
      { error: '#VALUE!' },
      null,
    ]);
  });

  test('a slow function spills, is waited for, and spills again after a reload', async () => {
    const page = await openTab();
    const id = await calculate(page, [
      [{ formula: '=SUM(TIELINE.SLOW_TABLE(4))+B1' }, { formula: '=TIELINE.SLOW_TABLE(3)' }],
    ]);
    const expected = [
      [7, 3, '007', true],
      [null, null, '#N/A', 0],
    ];
    expect(await readCells(page, id)).toEqual(expected);
    await page.reload();
    await openWorkbook(page);
    await page.evaluate(() => probe.workbook.calculate());
    expect(await readCells(page, id)).toEqual(expected);
  });

  test('an error says why while its cell is selected', async () => {
    const page = await newWorkbook();
    const id = await calculate(page, [[{ formula: '=TIELINE.NO_PRICE()' }, { formula: '=IFNA(A1,"open")' }]]);
    expect(await readCells(page, id)).toEqual([[{ error: '#N/A' }, 'open']]);
    const note = () => page.locator('.workbook-note').innerText();
    await page.evaluate((sheet) => probe.workbook.show(sheet, { row: 0, column: 0 }), id);
    await expect.poll(note).toBe('#N/A: The auction is still open.');
    await page.keyboard.press('ArrowRight');
    await expect.poll(note).toBe('');
  });

  test('a stream updates its cells, follows them, and ends when none wants it', async () => {
    const page = await newWorkbook();
    const live = { formula: '=TIELINE.LIVE(A1)' };
    const id = await calculate(page, [['gate', live, { formula: '=B1&"!"' }, live]]);
    const topics = () => page.evaluate(() => [...probe.streams.keys()]);
    const write = (cells: CellInput[][]) =>
      page.evaluate(([sheet, row]) => probe.workbook.write(sheet, [{ row: 0, column: 0, cells: row }]), [
        id,
        cells,
      ] as const);
    expect(await readCells(page, id)).toEqual([['gate', 'first', 'first!', 'first']]);

    await page.evaluate((sheet) => probe.workbook.insertColumns(sheet, 1, 1), id);
    await page.evaluate(() => probe.workbook.calculate());
    await page.evaluate(() => probe.streams.get('gate')!('closed'));
    await expect.poll(() => readCells(page, id)).toEqual([['gate', null, 'closed', 'closed!', 'closed']]);

    await write([['price']]);
    await expect.poll(topics).toEqual(['price']);
    await write([[null, null, null, null, null]]);
    await expect.poll(topics).toEqual([]);

    await write([['gate', live]]);
    await expect.poll(topics).toEqual(['gate']);
    await openWorkbook(page, null);
    expect(await topics()).toEqual([]);
  });

  test('typing a function shows its help', async () => {
    const page = await newWorkbook();
    await addLadder(page);
    await page.keyboard.type('=TIELINE.ARG');
    await expect.poll(() => page.getByText('Shows what a function is given.').count()).toBeGreaterThan(0);
    await page.keyboard.type('UMENTS(');
    await expect.poll(() => page.getByText('Any range at all.').count()).toBeGreaterThan(0);
  });
}
