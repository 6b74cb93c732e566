import type { ApiDefault, ApiDispute, OverdueItem } from '../../../shared/api/arrears';
import { directionLabel } from '../../../shared/auction/title';
import { money } from '../../../shared/units/money';
import { capitalised } from '../../../shared/wording';
import type { Value } from '../parts/changes';
import { amountCell, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { euroFact, type Fact, sourceFact } from '../parts/title-block';

const [OPEN, INTEREST] = ['Open (EUR)', 'Interest to charge (EUR)'];

const total = (label: string, header: string): Fact =>
  euroFact(label, ({ column }) => `SUM(${column(header)})`);

interface Standing {
  readonly overdue: readonly OverdueItem[];
  /** The latest first. */
  readonly defaults: readonly ApiDefault[];
  readonly disputes: readonly ApiDispute[];
  readonly namesCompanies: boolean;
  readonly now: number;
}

function statusOf({ invoice: { id }, open }: OverdueItem, { defaults, disputes }: Standing): string {
  const status = defaults.find(({ invoice }) => invoice?.id === id)?.status;
  const isDisputed = disputes.some(({ invoice, answer }) => invoice.id === id && !answer);
  const stands =
    status && status !== 'lapsed' ? `default ${status}` : open === '0.00' ? 'paid late' : 'overdue';
  return capitalised(stands) + (isDisputed ? ', disputed' : '');
}

export function overdueRegister(standing: Standing): Register {
  const { overdue, namesCompanies, now } = standing;
  const cellsOf = (item: OverdueItem): Value[] => [
    ...(namesCompanies ? [item.company.name] : []),
    item.invoice.number,
    directionLabel(item.direction),
    item.dueOn,
    item.daysLate,
    amountCell(money(item.open)),
    item.lacksRate ? 'No rate' : item.interest === null ? null : amountCell(money(item.interest)),
    amountCell(money(item.interestCharged)),
    statusOf(item, standing),
    item.reminders,
    item.open === '0.00' ? null : item.lastDayToPay,
    item.interestBasis,
  ];
  const participant = { header: 'Participant', width: 180 };
  return fitted({
    name: 'Overdue',
    title: 'Overdue invoices',
    facts: [total('Open', OPEN), total('Interest to charge', INTEREST), sourceFact(now)],
    note: 'Interest runs for each day begun, today included, at 365 days a year. The total leaves out any invoice that has no rate.',
    columns: [
      ...(namesCompanies ? [participant] : []),
      { header: 'Invoice', width: 150 },
      { header: 'Direction', width: 130 },
      { header: 'Due', width: 96 },
      { header: 'Days late', width: 100, numberFormat: WHOLE_NUMBER },
      { header: OPEN, width: 120, numberFormat: TWO_DECIMALS },
      { header: INTEREST, width: 216, numberFormat: TWO_DECIMALS, align: 'right' },
      { header: 'Charged (EUR)', width: 136, numberFormat: TWO_DECIMALS },
      { header: 'Status', width: 196 },
      { header: 'Reminders', width: 110, numberFormat: WHOLE_NUMBER },
      { header: 'Default after', width: 120 },
      { header: 'Basis of the interest', width: 280 },
    ],
    rows: overdue.map(cellsOf),
    keyColumns: 2,
  });
}
