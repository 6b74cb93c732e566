import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { assess } from '../../addin/sheets/ladder/assess';
import { ladderLayout } from '../../addin/sheets/ladder/layout';
import { Painter } from '../../addin/sheets/ladder/paint';
import { readLadderTable } from '../../addin/sheets/ladder/read';
import { readRivals } from '../../addin/sheets/rivals/layout';
import { cellAddress } from '../../addin/workbook/address';
import type { Workbook } from '../../addin/workbook/workbook';
import type { Ladder } from '../../shared/api/ladders';
import { specify } from '../../shared/auction/specification';
import type { OfficeHostOptions } from '../office-host/options';
import { openInOfficeHost } from '../office-host/open-in-office-host';
import { auctionOf } from '../support/auctions';
import { addLadder, addSheet, area, at, block, cellsOf } from './contract/fixtures';
import { Remote } from './harness/remote';
import { eventually, openExcel, useSite, type ExcelSubject } from './harness/subject';

const site = useSite('excel');
let excel: ExcelSubject;

function useExcel(options?: OfficeHostOptions) {
  beforeAll(async () => {
    excel = await openExcel(site, options);
  });
  afterEach(async () => {
    expect(await excel.problems()).toEqual([]);
  });
  afterAll(() => excel.page.context().close());
}

async function roundTrips(action: () => Promise<unknown>) {
  const count = async () => (await excel.batches()).filter(({ isCleanUp }) => !isCleanUp).length;
  const before = await count();
  await action();
  return (await count()) - before;
}

async function expectFailure(call: Promise<unknown>, code: string, remedy: RegExp) {
  await expect(call).rejects.toMatchObject({
    name: 'WorkbookError',
    code,
    message: expect.stringMatching(remedy) as string,
  });
}

async function expectWriteToWaitForEdit() {
  const { id, name } = await addSheet(excel);
  await excel.user.startEditing(name, 'A1');
  const calls = Promise.all([
    excel.workbook.insertColumns(id, 0, 1),
    excel.workbook.write(id, [block('A1', [[1]])]),
  ]);
  await eventually(() => excel.remote.takeEvents()).toContainEqual({
    type: 'waiting-for-edit',
    waiting: true,
  });
  await excel.user.endEditing('typed');
  await calls;
  expect(await cellsOf(excel, id)).toEqual([[1, 'typed']]);
}

