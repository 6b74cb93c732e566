import { beforeAll, describe, expect, test } from 'vitest';
import { addLadder, addSheet } from '../workbook/contract/fixtures';
import { eventually, openExcel, useSite, type ExcelSubject } from '../workbook/harness/subject';

// Naive Office.js code must fail here as it is reported to fail in Excel, or passing on this host proves nothing.

const site = useSite('excel');
let excel: ExcelSubject;

beforeAll(async () => {
  excel = await openExcel(site);
});

/** Runs `action` in the pane, in one batch. Gives what it loaded, or the code of the error. */
async function run<A = undefined>(
  sheetName: string,
  action: (sheet: Excel.Worksheet, argument: A) => unknown,
  argument?: A,
): Promise<unknown> {
  const inPane = await excel.pane.evaluateHandle<{ action: typeof action }>(
    `({ action: ${String(action)} })`,
  );
  return inPane.evaluate(
    (holder, [name, given]) =>
      Excel.run(async (context) => {
        const sheet = context.workbook.worksheets.getItem(name);
        const result = holder.action(sheet, given as A);
        await context.sync();
        return result instanceof OfficeExtension.ClientObject
          ? (JSON.parse(JSON.stringify(result)) as unknown)
          : 'done';
      }).catch((error: unknown) => (error as OfficeExtension.Error).code),
    [sheetName, argument] as const,
  );
}

function writeRow(sheetName: string, row: unknown[]) {
  return run(
    sheetName,
    (sheet, values) => (sheet.getRangeByIndexes(0, 0, 1, values.length).values = [values]),
    row,
  );
}

describe('values', () => {
  test('strings are parsed by US rules, and an apostrophe keeps them text', async () => {
    const { name } = await addSheet(excel);
    await writeRow(name, [
      '007',
      '12E3',
      '1,234',
      '2018-12-31',
      '2027-03',
      '06:00',
      'true',
      '=1+1',
      '-B',
      "'007",
      '19-8-2025',
    ]);
    await eventually(() => excel.user.read(name, 'A1:K1')).toEqual([
      [7, 12_000, 1234, 43_465, 46_447, 0.25, true, 2, { error: '#NAME?' }, '007', '19-8-2025'],
    ]);
    expect(await excel.user.readText(name, 'D1')).toEqual([['12/31/2018']]);
  });

  test('null keeps the old content, an empty string clears, and an empty cell reads as one', async () => {
    const { name } = await addSheet(excel);
    await writeRow(name, [1, 2]);
    await writeRow(name, [null, '']);
    const read = await run(name, (sheet) => sheet.getRangeByIndexes(0, 0, 1, 2).load('values,valueTypes'));
    expect(read).toEqual({ values: [[1, '']], valueTypes: [['Double', 'Empty']] });
  });

  test('a text cell shows the apostrophe and does not calculate', async () => {
    const { name } = await addSheet(excel);
    await run(name, (sheet) => (sheet.getRangeByIndexes(0, 0, 1, 2).numberFormat = [['@', '@']]));
    await writeRow(name, ["'007", '=1+1']);
    expect(await excel.user.read(name, 'A1:B1')).toEqual([["'007", '=1+1']]);
  });

  test('an array of the wrong shape fails, and what came before it in the batch stays', async () => {
    const { name } = await addSheet(excel);
    const code = await run(name, (sheet) => {
      sheet.getCell(0, 0).values = [['kept']];
      sheet.getRangeByIndexes(1, 0, 2, 1).values = [[1]];
    });
    expect(code).toBe('InvalidArgument');
    expect(await excel.user.read(name, 'A1:A2')).toEqual([['kept'], [null]]);
    expect(await run(name, (sheet) => sheet.getRangeByIndexes(0, 0, 0, 1).load('values'))).toBe(
      'InvalidArgument',
    );
  });

  test('a whole column reads as null', async () => {
    expect(await run('Sheet1', (sheet) => sheet.getCell(0, 0).getEntireColumn().load('values'))).toEqual({
      values: null,
    });
  });

  test('more than 5 MB is refused, either way', async () => {
    const { name } = await addSheet(excel);
    const fill = (sheet: Excel.Worksheet, [row, rows]: [number, number]) =>
      (sheet.getRangeByIndexes(row, 0, rows, 1).values = Array.from({ length: rows }, () => [
        'x'.repeat(30_000),
      ]));
    expect(await run(name, fill, [0, 180])).toBe('RequestPayloadSizeLimitExceeded');
    expect([await run(name, fill, [0, 90]), await run(name, fill, [90, 90])]).toEqual(['done', 'done']);
    const code = await run(name, (sheet) => sheet.getRangeByIndexes(0, 0, 180, 1).load('values'));
    expect(code).toBe('ResponsePayloadSizeLimitExceeded');
  });

  test('under manual calculation a formula is stale', async () => {
    const { name } = await addSheet(excel);
    await excel.user.type(name, 'A1', [[1, '=A1*2']]);
    await excel.user.useManualCalculation();
    await excel.user.type(name, 'A1', [[5]]);
    expect(await run(name, (sheet) => sheet.getCell(0, 1).load('values'))).toEqual({ values: [[2]] });
    await excel.user.useManualCalculation(false);
    expect(await run(name, (sheet) => sheet.getCell(0, 1).load('values'))).toEqual({ values: [[10]] });
  });
});

