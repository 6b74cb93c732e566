import { type Cell, cellText, isBlank, quoted } from '../formats/cell';
import { bare, listedRows, missingColumn, unusedColumnsNote } from '../formats/tables/columns';
import { dayReader, possibleDays } from '../formats/day';
import { chosenMark, type DecimalMark, findDecimalMark, markAmbiguity } from '../formats/decimal-mark';
import { readNumber } from '../formats/number';
import { readTable } from '../formats/tables/read-table';
import { cellIn, raggedDoubt, repeatsHeader } from '../formats/tables/row-cells';
import type { Choices, Source } from '../formats/source';
import { cellName, isTotalLabel, type Table, type TableShape } from '../formats/tables/table';
import { InputError } from '../input-error';
import { currencyIn, readAmount } from '../statements/amount';
import { tidy, type UnreadableLine } from '../statements/line';
import { money, moneyText } from '../units/money';
import { withThousands } from '../units/quantities';
import type { Figures } from './lines';

export const MAX_EXTRACT_LINES = 100_000;

/** A row of an invoice or a ledger from another system. It has a net or a gross amount, unless it is only VAT. */
export interface ExtractLine extends Omit<Figures, 'amount'> {
  readonly row: number;
  readonly invoice: string;
  readonly auction: string;
  readonly text: string;
  readonly month: string | null;
  readonly net: string | null;
  readonly vat: string | null;
  readonly gross: string | null;
}

export interface ExtractReading {
  readonly lines: readonly ExtractLine[];
  readonly unreadable: readonly UnreadableLine[];
  readonly notes: readonly string[];
}

/** Where a table has several for one column, the earlier in the list counts. */
const HEADINGS = {
  invoice:
    'invoice|invoice number|invoice no|invoice nr|rechnung|rechnungsnummer|rechnungsnr|faktura|číslo faktury|račun|számlaszám|external document no|reference|referenz|document|document number|document no|beleg|belegnummer|belegnr',
  auction: 'auction|auction id|auktion|aukce|dražba|aukció|right|product|produkt',
  text: 'description|text|line|item|details|memo|narrative|beschreibung|bezeichnung|buchungstext|leistung|popis|opis|megnevezés',
  month:
    'delivery month|month|delivery period|delivery|period|liefermonat|monat|leistungszeitraum|zeitraum|období',
  mw: 'mw|capacity|allocated capacity|allocated|kapazität|kapacita',
  hours: 'hours|h|number of hours|stunden|hodiny|ure|órák',
  quantity: 'mwh|quantity|qty|volume|energy|menge|množství|količina|mennyiség',
  price: 'price|unit price|auction price|marginal price|preis|einzelpreis|cena|egységár',
  net: 'net|net amount|amount net|amount excl vat|netto|nettobetrag|základ|nettó|amount|line total|betrag|částka|znesek|összeg|value',
  vat: 'vat amount|vat|tax amount|tax|ust|mwst|umsatzsteuer|dph|ddv|áfa',
  gross: 'gross|gross amount|amount incl vat|total incl vat|brutto|bruttobetrag|bruttó|total',
} as const;
type Column = keyof typeof HEADINGS;
type Columns = Partial<Record<Column, number>>;

const KNOWN = new Map(
  (Object.keys(HEADINGS) as Column[]).flatMap((column) =>
    HEADINGS[column].split('|').map((heading, rank) => [bare(heading), { column, rank }] as const),
  ),
);

function known(cell: Cell): { column: Column; rank: number } | undefined {
  const text = cellText(cell);
  // A rate is not an amount, and what stands in brackets can change a heading's sense.
  if (text.includes('%')) return undefined;
  const spelt = bare(text.replace(/[()[\]]/g, ' '));
  if (/^(?:quantity|volume|menge)mw$/.test(spelt)) return KNOWN.get('mw');
  return (
    KNOWN.get(spelt) ?? KNOWN.get(bare(text)) ?? KNOWN.get(spelt.replace(/(?:in)?(?:eur(?:mwh)?|mwh?)$/, ''))
  );
}

const EXTRACT_TABLE: TableShape = {
  isHeading: (cell) => known(cell) !== undefined,
  assertSize(rowCount) {
    if (rowCount <= MAX_EXTRACT_LINES) return;
    throw new InputError(
      'file',
      `There are more than ${withThousands(MAX_EXTRACT_LINES)} rows. Take one month at a time`,
    );
  },
};

function columnsOf(table: Table): Columns {
  const columns: Columns = {};
  const found = table.header.flatMap((cell, index) =>
    [known(cell) ?? []].flat().map((each) => ({ ...each, index })),
  );
  for (const { column, index } of found.sort((first, second) => first.rank - second.rank))
    columns[column] ??= index;
  const remedy = 'Each row needs an amount, and an invoice number, an auction or a description';
  if ((columns.net ?? columns.gross) === undefined) throw missingColumn(table, 'amount', remedy);
  if ((columns.invoice ?? columns.auction ?? columns.text) === undefined)
    throw missingColumn(table, 'invoice', remedy);
  return columns;
}

