import type { FUniver } from '@univerjs/presets';
import { FORCED_TEXT, GridUser, parseArea } from './grid-user';
import type { Typed } from './sheet-user';

declare const window: { univerAPI: FUniver };

/** A person at the browser workbook on this page. */
export class BrowserUser extends GridUser {
  async type(sheetName: string, corner: string, rows: readonly (readonly Typed[])[]): Promise<void> {
    await (
      await this.sheet(sheetName)
    ).evaluate(
      (grid, [{ row, column }, typed, forcedText]) => {
        for (const [r, entries] of typed.entries()) {
          for (const [c, entry] of entries.entries()) {
            // The facade parses numbers, dates and formulas as the cell editor does, but not these cases.
            const cell = grid.getRange(row + r, column + c);
            const isText =
              typeof entry === 'string' && (entry.startsWith("'") || cell.getNumberFormat() === '@');
            if (entry === null || entry === '') cell.setValue({ v: null, f: null, p: null, si: null });
            else if (isText)
              cell.setValue({ v: entry.replace(/^'/, ''), t: forcedText, f: null, p: null, si: null });
            else cell.setValue(entry);
          }
        }
      },
      [parseArea(corner), rows, FORCED_TEXT] as const,
    );
  }

  async protect(sheetName: string, isProtected = true): Promise<void> {
    await (
      await this.sheet(sheetName)
    ).evaluate(async (grid, is) => {
      const permission = grid.getWorksheetPermission();
      if (is) await permission.protect();
      await (is ? permission.setReadOnly() : permission.unprotect());
    }, isProtected);
  }

  async useDarkTheme(isDark = true): Promise<void> {
    await this.page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' });
  }

  protected async setEditing(isEditing: boolean): Promise<void> {
    await this.page.evaluate(async (is) => {
      const workbook = window.univerAPI.getActiveWorkbook()!;
      await (is ? Promise.resolve(workbook.startEditing()) : workbook.abortEditingAsync());
    }, isEditing);
  }
}
