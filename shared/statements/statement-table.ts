import { cellText, isBlank, quoted, type Cell } from '../formats/cell';
import { listedRows, missingColumn, unusedColumnsNote } from '../formats/tables/columns';
import { dayReader } from '../formats/day';
import { chosenMark, findDecimalMark, type DecimalMark } from '../formats/decimal-mark';
import { cellIn, raggedDoubt, repeatsHeader } from '../formats/tables/row-cells';
import type { Choices } from '../formats/source';
import { cellName, isTotalLabel, type Table } from '../formats/tables/table';
import { InputError } from '../input-error';
import { moneyText, NO_MONEY, type Money } from '../units/money';
import { CREDIT, currencyIn, DEBIT, readAmount } from './amount';
import { compact, tidy, withKeys, type Statement, type UnkeyedLine, type UnreadableLine } from './line';
import { placesOf, STATEMENT_TABLE, type StatementColumn } from './statement-columns';

const BALANCE =
  /^(?:(?:opening|closing|previous|new) balance|balance(?: (?:brought|carried) forward)?|(?:anfangs|end|schluss)?saldo|(?:alter |neuer )?kontostand):?$/i;
const PENDING = /pending|pdng|vorgemerkt|reserved|scheduled/i;
const FAILED = /rejected|declined|failed|cancel|abgelehnt/i;
const REVERSAL =
  /^(?:sepa[- ])?(?:reversal|reversed|returned|storno|rücklastschrift|rückbuchung|rücküberweisung|retoure)/i;

type Places = (column: StatementColumn) => readonly number[];

function placesIn(table: Table): Places {
  const found = new Map<StatementColumn, number[]>();
  const places: Places = (column) => {
    if (!found.has(column)) found.set(column, placesOf(table.header, column));
    return found.get(column) ?? [];
  };
  const remedy = 'A statement needs the headings date and amount, or date, credit and debit';
  if (places('bookedOn').length + places('valueOn').length === 0) throw missingColumn(table, 'date', remedy);
  const figures = [places('amount'), places('credit'), places('debit')];
  if (figures.flat().length === 0) throw missingColumn(table, 'amount', remedy);
  const twice = figures.find(({ length }) => length > 1)?.map((at) => quoted(table.header[at]));
  if (twice)
    throw new InputError('file', `${twice.join(' and ')} could each be the amount. Rename or remove one`);
  return places;
}

function amountOf(
  table: Table,
  index: number,
  places: Places,
  mark: DecimalMark | undefined,
): Money | string {
  const cells = table.rows[index] ?? [];
  const [amount, credit, debit] = (['amount', 'credit', 'debit'] as const).map((column) => {
    const [at] = places(column);
    if (at === undefined || isBlank(cells[at]) || cells[at] === '-') return undefined;
    return readAmount(cellIn(cells, at), mark, cellName(table, index, at));
  });
  if (amount === undefined) {
    if (credit === undefined && debit === undefined) return 'The amount is empty';
    const [paidIn, paidOut] = [credit ?? NO_MONEY, debit ?? NO_MONEY];
    if (typeof paidIn === 'string') return paidIn;
    if (typeof paidOut === 'string') return paidOut;
    // Some banks put a minus before their debits, and some do not.
    return paidIn.isZero() || paidOut.isZero()
      ? paidIn.minus(paidOut.abs())
      : 'It has both a credit and a debit';
  }
  if (typeof amount === 'string') return amount;
  const [sideAt] = places('side');
  const side = cellText(cellIn(cells, sideAt ?? places('type')[0]));
  if (DEBIT.test(side)) return amount.abs().neg();
  if (sideAt === undefined || (CREDIT.test(side) && !amount.isNegative())) return amount;
  return `${quoted(side)} does not tell whether ${moneyText(amount)} is a credit or a debit`;
}

/** A payer may be called Total, but then the row has a date. A balance may have one, but has no payer. */
function isSummary(cells: readonly Cell[], isDated: boolean, hasParty: boolean): boolean {
  const isBalance = cells.some((cell) => BALANCE.test(cellText(cell)));
  return isDated ? isBalance && !hasParty : isBalance || cells.some(isTotalLabel);
}

