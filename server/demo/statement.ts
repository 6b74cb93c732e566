import type { User } from '../../shared/api/accounts';
import type { DemoStatement } from '../../shared/api/demo';
import { marketDay } from '../../shared/calendar/market-time';
import { moneyText } from '../../shared/units/money';
import { requireOfficeFinance, requireParticipantFinance } from '../access/finance';
import { openItems } from '../journal/journal';
import type { Queries } from '../platform/database/database';

const HEADINGS = [
  'Booking date',
  'Amount',
  'Currency',
  'Counterparty',
  'Counterparty IBAN',
  'Reference',
  'Text',
];

const csvLine = (cells: readonly string[]): string =>
  cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',');

const MOST_PAYING = 4;

/** Today's credits for open invoices that are not yet late. The first quotes nothing, and the bank takes a fee. */
async function officeRows(queries: Queries, officeId: string, now: number): Promise<string[][]> {
  const today = marketDay(now).toString();
  const open = await openItems(queries, { officeId });
  const invoices = await queries.invoice.findMany({
    where: { id: { in: [...open.keys()] }, gross: { gt: 0 }, dueOn: { gte: today } },
    select: { id: true, companyId: true, reference: true },
    orderBy: { rank: 'desc' },
    take: MOST_PAYING,
  });
  const companies = await queries.company.findMany({
    where: { id: { in: invoices.map(({ companyId }) => companyId) } },
  });
  const credits = invoices.flatMap(({ id, companyId, reference }, index) => {
    const [amount, payer] = [open.get(id), companies.find((company) => company.id === companyId)];
    if (!amount || !payer) return [];
    return [
      [
        today,
        moneyText(amount),
        'EUR',
        payer.name,
        '',
        ...(index === 0 ? ['', 'Capacity'] : [reference, '']),
      ],
    ];
  });
  return [...credits, [today, '-12.50', 'EUR', '', '', '', 'Account fee']];
}

/** A line for each payment that has reached the office or left it. */
async function participantRows(queries: Queries, companyId: string): Promise<string[][]> {
  const payments = await queries.payment.findMany({
    where: { companyId, reversal: null },
    orderBy: [{ valueOn: 'asc' }, { rank: 'asc' }],
  });
  const office = await queries.company.findFirstOrThrow({ where: { kind: 'office' } });
  const account = await queries.bankAccount.findFirst({ where: { companyId: office.id } });
  return payments.map(({ valueOn, amount, reference }) => [
    ...[valueOn, amount.negated().toFixed(2), 'EUR', office.name],
    // Where it says little, this bank does too.
    ...(reference.startsWith('RF') ? [account?.iban ?? '', reference, ''] : ['', '', reference]),
  ]);
}

/** The demo has no bank, so this plays one. */
export async function demoStatement(queries: Queries, user: User, now: number): Promise<DemoStatement> {
  const rows =
    user.company.kind === 'office'
      ? await officeRows(queries, requireOfficeFinance(user), now)
      : await participantRows(queries, requireParticipantFinance(user));
  return { name: 'Generated statement', text: [HEADINGS, ...rows].map(csvLine).join('\r\n') };
}
