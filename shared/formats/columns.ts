import { InputError } from '../input-error';
import { withThousands } from '../units/quantities';
import { cellText, isBlank, quoted, type Cell } from './cell';
import type { Table, TableShape } from './table';

const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;

// A unit is otherwise ignored, but these would make every figure of the column wrong.
const WRONG_UNITS: Partial<Record<string, { readonly pattern: RegExp; readonly remedy: string }>> = {
  mw: { pattern: /\b[kg]wh?\b/i, remedy: 'MW' },
  price: { pattern: /\b(?:[kg]wh?|ct|cents?|chf|czk|gbp|huf|pln|skk|usd)\b|[$£]/i, remedy: 'EUR' },
};

/** A heading without its case, spacing, punctuation and what it has in brackets. */
export function bare(heading: string): string {
  return heading
    .normalize('NFKC')
    .replace(BRACKETS, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

export interface ColumnFinder<Column extends string> {
  /** The column that a heading names, in any case and spacing, with or without a unit in brackets. */
  readonly columnOf: (heading: Cell) => Column | undefined;
  /** Where each column stands, from 0. Columns of the user's own are passed over. */
  readonly findColumns: (header: readonly Cell[]) => Partial<Record<Column, number>>;
}

export function columnFinder<Column extends string>(
  headings: Readonly<Record<Column, string>>,
): ColumnFinder<Column> {
  const byHeading = new Map(
    (Object.keys(headings) as Column[]).map((column) => [bare(headings[column]), column]),
  );
  const columnOf = (heading: Cell): Column | undefined => byHeading.get(bare(cellText(heading)));
  function findColumns(header: readonly Cell[]): Partial<Record<Column, number>> {
    const columns: Partial<Record<Column, number>> = {};
    header.forEach((heading, index) => {
      const column = columnOf(heading);
      if (column === undefined) return;
      const earlier = columns[column];
      if (earlier !== undefined) {
        const both = `Columns ${earlier + 1} and ${index + 1} are both headed "${headings[column]}"`;
        throw new InputError(column, `${both}. Rename or remove one`);
      }
      const wrongUnit = WRONG_UNITS[column];
      if (wrongUnit?.pattern.test(cellText(heading))) {
        const remedy = `Convert the column to ${wrongUnit.remedy}`;
        throw new InputError(column, `The heading ${quoted(heading)} names another unit. ${remedy}`);
      }
      columns[column] = index;
    });
    return columns;
  }
  return { columnOf, findColumns };
}

export function listed(items: readonly string[]): string {
  const shown = items.slice(0, 10).join(', ');
  return items.length > 10 ? `${shown} and ${withThousands(items.length - 10)} more` : shown;
}

export function missingColumn({ header, headerRow }: Table, heading: string, reason: string): InputError {
  const headings = header.filter((cell) => !isBlank(cell)).map(quoted);
  const found = headings.length > 0 ? `: row ${headerRow} has ${listed(headings)}` : '';
  return new InputError('file', `There is no column "${heading}"${found}. ${reason}`);
}

export function unusedColumnsNote({ header }: Table, { isHeading }: TableShape): string[] {
  const unused = header.filter((heading) => !isBlank(heading) && !isHeading(heading));
  return unused.length > 0 ? [`Columns that were not used: ${listed(unused.map(quoted))}`] : [];
}
