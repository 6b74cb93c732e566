import type { User } from '../../shared/api/accounts';
import { at } from '../../shared/at';
import { dateLabel, monthsLabel } from '../../shared/calendar/wording';
import { groupBy } from '../../shared/group-by';
import { KIND_LABELS, PURPOSE_LABELS } from '../../shared/settlement/invoice';
import { type Money, sumMoney } from '../../shared/units/money';
import { counted, euros } from '../../shared/wording';
import { audit } from '../audit/audit';
import type { Issued } from '../invoices/issue';
import { type Books, openAmounts } from '../journal/journal';
import { notify } from '../notices/notify';

const MOST_NAMED = 10;

function sentenceOf(
  { kind, number, purpose, firstMonth, lastMonth, gross, method, dueOn }: Issued,
  open: Money,
): string {
  const day = dateLabel(dueOn);
  const how = {
    transfer: gross.isNegative() ? `to be paid to you by ${day}` : `due on ${day}`,
    'direct-debit': `to be collected on ${day}`,
    deposit: 'already settled from your deposit',
    netting: 'netted against your invoices',
    prepaid: 'already settled',
  }[method];
  const what = `${PURPOSE_LABELS[purpose].toLowerCase()}, ${monthsLabel(firstMonth, lastMonth)}`;
  const isToPay = method === 'transfer' || method === 'direct-debit';
  const rest = open.isZero() ? 'all set off' : `of which ${euros(open.abs())} are left after set-off, ${how}`;
  return `${KIND_LABELS[kind]} ${number} (${what}): ${euros(gross.abs())}, ${isToPay && !open.eq(gross) ? rest : how}.`;
}

/** One notice and one audit entry for each participant. */
export async function announceIssued(
  { transaction, now }: Books,
  by: User | null,
  issued: readonly (Issued & { company: { name: string } })[],
): Promise<void> {
  const groups = [...groupBy(issued, ({ companyId }) => companyId)];
  const openOf = await openAmounts(
    transaction,
    issued.map(({ id }) => id),
  );
  const headline = (own: readonly Issued[]): string =>
    own.length === 1
      ? `${KIND_LABELS[at(own, 0).kind]} ${at(own, 0).number}`
      : counted(own.length, 'document');
  await audit(
    transaction,
    ...groups.map(([companyId, own]) => ({
      at: now,
      by,
      action: 'invoices.issued' as const,
      subject: at(own, 0).company.name,
      concernedId: companyId,
      details: { issued: headline(own), total: euros(sumMoney(own.map(({ gross }) => gross))) },
    })),
  );
  await notify(
    transaction,
    ...groups.map(([companyId, own]) => ({
      to: [companyId],
      at: now,
      kind: 'invoices-issued',
      title: `Billing: ${headline(own)}`,
      text: [
        ...own.slice(0, MOST_NAMED).map((invoice) => sentenceOf(invoice, openOf(invoice.id))),
        ...(own.length > MOST_NAMED ? ['The others are under Invoices.'] : []),
      ].join(' '),
    })),
  );
}
