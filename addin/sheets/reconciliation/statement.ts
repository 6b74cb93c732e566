import { cellAddress } from '../../../shared/formats/address';
import { cellText, isBlank, quoted } from '../../../shared/formats/cell';
import { dayReader } from '../../../shared/formats/day';
import type { MatchedLine, Standing } from '../../../shared/reconciliation/bank';
import { type KeptLine, NOT_OURS } from '../../../shared/reconciliation/own-statement';
import { readAmount } from '../../../shared/statements/amount';
import { moneyText } from '../../../shared/units/money';
import type { DateSystem, SheetContent } from '../../workbook/workbook';
import { type Column, TWO_DECIMALS } from '../parts/columns';
import type { Register } from '../parts/registers';
import { SheetShapeError, Table } from '../parts/table';

export const STATEMENT_KEY = 'bank statement';

const column = (header: string, width: number): Column => ({ header, width });
const COLUMNS = {
  bookedOn: column('Booked', 96),
  amount: { ...column('Amount', 120), numberFormat: TWO_DECIMALS },
  counterparty: column('Counterparty', 176),
  reference: column('Reference', 190),
  text: column('Text', 200),
  standing: column('Match', 96),
  invoices: column('Invoices', 130),
  decision: { ...column('Your decision', 136), isInput: true, numberFormat: '@' },
  reason: column('Why', 480),
  currency: column('Currency', 96),
  valueOn: column('Value date', 108),
  counterpartyIban: column('Counterparty’s IBAN', 190),
  endToEndId: column('End-to-end reference', 180),
  isReversal: column('Reversal', 96),
  source: column('Statement', 360),
  key: column('Fingerprint', 330),
} satisfies Record<string, Column>;
type Field = keyof typeof COLUMNS;
const FIELDS = Object.keys(COLUMNS) as Field[];

const STANDINGS: Readonly<Record<Standing, string | null>> = {
  matched: 'Matched',
  confirmed: 'Confirmed',
  proposed: 'Proposed',
  unclear: 'Unclear',
  none: null,
};

/** The sheet is the only place where a participant's statements are kept. */
export function statementRegister(lines: readonly MatchedLine[]): Register {
  return {
    name: 'Bank statement',
    title: 'Your bank statements, matched to your invoices',
    facts: [{ label: 'Kept in', text: 'This workbook alone. Nothing on this sheet is sent to the server.' }],
    note: `Money out is negative. Under "Your decision", type the invoices that a line pays, or "${NOT_OURS}", and reconcile again.`,
    columns: Object.values(COLUMNS),
    rows: lines.map(({ line, standing, invoices, reason }) => {
      const values = {
        ...line,
        amount: Number(line.amount),
        isReversal: line.isReversal ? 'yes' : null,
        standing: STANDINGS[standing],
        invoices,
        reason,
      };
      return FIELDS.map((field) => (values[field] === '' ? null : values[field]));
    }),
    keyColumns: 5,
  };
}

/** The lines as the user has left them. A row that cannot be read stops it, so that a refresh cannot lose that row. */
export function readKept(content: SheetContent | null, dateSystem: DateSystem): KeptLine[] {
  if (!content) return [];
  const table = new Table(content, COLUMNS.bookedOn.header);
  const places = new Map(FIELDS.map((field) => [field, table.requiredColumn(COLUMNS[field].header)]));
  const dayIn = dayReader({ header: [], rows: content.cells, headerRow: 0, dateSystem }, [], {});
  return table.bodyRows.flatMap((row) => {
    const text = (field: Field): string => cellText(table.cell(row, places.get(field)));
    if (FIELDS.every((field) => isBlank(text(field)))) return [];
    const place = (field: Field): string =>
      `On "${content.name}", ${cellAddress({ row, column: places.get(field) ?? 0 })}`;
    const refuse = (field: Field, problem: string): never => {
      throw new SheetShapeError(`${place(field)}: ${problem}. Mend it, or delete its row.`);
    };
    const bookedOn =
      dayIn(row, places.get('bookedOn')) ?? refuse('bookedOn', `${quoted(text('bookedOn'))} is not a date`);
    const read = readAmount(table.cell(row, places.get('amount')), undefined, place('amount'));
    const amount = typeof read === 'string' ? refuse('amount', read) : moneyText(read);
    return {
      ...{ place: `Row ${row + 1}`, account: '', bankReference: '', bookedOn, amount },
      key: text('key') || `${bookedOn}/${amount}/typed/${row + 1}`,
      valueOn: dayIn(row, places.get('valueOn')) ?? bookedOn,
      currency: text('currency').toUpperCase() || 'EUR',
      counterparty: text('counterparty'),
      counterpartyIban: text('counterpartyIban'),
      reference: text('reference'),
      text: text('text'),
      endToEndId: text('endToEndId'),
      isReversal: text('isReversal') === 'yes',
      source: text('source'),
      decision: text('decision'),
    };
  });
}