/** What makes one row unreadable. The others are still read. */
class RowFault extends Error {}

function figureOf(cell: Cell, mark: DecimalMark | undefined, place: string): number | null {
  if (isBlank(cell)) return null;
  const written = typeof cell === 'string' ? cell.replace(/\s*(?<!\/\s*)(?:MWh|(?<![a-z])h)\s*$/i, '') : cell;
  const reading = readNumber(written);
  if (reading.kind === 'number') return reading.value;
  if (reading.kind === 'unreadable') throw new RowFault(`${quoted(cell)} is not a number`);
  const ambiguity = mark ? undefined : markAmbiguity(place, written);
  if (ambiguity) throw ambiguity;
  return Number(mark && cellText(cell).includes(mark) ? reading.asDecimal : reading.asThousands);
}

/** `2027-03`, `03/2027` or `March 2027`. */
function monthIn(text: string): string | undefined {
  const day = /^\d{4}[-/.]\d\d?$/.test(text)
    ? `${text.replace(/\D/, '-')}-01`
    : /^\d\d?[-/.]\d{4}$/.test(text)
      ? `1.${text.replace(/\D/, '.')}`
      : `1 ${text}`;
  return possibleDays(day)[0]?.slice(0, 7);
}

function readRows(table: Table, choices: Choices): ExtractReading {
  EXTRACT_TABLE.assertSize(table.rows.length);
  const columns = columnsOf(table);
  const amounts = [columns.net, columns.vat, columns.gross, columns.price];
  const mark =
    chosenMark(choices) ?? findDecimalMark(amounts.flatMap((at) => table.rows.map((row) => cellIn(row, at))));
  const dayIn = dayReader(table, [columns.month], choices);

  function readRow(cells: readonly Cell[], index: number): ExtractLine {
    const cell = (column: Column): Cell => cellIn(cells, columns[column]);
    const text = (column: Column): string => tidy(cellText(cell(column)));
    const place = (column: Column): string => cellName(table, index, columns[column] ?? 0);
    const figure = (column: Column): number | null => figureOf(cell(column), mark, place(column));
    function amount(column: Column): string | null {
      if (isBlank(cell(column)) || text(column).endsWith('%')) return null;
      const currency =
        currencyIn(`${text(column)} ${cellText(cellIn(table.header, columns[column]))}`) ?? 'EUR';
      if (currency !== 'EUR') throw new RowFault(`It is in ${currency}. Convert it to EUR`);
      const read = readAmount(cell(column), mark, place(column));
      if (typeof read === 'string') throw new RowFault(read);
      return moneyText(read);
    }
    const doubt = raggedDoubt(cells, table, columns.net ?? columns.gross);
    if (doubt) throw new RowFault(doubt);
    const [net, vat, gross] = [amount('net'), amount('vat'), amount('gross')];
    if ((net ?? vat ?? gross) === null) throw new RowFault('It has no amount');
    const month = text('month') ? (monthIn(text('month')) ?? dayIn(index, columns.month)?.slice(0, 7)) : null;
    if (month === undefined) throw new RowFault(`${quoted(cell('month'))} is not a month such as 2027-03`);
    const unitPrice = figure('price');
    const price = unitPrice === null ? null : money(unitPrice.toPrecision(12)).abs();
    return {
      ...{
        row: table.headerRow + 1 + index,
        invoice: text('invoice'),
        auction: text('auction'),
        text: text('text'),
      },
      ...{ month, mw: figure('mw'), hours: figure('hours'), quantity: figure('quantity'), net, vat, gross },
      price: price && price.toFixed(Math.max(2, price.decimalPlaces())),
    };
  }

  const [lines, unreadable, totals]: [ExtractLine[], UnreadableLine[], string[]] = [[], [], []];
  table.rows.forEach((cells, index) => {
    if (cells.every(isBlank) || repeatsHeader(cells, table)) return;
    const row = table.headerRow + 1 + index;
    const isTotal = (cell: Cell): boolean =>
      isTotalLabel(cell) || /^(?:net|gross|netto|brutto):?$/i.test(cellText(cell));
    if (cells.some(isTotal)) return void totals.push(String(row));
    try {
      lines.push(readRow(cells, index));
    } catch (error) {
      if (!(error instanceof RowFault)) throw error;
      const content = tidy(cells.map(cellText).join(' ')).slice(0, 200);
      unreadable.push({ place: `Row ${row}`, problem: error.message, content });
    }
  });
  const passedOver = totals.length > 0 ? [`Totals, not lines: ${listedRows(totals)}`] : [];
  return {
    lines,
    unreadable,
    notes: [...unusedColumnsNote(table, (_, index) => Object.values(columns).includes(index)), ...passedOver],
  };
}

/** Fails with an `Ambiguity` that `choices` can settle, or another `InputError`. */
export async function readExtract(source: Source, choices: Choices = {}): Promise<ExtractReading> {
  const { table, notes } = await readTable(source, EXTRACT_TABLE, choices);
  const reading = readRows(table, choices);
  return { ...reading, notes: [...notes, ...reading.notes] };
}
