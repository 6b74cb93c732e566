import type { User } from '../../shared/api/accounts';
import type { DemoStatement } from '../../shared/api/demo';
import { requireParticipantFinance } from '../access/finance';
import type { Queries } from '../platform/database';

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

/** The demo has no bank, so this plays one: a line for each payment that has reached the office or left it. */
export async function demoStatement(queries: Queries, user: User): Promise<DemoStatement> {
  const companyId = requireParticipantFinance(user);
  const payments = await queries.payment.findMany({
    where: { companyId, reversal: null },
    orderBy: [{ valueOn: 'asc' }, { rank: 'asc' }],
  });
  const office = await queries.company.findFirstOrThrow({ where: { kind: 'office' } });
  const account = await queries.bankAccount.findFirst({ where: { companyId: office.id } });
  const rows = payments.map(({ valueOn, amount, reference }) => [
    ...[valueOn, amount.negated().toFixed(2), 'EUR', office.name],
    // Where it says little, this bank does too.
    ...(reference.startsWith('RF') ? [account?.iban ?? '', reference, ''] : ['', '', reference]),
  ]);
  return { name: 'Generated statement', text: [HEADINGS, ...rows].map(csvLine).join('\r\n') };
}
