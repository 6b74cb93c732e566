import { WorkbookError, type SheetId } from '../workbook';
import { errorCode, type Batch } from './batch';

export const READ_ONLY = 'This workbook is read-only. Enable editing or save a copy of it, then try again.';

/** What a call was about, which decides what can have stopped it. */
export interface Attempt {
  readonly sheetId?: SheetId;
  readonly changes?: 'cells' | 'sheets';
}

type Reason = readonly [WorkbookError['code'], string];

/** Excel's codes for these cases are not documented and differ by platform, so ask the workbook itself. */
async function obstacle(batch: Batch, { sheetId, changes }: Attempt): Promise<Reason | undefined> {
  const { workbook, structure, sheets } = await batch((workbook) => ({
    workbook: workbook.load('readOnly'),
    structure: workbook.protection.load('protected'),
    sheets: workbook.worksheets.load('items/id,items/name,items/protection/protected'),
  }));
  const sheet = sheets.items.find(({ id }) => id === sheetId);
  if (sheetId !== undefined && !sheet) {
    return ['sheet-missing', 'That sheet is no longer in this workbook. Create it again from the pane.'];
  }
  if (changes && workbook.readOnly) return ['read-only', READ_ONLY];
  if (changes === 'cells' && sheet?.protection.protected) {
    const remedy = 'Choose Review > Unprotect Sheet, then try again.';
    return ['sheet-protected', `The sheet "${sheet.name}" is protected. ${remedy}`];
  }
  if (changes === 'sheets' && structure.protected) {
    const remedy = 'Turn off Review > Protect Workbook, then try again.';
    return ['sheet-protected', `The structure of this workbook is protected. ${remedy}`];
  }
  return undefined;
}

/** What the user has put in the way of a growing table or a new column. Trying again would not help. */
const IN_THE_WAY: Readonly<Record<string, string>> = {
  MergedRangeConflict: 'Merged cells are in the way. Unmerge those beneath and beside the table',
  PivotTableRangeConflict: 'A PivotTable is in the way. Move it to another sheet',
  InsertDeleteConflict:
    'A filter or another table is in the way. Clear the filter, or move that table to another sheet',
  FilteredRangeConflict: 'A filter is in the way. Clear it',
  NonBlankCellOffSheet: 'Values in the last rows or columns of the sheet are in the way. Clear them',
};

function reasonByCode(error: unknown): Reason {
  const code = errorCode(error);
  const inTheWay = IN_THE_WAY[code ?? ''];
  if (inTheWay) return ['host-failed', `${inTheWay}, then try again.`];
  if (code?.endsWith('PayloadSizeLimitExceeded')) {
    return ['too-large', 'One row holds more text than Excel can pass on. Shorten it, then try again.'];
  }
  // On the desktop, another workbook in front makes calls fail with one of these.
  const mayBeFocus =
    code === 'InactiveWorkbook' || code === 'InvalidSelection' || code === 'GeneralException';
  const remedy = mayBeFocus ? 'Click a cell of this workbook, then try again.' : 'Try again.';
  const detail =
    error instanceof Error || error instanceof OfficeExtension.Error ? ` (${error.message})` : '';
  return ['host-failed', `Excel could not do that${detail}. ${remedy}`];
}

export async function explain(batch: Batch, error: unknown, attempt: Attempt): Promise<WorkbookError> {
  if (error instanceof WorkbookError) return error;
  const [code, message] = (await obstacle(batch, attempt).catch(() => undefined)) ?? reasonByCode(error);
  return new WorkbookError(code, message, { cause: error });
}
