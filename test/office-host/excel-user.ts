import { GridUser, parseArea } from '../workbook/grid-user';
import type { Typed } from '../workbook/sheet-user';
import type { HostWindow } from './page/main';

declare const window: HostWindow;

/** A person at the Office test host: what they enter goes through Excel's rules, not Univer's. */
export class ExcelUser extends GridUser {
  async type(sheetName: string, corner: string, rows: readonly (readonly Typed[])[]): Promise<void> {
    await this.page.evaluate(
      async ([id, at, typed]) => {
        const { book } = window.officeHost;
        const entries = typed.map((row) => row.map((entry) => entry ?? ''));
        book.sheet(id)!.enter(at, entries);
        await book.calculation.settled();
      },
      [await this.sheetId(sheetName), parseArea(corner), rows] as const,
    );
  }

  override async insertColumn(sheetName: string, before: string): Promise<void> {
    await this.page.evaluate(
      ([id, { column }]) => window.officeHost.book.sheet(id)!.insertColumns(column, 1),
      [await this.sheetId(sheetName), parseArea(`${before}1`)] as const,
    );
  }

  async protect(sheetName: string, isProtected = true): Promise<void> {
    await this.page.evaluate(([id, is]) => void (window.officeHost.book.sheet(id)!.isProtected = is), [
      await this.sheetId(sheetName),
      isProtected,
    ] as const);
  }

  async merge(sheetName: string, cells: string): Promise<void> {
    await this.page.evaluate(([id, area]) => void window.officeHost.book.sheet(id)!.merged.push(area), [
      await this.sheetId(sheetName),
      parseArea(cells),
    ] as const);
  }

  /** What the add-in of someone else in the same workbook does. */
  async saveSettingAsCoAuthor(key: string, value: unknown): Promise<void> {
    await this.page.evaluate((setting) => window.officeHost.saveSettingAsCoAuthor(...setting), [
      key,
      value,
    ] as const);
  }

  /** office.js remembers the theme for five seconds, so the pane follows late. */
  async useDarkTheme(isDark = true): Promise<void> {
    await this.page.evaluate((is) => void (window.officeHost.isDark = is), isDark);
  }

  async protectWorkbook(isProtected = true): Promise<void> {
    await this.page.evaluate((is) => void (window.officeHost.book.isStructureProtected = is), isProtected);
  }

  async useManualCalculation(isManual = true): Promise<void> {
    await this.page.evaluate((is) => {
      const { calculation } = window.officeHost.book;
      calculation.isManual = is;
      if (!is) calculation.recalculate();
    }, isManual);
  }

  /** Brings another workbook to the front, or with `false` this one again. */
  async switchToOtherWorkbook(isOther = true): Promise<void> {
    await this.page.evaluate((is) => void (window.officeHost.book.isInFront = !is), isOther);
  }

  /** The message of a cell function's error, which Excel shows when the pointer rests on the cell. */
  async errorMessage(sheetName: string, cell: string): Promise<string | null> {
    return this.page.evaluate(
      ([id, { row, column }]) => window.officeHost.functions.errorMessage(id, row, column),
      [await this.sheetId(sheetName), parseArea(cell)] as const,
    );
  }

  /** The address of the sheet's first table, header included. */
  async tableAddress(sheetName: string): Promise<string | null> {
    return this.page.evaluate(
      (id) => {
        const sheet = window.officeHost.book.sheet(id)!;
        return sheet.tables.all[0] ? sheet.range(sheet.tables.all[0].area).getA1Notation() : null;
      },
      await this.sheetId(sheetName),
    );
  }

  /** Univer's own editor would close at a click in the pane; Excel's stays open. */
  protected async setEditing(isEditing: boolean): Promise<void> {
    await this.page.evaluate((is) => void (window.officeHost.book.isEditing = is), isEditing);
  }
}
