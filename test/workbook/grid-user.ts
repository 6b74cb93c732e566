import type { FWorksheet } from '@univerjs/preset-sheets-core';
import type {} from '@univerjs/preset-sheets-filter';
import type {} from '@univerjs/preset-sheets-sort';
import type { CellValueType, FUniver } from '@univerjs/presets';
import type { JSHandle, Page } from 'playwright-core';
import type { Area } from '../../addin/workbook/workbook';
import type { Cell } from '../../shared/formats/cell';
import type { Selection, SheetUser, Typed } from './sheet-user';

declare const window: { univerAPI: FUniver };

/** Univer's `CellValueType`, whose package is too heavy to load for two numbers. */
const BOOLEAN = 3;
// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment
export const FORCED_TEXT: CellValueType.FORCE_STRING = 4;

export function parseArea(address: string): Area {
  const [first, last = first] = address.split(':').map((cell) => {
    const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(cell) ?? [];
    if (!letters) throw new Error(`${address} is not an address like B9 or A1:F20.`);
    const column = Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    return { row: Number(digits) - 1, column: column - 1 };
  });
  return { ...first!, rows: last!.row - first!.row + 1, columns: last!.column - first!.column + 1 };
}

/** What a user does alike on both pages, each of which shows a Univer grid and has it as `window.univerAPI`. */
export abstract class GridUser implements SheetUser {
  private edited?: Selection;

  constructor(protected readonly page: Page) {}

  abstract type(sheetName: string, corner: string, rows: readonly (readonly Typed[])[]): Promise<void>;
  abstract protect(sheetName: string, isProtected?: boolean): Promise<void>;
  abstract useDarkTheme(isDark?: boolean): Promise<void>;
  protected abstract setEditing(isEditing: boolean): Promise<void>;

  async read(sheetName: string, address: string): Promise<Cell[][]> {
    const sheet = await this.sheet(sheetName);
    const cells = await sheet.evaluate(
      (grid, { row, column, rows, columns }) =>
        Array.from({ length: rows }, (_, r) =>
          Array.from({ length: columns }, (_, c) => {
            const cell = grid
              .getSheet()
              .getCellWithFilteredInterceptors(
                row + r,
                column + c,
                'user',
                (each) => !('displayOnly' in each),
              );
            return { value: cell?.v ?? '', type: cell?.t };
          }),
        ),
      parseArea(address),
    );
    return cells.map((row) =>
      row.map(({ value, type }) => {
        if (Number(type) === BOOLEAN) return value === 1 || value === true || value === 'TRUE';
        const isError =
          typeof value === 'string' && /^#([A-Z/0]+[!?]|N\/A)$/.test(value) && type !== FORCED_TEXT;
        return isError ? { error: value } : value === '' ? null : value;
      }),
    );
  }

  async readText(sheetName: string, address: string): Promise<string[][]> {
    return (await this.sheet(sheetName)).evaluate(
      (grid, at) => grid.getRange(at).getDisplayValues(),
      address,
    );
  }

  async fill(sheetName: string, cell: string): Promise<string | null> {
    return (await this.sheet(sheetName)).evaluate(
      (grid, { row, column }) =>
        grid.getSheet().getComposedCellStyle(row, column).bg?.rgb?.toUpperCase() ?? null,
      parseArea(cell),
    );
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate(() => {
      const sheets = window.univerAPI.getActiveWorkbook()!.getSheets();
      return sheets.map((grid) => grid.getSheetName());
    });
  }

  selection(): Promise<Selection> {
    return this.page.evaluate(() => {
      const grid = window.univerAPI.getActiveWorkbook()!.getActiveSheet();
      return { sheetName: grid.getSheetName(), address: grid.getActiveRange()?.getA1Notation() ?? 'A1' };
    });
  }

  async select(sheetName: string, address: string): Promise<void> {
    await (
      await this.sheet(sheetName)
    ).evaluate((grid, at) => void grid.activate().getRange(at).activate(), address);
  }

  async sort(sheetName: string, column: string, order: 'ascending' | 'descending'): Promise<void> {
    await (
      await this.sheet(sheetName)
    ).evaluate(
      async (grid, [colIndex, type]) => {
        const range = grid.getFilter()!.getRange().getRange();
        const where = { unitId: grid.getWorkbook().getUnitId(), subUnitId: grid.getSheetId(), range };
        const how = { orderRules: [{ colIndex, type }], hasTitle: true };
        await window.univerAPI.executeCommand('sheet.command.sort-range', { ...where, ...how });
      },
      [parseArea(`${column}1`).column, order === 'ascending' ? 'asc' : 'desc'] as const,
    );
  }

  async filter(sheetName: string, column: string, shown: readonly string[] | null): Promise<void> {
    await (
      await this.sheet(sheetName)
    ).evaluate(
      (grid, [colId, texts]) => {
        if (texts)
          grid.getFilter()!.setColumnFilterCriteria(colId, { colId, filters: { filters: [...texts] } });
        else grid.getFilter()!.removeColumnFilterCriteria(colId);
      },
      [parseArea(`${column}1`).column, shown] as const,
    );
  }

  async hideRow(sheetName: string, rowNumber: number): Promise<void> {
    await (await this.sheet(sheetName)).evaluate((grid, row) => void grid.hideRows(row, 1), rowNumber - 1);
  }

  async renameSheet(sheetName: string, newName: string): Promise<void> {
    await (await this.sheet(sheetName)).evaluate((grid, name) => void grid.setName(name), newName);
  }

  async deleteSheet(sheetName: string): Promise<void> {
    await (
      await this.sheet(sheetName)
    ).evaluate((grid) => window.univerAPI.getActiveWorkbook()!.deleteSheet(grid));
  }

  async insertColumn(sheetName: string, before: string): Promise<void> {
    const { column } = parseArea(`${before}1`);
    await (await this.sheet(sheetName)).evaluate((grid, index) => void grid.insertColumns(index, 1), column);
  }

  async startEditing(sheetName: string, cell: string): Promise<void> {
    await this.select(sheetName, cell);
    this.edited = { sheetName, address: cell };
    await this.setEditing(true);
  }

  async endEditing(entry?: Typed): Promise<void> {
    if (!this.edited) throw new Error('No cell is being edited.');
    if (entry !== undefined) await this.type(this.edited.sheetName, this.edited.address, [[entry]]);
    await this.setEditing(false);
    this.edited = undefined;
  }

  protected sheet(sheetName: string): Promise<JSHandle<FWorksheet>> {
    return this.page.evaluateHandle((name) => {
      const grid = window.univerAPI.getActiveWorkbook()?.getSheetByName(name);
      if (!grid) throw new Error(`There is no sheet named ${name}.`);
      return grid;
    }, sheetName);
  }

  protected async sheetId(sheetName: string): Promise<string> {
    return (await this.sheet(sheetName)).evaluate((grid) => grid.getSheetId());
  }
}