/** Reads a bank's CSV or workbook, or the same in a sheet. Every row is a line, or is listed as something else. */
export function readStatementTable(table: Table, choices: Choices = {}): Statement {
  STATEMENT_TABLE.assertSize(table.rows.filter((cells) => !cells.every(isBlank)).length);
  const places = placesIn(table);
  const dates = [places('bookedOn')[0], places('valueOn')[0]];
  const figures = [...places('amount'), ...places('credit'), ...places('debit')];
  const dayIn = dayReader(table, dates, choices);
  const mark =
    chosenMark(choices) ?? findDecimalMark(figures.flatMap((at) => table.rows.map((row) => cellIn(row, at))));
  let usualCurrency = currencyIn(figures.map((at) => cellText(table.header[at])).join(' '));

  const [lines, pending]: [UnkeyedLine[], UnkeyedLine[]] = [[], []];
  const unreadable: UnreadableLine[] = [];
  const summaries: string[] = [];
  const assumed = new Set<string>();
  table.rows.forEach((cells, index) => {
    if (cells.every(isBlank) || repeatsHeader(cells, table)) return;
    const row = table.headerRow + 1 + index;
    const place = `Row ${row}`;
    const texts = (column: StatementColumn): string[] =>
      places(column)
        .map((at) => tidy(cellText(cells[at])))
        .filter(Boolean);
    const text = (column: StatementColumn): string => texts(column)[0] ?? '';
    const refuse = (problem: string): number =>
      unreadable.push({ place, problem, content: tidy(cells.map(cellText).join(' ')).slice(0, 200) });

    const ownCurrency = currencyIn(figures.map((at) => cellText(cells[at])).join(' '));
    const isUnits = index === 0 && ownCurrency && !cells.some((cell) => /\d/.test(cellText(cell)));
    if (isUnits) return void (usualCurrency = ownCurrency);
    const days = dates.map((at) => dayIn(index, at));
    const [bookedOn, valueOn] = [days[0] ?? days[1], days[1] ?? days[0]];
    const hasParty = (['counterparty', 'payer', 'payee', 'iban'] as const).some(
      (column) => text(column) && !BALANCE.test(text(column)),
    );
    if (isSummary(cells, bookedOn !== undefined, hasParty)) return void summaries.push(String(row));
    const doubt = raggedDoubt(cells, table, figures.at(-1), [dates[0]]);
    if (doubt) return void refuse(doubt);
    const badDate = dates.find((at, which) => !days[which] && !isBlank(cellIn(cells, at)));
    if (badDate !== undefined)
      return void refuse(`${quoted(cells[badDate])} is not a date such as 2027-03-09`);
    if (!bookedOn || !valueOn) return void refuse('It has no date');
    const amount = amountOf(table, index, places, mark);
    if (typeof amount === 'string') return void refuse(amount);
    if (FAILED.test(text('status'))) return void refuse(`Its status is ${quoted(text('status'))}`);
    const currency =
      currencyIn(text('currency')) ?? (text('currency').toUpperCase() || (ownCurrency ?? usualCurrency));
    if (currency && !/^[A-Z]{3}$/.test(currency)) return void refuse(`${quoted(currency)} is not a currency`);
    if (!currency) assumed.add('Amounts that name no currency were read as EUR');

    (PENDING.test(text('status')) ? pending : lines).push({
      place,
      account: compact(text('account')),
      bookedOn,
      valueOn,
      currency: currency ?? 'EUR',
      amount: moneyText(amount),
      counterparty: text('counterparty') || text(amount.isNegative() ? 'payee' : 'payer'),
      counterpartyIban: compact(text('iban')),
      reference: texts('reference').join(' '),
      text: texts('text').join(' '),
      endToEndId: text('endToEndId').replace(/^NOTPROVIDED$/, ''),
      bankReference: text('bankReference'),
      isReversal: [...texts('type'), ...texts('text'), text('status')].some((each) => REVERSAL.test(each)),
    });
  });
  const notes = unusedColumnsNote(table, STATEMENT_TABLE.isHeading);
  if (summaries.length > 0) notes.push(`Totals or balances, not payments: ${listedRows(summaries)}`);
  notes.push(...assumed);
  return { lines: withKeys(lines), pending: withKeys(pending), unreadable, notes };
}