describe('in an ordinary Excel', () => {
  useExcel();

  test('a refresh takes one round trip to read, two to write and one to find no mark changed', async () => {
    const { workbook } = excel;
    const { id } = await addLadder(excel);
    await workbook.read(id);
    expect(await roundTrips(() => workbook.read(id))).toBe(1);
    const blocks = ['D4', 'D6', 'D8'].map((cell) => block(cell, [['Draft']]));
    expect(await roundTrips(() => workbook.write(id, blocks))).toBe(2);
    expect(await roundTrips(() => workbook.write(id, []))).toBe(0);
    expect(await roundTrips(() => workbook.markFaults(id, [area('A4:C8')], []))).toBe(1);
  });

  test('long texts are written and read in pieces that fit, and one too long is refused', async () => {
    const { id } = await addSheet(excel, { blocks: [block('A200', [['end']])] });
    await excel.workbook.read(id);
    const lengths = await excel.remote.run(async ({ workbook }, sheetId) => {
      const cells = Array.from({ length: 70 }, () => ['€'.repeat(32_767)]);
      await workbook.write(sheetId, [{ row: 0, column: 0, cells }]);
      return (await workbook.read(sheetId))!.cells.slice(0, 70).map(([text]) => (text as string).length);
    }, id);
    expect(lengths).toEqual(Array(70).fill(32_767));
    await expectFailure(excel.workbook.write(id, [block('B2', [['x'.repeat(32_768)]])]), 'too-large', /B2/);
  });

  test('a ladder of 5,000 bids takes statuses and marks with every other row filtered out', async () => {
    const { workbook, user } = excel;
    const rows = Array.from({ length: 5000 }, (_, index) => [index % 2]);
    const { id, name } = await addSheet(excel, {
      blocks: [block('A1', [['MW', 'Status']])],
      table: area('A1:B2'),
    });
    await workbook.extendTable(id, 5000);
    expect(await user.tableAddress(name)).toBe('A1:B5001');
    await workbook.write(id, [block('A2', rows)]);
    await user.filter(name, 'A', ['0']);
    const statuses = rows.map((_, index) => [`of ${index}`]);
    await workbook.write(id, [block('B2', statuses)]);
    await workbook.markFaults(
      id,
      [area('A2:A5001')],
      rows.map((_, index) => ({ row: index + 1, column: 0 })),
    );
    expect((await cellsOf(excel, id)).slice(1).map(([, status]) => [status])).toEqual(statuses);
    expect(await user.fill(name, 'A5001')).toBe('#FFC7CE');
  }, 180_000);

  test('a stray value far away is named instead of read', async () => {
    const { id, name } = await addSheet(excel);
    await excel.user.type(name, 'ZZ8000', [['stray']]);
    await expectFailure(excel.workbook.read(id), 'too-large', /ZZ8000.*Clear/);
  });

  test('so is one in the last column, since whole rows read as null', async () => {
    const { id, name } = await addSheet(excel);
    await excel.user.type(name, 'XFD2', [['stray']]);
    await expectFailure(excel.workbook.read(id), 'too-large', /XFD2.*Clear/);
  });

  test('merged cells beneath a table are named as what keeps it from growing', async () => {
    const { id, name } = await addLadder(excel);
    await excel.user.merge(name, 'C12:F12');
    await expectFailure(excel.workbook.extendTable(id, 20), 'host-failed', /merged cells.*Unmerge/i);
  });

  test('many cell functions that ask for the date system share one round trip', async () => {
    const ask = () =>
      excel.remote.run(({ workbook }) =>
        Promise.all(Array.from({ length: 50 }, () => workbook.dateSystem())),
      );
    expect(await roundTrips(ask)).toBe(1);
    expect(await ask()).toEqual(Array(50).fill(1900));
  });

  test("what a co-author's add-in has saved is seen, and outlives our next save", async () => {
    await excel.user.saveSettingAsCoAuthor('theirs', JSON.stringify({ sheet: 'x' }));
    await eventually(() => excel.workbook.loadState('theirs')).toEqual({ sheet: 'x' });
    await excel.workbook.saveState('ours', 1);
    await excel.reload();
    expect(await excel.workbook.loadState('theirs')).toEqual({ sheet: 'x' });
  });

  test("two co-authors' panes that disagree stop overwriting each other's statuses", async () => {
    const auction = auctionOf('cz-at-2010', 'AT-CZ', '2027-03');
    const specification = specify(auction);
    const { id, name } = await excel.workbook.addSheet(ladderLayout(auction));
    const read = async () => readLadderTable((await excel.workbook.read(id))!, specification);
    const { table, steps } = await read();
    await excel.user.type(name, cellAddress({ row: table.headerRow + 1, column: steps[0]!.mw }), [[10, 5]]);
    const pane = (ladder?: Ladder) => {
      const painter = new Painter(excel.workbook as Workbook);
      return async () => {
        const sheet = await read();
        await painter.paint(
          sheet,
          assess(specification, sheet, readRivals(null, specification), { auction, ladder }),
        );
      };
    };
    // One of them cannot reach the server.
    const [ours, theirs] = [pane({ version: 0, receipt: null, bids: [] }), pane()];
    // Their pane makes the same write three times.
    for (const paint of [ours, theirs, ours, theirs, ours, theirs, ours]) await paint();
    const before = await cellsOf(excel, id);
    await expect(theirs()).rejects.toThrow(/co-author/);
    expect(await cellsOf(excel, id)).toEqual(before);

    await excel.user.type(name, cellAddress({ row: table.headerRow + 2, column: steps[0]!.mw }), [[20, 4]]);
    await expect(theirs()).resolves.toBeUndefined();
  });

  test('a number that JSON cannot carry does not leave the old value', async () => {
    const { id } = await addSheet(excel, { blocks: [block('A1', [[5]])] });
    await excel.workbook.write(id, [block('A1', [[NaN]])]);
    expect(await cellsOf(excel, id)).toEqual([[{ error: '#NUM!' }]]);
  });

  test('protection is explained, and a protected sheet can still be read', async () => {
    const { workbook, user } = excel;
    const { id, name } = await addLadder(excel);
    await user.protect(name);
    await expectFailure(
      workbook.write(id, [block('D4', [['x']])]),
      'sheet-protected',
      /Test.*Unprotect Sheet/,
    );
    await expectFailure(workbook.markFaults(id, [], [at('B4')]), 'sheet-protected', /Unprotect Sheet/);
    expect((await cellsOf(excel, id))[3]).toEqual(['a', 10, 3, null]);
    await user.protectWorkbook();
    await expectFailure(addSheet(excel), 'sheet-protected', /Protect Workbook/);
    await user.protectWorkbook(false);
  });

  test('with another workbook in front, the user is told to click this one', async () => {
    const { id } = await addSheet(excel);
    await excel.user.switchToOtherWorkbook();
    await expectFailure(excel.workbook.show(id), 'host-failed', /Click a cell of this workbook/);
    await excel.user.switchToOtherWorkbook(false);
  });

  test('a sheet that cannot be finished is not left behind', async () => {
    const before = await excel.user.sheetNames();
    await expectFailure(
      addSheet(excel, { blocks: [block('A1', [[1, 2], [3]])] }),
      'host-failed',
      /Try again/,
    );
    expect(await excel.user.sheetNames()).toEqual(before);
  });

  test('calculating works under manual calculation', async () => {
    const { id, name } = await addSheet(excel, { blocks: [block('A1', [[1, { formula: '=A1*2' }]])] });
    await excel.workbook.calculate();
    await excel.user.useManualCalculation();
    await excel.user.type(name, 'A1', [[5]]);
    expect(await cellsOf(excel, id)).toEqual([[5, 2]]);
    await excel.workbook.calculate();
    expect(await cellsOf(excel, id)).toEqual([[5, 10]]);
    await excel.user.useManualCalculation(false);
  });

  test('calls wait for a cell edit, and then run once and in order', expectWriteToWaitForEdit);

  test('a pane that opens during a cell edit says that it waits, and hears the edit end', async () => {
    await excel.user.startEditing('Sheet1', 'A1');
    await excel.reload();
    await eventually(() => excel.remote.takeEvents()).toEqual([{ type: 'waiting-for-edit', waiting: true }]);
    await excel.user.endEditing();
    await excel.workbook.sheets();
    await excel.user.type('Sheet1', 'A1', [[1]]);
    await eventually(() => excel.remote.takeEvents()).toContainEqual({ type: 'changed' });
  });

  test("a cell function's error carries its message, and a stream starts again after a reload", async () => {
    const { user, remote } = excel;
    const { name } = await addSheet(excel);
    await user.type(name, 'A1', [['=TIELINE.FAIL("late")', '=TIELINE.TICKER(1)', '=TIELINE.TICKER("gate")']]);
    await eventually(() => user.errorMessage(name, 'A1')).toBe('The auction is still open.');
    await eventually(() => user.errorMessage(name, 'B1')).toBe('Give a name.');
    await excel.reload();
    await eventually(() => remote.run(({ streams }) => [...streams.keys()])).toEqual(['gate']);
  });
});

