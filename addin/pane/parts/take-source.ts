import { cellAddress } from '../../../shared/formats/address';
import { assertFileSize, type Source } from '../../../shared/formats/source';
import { InputError } from '../../../shared/input-error';
import { counted } from '../../wording';
import type { Workbook } from '../../workbook/workbook';

const MAX_FILE_MB = 50;
const MAX_FILES_MB = 400;

export interface Taken {
  readonly source: Source;
  /** Further files that were chosen with it. */
  readonly others?: readonly Source[];
  readonly notes: readonly string[];
}

export async function takeFile(file: File): Promise<Taken> {
  assertFileSize(file.size, MAX_FILE_MB);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(
      'file',
      'The file cannot be opened. Close it in other programs, and choose it again',
    );
  });
  return { source: { name: file.name, bytes: new Uint8Array(buffer) }, notes: [] };
}

export async function takeFiles(first: File, others: readonly File[]): Promise<Taken> {
  if (others.reduce((sum, { size }) => sum + size, first.size) > MAX_FILES_MB * 1_000_000)
    throw new InputError(
      'file',
      `The files are larger than ${MAX_FILES_MB} MB together. Choose fewer at a time`,
    );
  const taken = await Promise.all(others.map(takeFile));
  return { ...(await takeFile(first)), others: taken.map(({ source }) => source) };
}

/** One selected cell stands for its whole sheet. Whole columns end where the sheet's values do. */
export async function takeSelection(workbook: Workbook): Promise<Taken> {
  const [selection, dateSystem] = await Promise.all([workbook.selection(), workbook.dateSystem()]);
  if (!selection) throw new InputError('file', 'Select one block of cells, with its headings');
  const sheet = await workbook.read(selection.sheetId);
  if (!sheet) throw new InputError('file', 'The sheet has been deleted. Select other cells');
  const isWhole = selection.rows * selection.columns === 1;
  const { row, column, rows, columns } = isWhole
    ? { row: 0, column: 0, rows: Infinity, columns: Infinity }
    : selection;
  const cells = sheet.cells.slice(row, row + rows).map((each) => each.slice(column, column + columns));
  const end = { row: row + Math.max(cells.length, 1) - 1, column: column + (cells[0]?.length || 1) - 1 };
  const name = `${sheet.name}, ${cellAddress({ row, column })}:${cellAddress(end)}`;
  const hidden = [...sheet.hiddenRows].filter((each) => each >= row && each <= end.row).length;
  return {
    source: { name, cells, row, column, dateSystem },
    notes: hidden > 0 ? [`This includes ${counted(hidden, 'hidden row')}`] : [],
  };
}
