import { timeLabel } from '../../../shared/calendar/market-time';
import { type ReviewedLine, VERDICT_LABELS } from '../../../shared/payments/statement-review';
import type { UnreadableLine } from '../../../shared/statements/line';
import { money } from '../../../shared/units/money';
import type { Value } from '../parts/changes';
import { amountCell, type Column, TWO_DECIMALS } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';

interface Review {
  /** The file or the range. */
  readonly source: string;
  readonly lines: readonly ReviewedLine[];
  readonly unreadable: readonly UnreadableLine[];
  readonly now: number;
}

function cellsOf({ line, verdict, company, numbers, reason }: ReviewedLine): Value[] {
  return [
    line.valueOn,
    company || line.counterparty,
    amountCell(money(line.amount)),
    line.currency,
    [line.reference, line.text].filter(Boolean).join(' '),
    VERDICT_LABELS[verdict],
    numbers.join(', '),
    reason,
    line.place,
  ];
}

export function statementRegister({ source, lines, unreadable, now }: Review): Register {
  const rows = [
    ...lines.map(cellsOf),
    ...unreadable.map(({ place, problem, content }) => [
      '',
      '',
      '',
      '',
      content,
      'Unreadable',
      '',
      problem,
      place,
    ]),
  ].map((cells) => cells.map((cell) => (cell === '' ? null : cell)));
  const columns: Column[] = [
    { header: 'Value date', width: 110 },
    { header: 'Payer or payee', width: 150 },
    { header: 'Amount', width: 110, numberFormat: TWO_DECIMALS },
    { header: 'Currency', width: 94 },
    { header: 'Reference and text', width: 170 },
    { header: 'Match', width: 96 },
    { header: 'Invoices', width: 130 },
    { header: 'Why', width: 200 },
    { header: 'In the statement', width: 150 },
  ];
  return fitted({
    name: 'Bank statement',
    title: "The office's bank statement, matched to its invoices",
    facts: [
      { label: 'Read from', text: source },
      { label: 'Matched on', text: timeLabel(now, 'second') },
    ],
    note: 'Book it from the pane: the sure matches at once, and the others one by one. Money that went out is negative.',
    columns,
    rows,
    keyColumns: 3,
  });
}
