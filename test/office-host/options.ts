import type { IWorkbookData } from '@univerjs/presets';
import type { Area } from '../../addin/workbook/workbook';

/** What a file would hold. It is the test host's own form, not an .xlsx. */
export interface SavedWorkbook {
  readonly grid: IWorkbookData;
  readonly activeSheetId: string;
  readonly tables: Record<string, { id: string; name: string; area: Area }[]>;
  readonly lastId: number;
  readonly settings: Record<string, string>;
}

export interface OfficeHostOptions {
  /** By default a blank one. */
  readonly workbook?: SavedWorkbook;
  /** Relative to the pane. `null` for a pane without cell functions. By default `/functions.json`. */
  readonly functionsUrl?: string | null;
  readonly dateSystem?: 1900 | 1904;
  /** What a cell function gets for an empty cell: `null` on the web (the default), 0 on the desktop. */
  readonly blankArgument?: null | 0;
  readonly readOnly?: boolean;
  readonly darkTheme?: boolean;
  /** By default 1.12. */
  readonly excelApi?: string;
  /** Microsoft documents both codes for a call that meets a cell being edited. */
  readonly cellEditCode?: 'InvalidOperationInCellEditMode' | 'InvalidOperation';
  /** `false` for an Excel that ignores `delayForCellEdit`. */
  readonly canDelay?: boolean;
}

export interface BatchRecord {
  readonly requestBytes: number;
  readonly responseBytes: number;
  /** Whether it only released proxy objects, as office.js does by itself after `Excel.run`. */
  readonly isCleanUp: boolean;
  readonly errorCode?: string;
}