describe('in an Excel with other habits', () => {
  useExcel({
    dateSystem: 1904,
    blankArgument: 0,
    cellEditCode: 'InvalidOperation',
    canDelay: false,
    darkTheme: true,
  });

  test('the 1904 system is found, in which 44985 is 1 March 2027', async () => {
    expect(await excel.workbook.dateSystem()).toBe(1904);
    await excel.user.type('Sheet1', 'A1', [['2027-03-01', '=DATE(2027,3,1)']]);
    expect(await excel.user.read('Sheet1', 'A1:B1')).toEqual([[44_985, 44_985]]);
  });

  test(
    'calls wait for a cell edit under the other error code, and without the delay',
    expectWriteToWaitForEdit,
  );

  test('an empty cell reaches a function as 0', async () => {
    await excel.user.type('Sheet1', 'A2', [['=TIELINE.ARGUMENTS(B2)']]);
    await eventually(() => excel.user.read('Sheet1', 'A2')).toEqual([['got [0,null]']]);
  });

  test('the pane starts dark', async () => {
    expect(await excel.remote.run(({ host }) => host.colorScheme())).toBe('dark');
  });
});

describe('in a read-only workbook', () => {
  useExcel({ readOnly: true });

  test('every change is refused with the remedy', async () => {
    const id = await excel.workbook.activeSheetId();
    await expectFailure(addSheet(excel), 'read-only', /Enable editing/);
    await expectFailure(excel.workbook.write(id, [block('A1', [[1]])]), 'read-only', /Enable editing/);
    await expectFailure(excel.workbook.saveState('links', 1), 'read-only', /Enable editing/);
  });
});

describe('starting', () => {
  test('an old Excel is told what is needed, and a page without office.js what to check', async () => {
    const { pane, page } = await openInOfficeHost(await site.newContext(), site.url, { excelApi: '1.11' });
    await expect(new Remote(pane).takeEvents()).rejects.toThrow(/too old.*Excel 2021/);
    await pane.goto(`${site.url}without-office-js`);
    await expect(new Remote(pane).takeEvents()).rejects.toThrow(/Office.js did not load/);
    // Outside the frame, office.js finds no Excel.
    await page.evaluate(() => sessionStorage.clear());
    await page.goto(site.url);
    await expect(new Remote(page.mainFrame()).takeEvents()).rejects.toThrow(/Open it from Excel/);
  });
});
