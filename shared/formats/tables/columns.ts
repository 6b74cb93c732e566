import { InputError } from '../../input-error';
import { withThousands } from '../../units/quantities';
import { cellText, isBlank, quoted, type Cell } from '../cell';
import type { Table } from './table';

const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;
const UNIT_AFTER = /^(.+?)(?:in)?(eur(?:o|(?:per)?mwh?)?|mw)$/;

/** The usual other headings of the columns that several tables have. */
export const SYNONYMS = {
  mw: 'quantity|qty|volume|capacity|bid quantity|bid mw|requested capacity|requested mw|menge|gebotsmenge|leistung|kapazität|množství|količina|mennyiség',
  price: 'bid price|price bid|price €/mwh|eur/mwh|preis|preis €/mwh|gebotspreis|cena|ár',
  hour: 'hours|hr|hour no|delivery hour|first hour|from hour|period|position|interval|stunde|std|lieferstunde|zeitraum|hodina|ura|óra',
  company: 'company|firma|unternehmen|teilnehmer|marktteilnehmer|market participant',
  day: 'delivery date|delivery day|liefertag|lieferdatum',
} as const;

// A unit is otherwise ignored, but these would make every figure of the column wrong.
const WRONG_UNITS: Partial<Record<string, { readonly pattern: RegExp; readonly remedy: string }>> = {
  mw: { pattern: /\b[kg]wh?\b/i, remedy: 'MW' },
  price: { pattern: /\b(?:[kg]wh?|ct|cents?|chf|czk|gbp|huf|pln|skk|usd)\b|[$£]/i, remedy: 'EUR' },
};

/** A heading without its case, spacing, punctuation and what it has in brackets. */
export function bare(heading: string): string {
  return heading
    .slice(0, 200)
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

export function assertUnit(column: string, heading: Cell): void {
  const wrongUnit = WRONG_UNITS[column];
  if (!wrongUnit?.pattern.test(cellText(heading))) return;
  const remedy = `Convert the column to ${wrongUnit.remedy}`;
  throw new InputError('file', `The heading ${quoted(heading)} names another unit. ${remedy}`);
}

/** `synonyms` are parted by `|`. A column under the manual's own heading counts before one under a synonym. */
export function columnFinder<Column extends string>(
  headings: Readonly<Record<Column, string>>,
  synonyms: Partial<Record<Column, string>> = {},
): ColumnFinder<Column> {
  const byHeading = new Map(
    (Object.keys(headings) as Column[]).flatMap((column) =>
      [headings[column], ...(synonyms[column]?.split('|') ?? [])].map(
        (each) => [bare(each), column] as const,
      ),
    ),
  );
  function columnOf(heading: Cell): Column | undefined {
    const name = bare(cellText(heading));
    const [, stem = '', unit] = UNIT_AFTER.exec(name) ?? [];
    const column = byHeading.get(stem);
    return byHeading.get(name) ?? ((column === 'price') === unit?.startsWith('eur') ? column : undefined);
  }
  function findColumns(header: readonly Cell[]): Partial<Record<Column, number>> {
    const columns: Partial<Record<Column, number>> = {};
    const names = new Set(header.map((heading) => bare(cellText(heading))));
    header.forEach((heading, index) => {
      const column = columnOf(heading);
      if (column === undefined) return;
      const own = bare(headings[column]);
      if (names.has(own) && bare(cellText(heading)) !== own) return;
      const earlier = columns[column];
      if (earlier !== undefined) {
        const both = names.has(own)
          ? `Columns ${earlier + 1} and ${index + 1} are both headed "${headings[column]}"`
          : `${quoted(header[earlier])} and ${quoted(heading)} could each be the column "${headings[column]}"`;
        throw new InputError('file', `${both}. Rename or remove one`);
      }
      assertUnit(column, heading);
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

/** `row 7` or `rows 7, 9`. A bare number would read as a count. */
export function listedRows(rows: readonly string[]): string {
  if (rows.length === 0) return '';
  return `${rows.length === 1 ? 'row' : 'rows'} ${listed(rows)}`;
}

export function missingColumn({ header, headerRow }: Table, heading: string, reason: string): InputError {
  const headings = header.filter((cell) => !isBlank(cell)).map(quoted);
  const found = headings.length > 0 ? `: row ${headerRow} has ${listed(headings)}` : '';
  return new InputError('file', `There is no column "${heading}"${found}. ${reason}`);
}

export function unusedColumnsNote(
  { header }: Table,
  isUsed: (heading: Cell, index: number) => boolean,
): string[] {
  const unused = header.filter((heading, index) => !isBlank(heading) && !isUsed(heading, index));
  return unused.length > 0 ? [`Columns that were not used: ${listed(unused.map(quoted))}`] : [];
}