describe('sheets and tables', () => {
  test('an array written across a filter goes astray, and no row can be added', async () => {
    const { name } = await addLadder(excel);
    await excel.user.filter(name, 'B', ['10']);
    await run(name, (sheet) => (sheet.getRangeByIndexes(3, 3, 3, 1).values = [['of a'], ['of b'], ['of c']]));
    expect(await excel.user.read(name, 'D4:D6')).toEqual([['of a'], [null], ['of a']]);
    const code = await run(
      name,
      (sheet, table) => sheet.tables.getItem(table).rows.add(-1, [[1, 2, 3, 4]]),
      `Tieline_${name.replace(' ', '_')}`,
    );
    expect(code).toBe('InsertDeleteConflict');
  });

  test.each([
    ['FR/DE', 'InvalidArgument'],
    ['x'.repeat(32), 'InvalidArgument'],
    ["'quoted", 'InvalidArgument'],
    ['History', 'InvalidArgument'],
    ['SHEET1', 'ItemAlreadyExists'],
  ])('the sheet name %s is refused', async (name, code) => {
    expect(await run('Sheet1', (sheet, wish) => sheet.context.workbook.worksheets.add(wish), name)).toBe(
      code,
    );
  });

  test.each(['FR-DE', 'FR2027', 'BID1', 'R', '2027'])('the table name %s is refused', async (wish) => {
    const { name } = await addSheet(excel);
    const add = (sheet: Excel.Worksheet, given: string) =>
      (sheet.tables.add(sheet.getRangeByIndexes(0, 0, 2, 1), true).name = given);
    expect(await run(name, add, wish)).toBe('InvalidArgument');
  });

  test('headers become unique text, and tables do not overlap', async () => {
    const { name } = await addSheet(excel);
    await writeRow(name, ['MW', 'MW', 7, '']);
    const add = (sheet: Excel.Worksheet) => void sheet.tables.add(sheet.getRangeByIndexes(0, 0, 2, 4), true);
    expect([await run(name, add), await run(name, add)]).toEqual(['done', 'InvalidOperation']);
    expect(await excel.user.read(name, 'A1:D1')).toEqual([['MW', 'MW2', '7', 'Column1']]);
  });

  test('a table takes in what is typed right beneath it, and lets nothing spill', async () => {
    const { name } = await addLadder(excel);
    await excel.user.type(name, 'A11', [['apart']]);
    expect(await excel.user.tableAddress(name)).toBe('A3:D8');
    await excel.user.type(name, 'B9', [['=TIELINE.STEPS(1)']]);
    expect(await excel.user.tableAddress(name)).toBe('A3:D9');
    await eventually(() => excel.user.read(name, 'B9')).toEqual([[{ error: '#SPILL!' }]]);
  });
});

describe('the state of Excel', () => {
  test('while a cell is being edited, a batch fails at once', async () => {
    await excel.user.startEditing('Sheet1', 'A1');
    expect(await writeRow('Sheet1', [1])).toBe('InvalidOperationInCellEditMode');
    await excel.user.endEditing();
    expect(await excel.user.read('Sheet1', 'A1')).toEqual([[null]]);
  });

  test('protection binds the add-in', async () => {
    const { name } = await addSheet(excel);
    await excel.user.protect(name);
    expect(await writeRow(name, [1])).toBe('AccessDenied');
  });

  test('a setting is lost on reload unless it was saved', async () => {
    await excel.workbook.saveState('saved', 1);
    await excel.pane.evaluate(() => Office.context.document.settings.set('unsaved', '2'));
    expect(await excel.workbook.loadState('unsaved')).toBe(2);
    await excel.reload();
    expect([await excel.workbook.loadState('saved'), await excel.workbook.loadState('unsaved')]).toEqual([
      1,
      null,
    ]);
  });

  test('a member newer than ExcelApi 1.12 throws', async () => {
    expect(await run('Sheet1', (sheet) => sheet.getCell(0, 0).getDirectDependents())).toBe('ApiNotFound');
  });

  test('an unknown member, and a request to another origin, fail and are reported', async () => {
    expect(await excel.problems()).toEqual([]);
    expect(await run('Sheet1', (sheet) => sheet.getCell(0, 0).merge())).toBe('TestHostFailure');
    // The harness's own server, under another name.
    const elsewhere = site.url.replace('127.0.0.1', 'localhost');
    await expect(excel.page.evaluate((url) => fetch(url, { mode: 'no-cors' }), elsewhere)).rejects.toThrow();
    expect(await excel.problems()).toEqual([
      `A request to ${elsewhere} was refused.`,
      'Error: The Office test host does not imitate Merge.',
    ]);
  });
});
