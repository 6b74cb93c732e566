import type { Auction } from '../../../shared/api/auctions';
import type { Specification } from '../../../shared/auction/specification';
import { timeLabel } from '../../../shared/calendar/market-time';
import { cellText, isBlank } from '../../../shared/formats/cell';
import { mwSpan } from '../../wording';
import type { StyleName } from '../../workbook/styles';
import type { Area, CellInput, Format, Position, SheetLayout } from '../../workbook/workbook';
import type { Value } from './changes';
import { boldWidth, columnFormats, type Column } from './columns';
import { formulaAt, type Formula } from './formulas';
import { rulebookTitle } from './rulebook-title';
import type { Table } from './table';

export interface Fact {
  readonly label: string;
  readonly text: string;
  /** Makes the whole line a banner. */
  readonly style?: StyleName;
  /** The user types its value. */
  readonly isInput?: boolean;
  /** A figure that the sheet calculates, in place of the text. */
  readonly calculated?: { readonly formula: Formula; readonly numberFormat: string };
}

export interface TitledTable {
  readonly name: string;
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly note: string;
  readonly columns: readonly Column[];
  /** Short rows are padded. */
  readonly rows: readonly (readonly Value[])[];
  readonly frozenColumns?: number;
  /** By header, the columns that the sheet calculates in each row. */
  readonly formulas?: Readonly<Record<string, Formula>>;
}

export function bannerArea({ row, column }: Position, columns: number): Area {
  return { row, column, rows: 1, columns };
}

/** The layout that all our sheets share: a title, lines of facts, a note, then one table. */
export function titledTable({ name, title, facts, note, columns, ...table }: TitledTable): SheetLayout {
  const headerRow = facts.length + 2;
  // An Excel table cannot be without a body row.
  const rows = table.rows.length > 0 ? table.rows : [[]];
  const line = (row: number, column: number, style: StyleName, width = 1): Format => ({
    area: bannerArea({ row, column }, width),
    style,
  });
  const columnOf = (wanted: string): number => columns.findIndex(({ header }) => header === wanted);
  const factCells = facts.map(({ label, text, calculated }, index) => [
    label,
    calculated ? formulaAt(calculated.formula, index + 1, columnOf) : text,
  ]);
  const cellsOf = (values: readonly Value[], index: number): CellInput[] =>
    columns.map(({ header }, column) => {
      const formula = values.length > 0 ? table.formulas?.[header] : undefined;
      return formula ? formulaAt(formula, headerRow + 1 + index, columnOf) : (values[column] ?? null);
    });
  // The facts' labels stand in the table's first column.
  const labelWidth =
    Math.max(0, ...facts.map(({ label, style }) => (style ? boldWidth(label) : 8 * label.length))) + 8;
  const fitted = columns.map((column, index) =>
    index === 0 ? { ...column, width: Math.max(column.width, labelWidth) } : column,
  );
  return {
    name,
    blocks: [
      {
        row: 0,
        column: 0,
        cells: [[title, null], ...factCells, [note, null]],
      },
      {
        row: headerRow,
        column: 0,
        cells: [columns.map(({ header }) => header), ...rows.map(cellsOf)],
      },
    ],
    formats: [
      line(0, 0, 'title'),
      ...facts.flatMap(({ style, isInput }, index) =>
        style
          ? [line(index + 1, 0, style, columns.length)]
          : [line(index + 1, 0, 'label'), line(index + 1, 1, isInput ? 'input' : 'fact')],
      ),
      ...facts.flatMap(({ calculated }, index): Format[] =>
        calculated
          ? [{ ...line(index + 1, 1, 'fact'), numberFormat: calculated.numberFormat, align: 'left' }]
          : [],
      ),
      line(headerRow - 1, 0, 'note'),
      ...columnFormats(fitted, { row: headerRow, column: 0, rows: rows.length }),
    ],
    table: { row: headerRow, column: 0, rows: rows.length + 1, columns: columns.length },
    freeze: { rows: headerRow + 1, columns: table.frozenColumns ?? 0 },
  };
}

/** Where a fact stands now, found by any of its labels; nowhere if the user has removed it. */
export function findFact(
  table: Table,
  labels: readonly string[],
): { label: Position; text: Position } | null {
  for (const [row, cells] of table.content.cells.slice(0, table.headerRow).entries()) {
    const column = cells.findIndex((cell) => labels.includes(cellText(cell)));
    if (column < 0) continue;
    const next = cells.findIndex((cell, index) => index > column && !isBlank(cell));
    return { label: { row, column }, text: { row, column: next < 0 ? column + 1 : next } };
  }
  return null;
}

export function euroFact(label: string, formula: Formula): Fact {
  return { label, text: '', calculated: { formula, numberFormat: '#,##0.00 "EUR"' } };
}

export function sourceFact(now: number): Fact {
  return { label: 'From the server on', text: timeLabel(now, 'second') };
}

/** The same, for a sheet whose first column is too narrow for that label. */
export function asOfFact(now: number): Fact {
  return { label: 'As of', text: `${timeLabel(now, 'second')}, from the server` };
}

export function auctionFact(auction: Auction): Fact {
  // With the rulebook's id too, since cell functions take that.
  const rulebook = `${rulebookTitle(auction)} (${auction.rulebook})`;
  return { label: 'Auction', text: `${auction.id} · ${auction.office} · ${rulebook}` };
}

export function offerText({ offeredMw, isHourly, offerStatus }: Specification): string {
  if (offerStatus === 'none') return 'Not published yet';
  const hours = isHourly ? ` in each of ${offeredMw.length} hours` : '';
  return mwSpan(offeredMw) + hours + (offerStatus === 'indicative' ? ', indicative' : '');
}

export function unitText({ terms, isHourly, billedHours }: Specification): string {
  if (terms.priceUnit === 'EUR/MW') return 'EUR/MW for the whole period, net of VAT';
  return `EUR/MWh${isHourly ? '' : ` for ${billedHours.toLocaleString('en')} hours`}, net of VAT`;
}
