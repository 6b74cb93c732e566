import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { timeLabel } from '../../../shared/calendar/market-time';
import { cellText, isBlank } from '../../../shared/formats/cell';
import { FINDING_LABELS, isDifference } from '../../../shared/reconciliation/findings';
import type { Figures } from '../../../shared/reconciliation/lines';
import type { Row } from '../../../shared/reconciliation/rows';
import { withThousands } from '../../../shared/units/quantities';
import type { Format, SheetContent } from '../../workbook/workbook';
import type { Value } from '../parts/changes';
import { type Column, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register } from '../parts/registers';
import { Table } from '../parts/table';
import { textWidth, TOTAL_WIDTH } from '../parts/text-width';
import { euroFact, type Fact } from '../parts/title-block';

export const LINE = 'Line';
const [INVOICED, EXPECTED, DIFFERENCE, LATER] = ['Invoiced', 'Expected', 'Difference', 'Still to come'];
const [TO_PAY, BANK, BOOKED, OPEN] = ['To pay', 'Paid, by bank', 'Paid, by office', 'Open'];
const [FINDING, NOTE] = ['Finding', 'Your note'];

export interface Month {
  readonly month: string;
  readonly rows: readonly Row[];
  /** Where the invoiced lines come from, if not from the office. Such a sheet has no payments. */
  readonly extract?: string;
  readonly now: number;
}

const amount = (header: string, width = 120): Column => ({ header, width, numberFormat: TWO_DECIMALS });
const figure = (text: string | null | undefined): Value => (text ? Number(text) : null);

const total = (label: string, header: string): Fact =>
  euroFact(label, ({ column }) => `ROUND(SUM(${column(header)}),2)`);

const figureColumns = (side: string): Column[] => [
  { header: `MW ${side}`, width: 122, numberFormat: WHOLE_NUMBER },
  { header: `Hours ${side}`, width: 134, numberFormat: WHOLE_NUMBER },
  { header: `Quantity ${side}`, width: 152, numberFormat: WHOLE_NUMBER },
  amount(`Price ${side}`, 130),
];

function figureCells(figures: Figures | undefined): Value[] {
  return [figures?.mw ?? null, figures?.hours ?? null, figures?.quantity ?? null, figure(figures?.price)];
}

function paymentCells({ payment, paid }: Row): Value[] {
  const standing = paid && (paid.kind === 'agrees' ? 'Settled' : FINDING_LABELS[paid.kind]);
  return [figure(payment?.toPay), figure(payment?.bank), figure(payment?.booked), null, standing ?? null];
}

/** The lines that have gone since the last refresh, and have a note that must not go with them. */
function notedAndGone(before: SheetContent | null, rows: readonly Row[]): Value[][] {
  if (!before) return [];
  const table = new Table(before, LINE);
  const [line, note] = [table.column(LINE), table.column(NOTE)];
  const names = new Set(rows.map(({ name }) => name));
  return table.bodyRows.flatMap((row) => {
    const name = cellText(table.cell(row, line));
    return name === '' || names.has(name) || isBlank(table.cell(row, note)) ? [] : [[name, null, 'Gone']];
  });
}

/** Makes each difference stand out, wherever its row has been sorted to. */
export function findingFormats(content: SheetContent, rows: readonly Row[]): Format[] {
  const table = new Table(content, LINE);
  const [line, column] = [table.column(LINE), table.column(FINDING)];
  if (column === undefined) return [];
  const differing = new Set(rows.filter(({ finding }) => isDifference(finding)).map(({ name }) => name));
  const runs: { row: number; rows: number; style: 'fault' | 'output' }[] = [];
  for (const row of table.bodyRows) {
    const style = differing.has(cellText(table.cell(row, line))) ? 'fault' : 'output';
    const last = runs.at(-1);
    if (last?.style === style) last.rows += 1;
    else runs.push({ row, rows: 1, style });
  }
  return runs.map(({ style, ...run }) => ({ area: { ...run, column, columns: 1 }, style }));
}

/** `before` is the sheet as it stands, if the workbook has it. */
export function reconciliationRegister(
  { month, rows, extract, now }: Month,
  before: SheetContent | null,
): Register {
  const label = deliveryLabel(readDelivery(month));
  const ifPaid = <Item>(items: Item[]): Item[] => (extract === undefined ? items : []);
  const cellsOf = (row: Row): Value[] => [
    row.name,
    row.invoice,
    FINDING_LABELS[row.finding.kind],
    figure(row.invoiced?.amount),
    figure(row.expected?.amount),
    null,
    ...ifPaid(paymentCells(row)),
    row.finding.text || null,
    null,
    figure(row.later),
    ...figureCells(row.invoiced),
    ...figureCells(row.expected),
  ];
  const width = (text: (row: Row) => string, least: number): number => textWidth(rows.map(text), least);
  return {
    name: `${extract === undefined ? 'Reconciliation' : 'Extract check'} ${label}`,
    title: `${extract === undefined ? 'Invoices' : 'An extract'} against your rights, for delivery in ${label}`,
    facts: [
      total(extract === undefined ? 'Invoiced, with VAT' : 'In the extract', INVOICED),
      total('Expected from your rights', EXPECTED),
      total('Difference, where checked', DIFFERENCE),
      ...ifPaid([total('Paid, by your bank statement', BANK), total('Open', OPEN)]),
      {
        label: 'Rows with a difference',
        text: withThousands(rows.filter(({ finding }) => isDifference(finding)).length),
      },
      {
        label: 'Source',
        text: `${extract ?? 'The office’s invoices'}, and your rights as on ${timeLabel(now)}`,
      },
    ],
    note: [
      'Amounts are in EUR, and credits are negative.',
      ...ifPaid(['Open goes by your statement, and by the office’s books where you have loaded none.']),
    ].join(' '),
    columns: [
      {
        header: LINE,
        width: Math.min(
          width(({ name }) => name, 250),
          400,
        ),
      },
      { header: 'Invoice', width: width(({ invoice }) => invoice ?? '', TOTAL_WIDTH) },
      { header: FINDING, width: 140 },
      ...[INVOICED, EXPECTED, DIFFERENCE].map((header) => amount(header)),
      ...ifPaid([
        amount(TO_PAY),
        amount(BANK, 128),
        amount(BOOKED, 136),
        amount(OPEN),
        { header: 'Payment', width: 140 },
      ]),
      { header: 'Explanation', width: 820 },
      { header: NOTE, width: 240, isInput: true, numberFormat: '@' },
      amount(LATER, 124),
      ...figureColumns('invoiced'),
      ...figureColumns('expected'),
    ],
    rows: [...rows.map(cellsOf), ...notedAndGone(before, rows)],
    formulas: {
      [DIFFERENCE]: ({ cell }) =>
        `IF(ISNUMBER(${cell(EXPECTED)}),ROUND(${cell(INVOICED)}-${cell(EXPECTED)},2),"")`,
      [OPEN]: ({ cell }) =>
        `IF(ISNUMBER(${cell(TO_PAY)}),ROUND(${cell(TO_PAY)}-IF(ISNUMBER(${cell(BANK)}),${cell(BANK)},${cell(BOOKED)}),2),"")`,
    },
    frozenColumns: 1,
    keyColumns: 1,
    keepsInputs: true,
  };
}
