import { remindAfter } from '../../shared/arrears/deadlines';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { euros } from '../../shared/wording';
import { tellCompanies } from '../events/events';
import type { Books } from '../journal/journal';
import { notify } from '../notices/notify';
import { type FollowedDebt, interestReckoner, loadDebts } from './debts';
import { lapseProposals, proposeDefault } from './proposals';

/** The gates wait for the sweep, so a backlog is worked off over several. */
const AT_A_TIME = 200;

async function remind({ transaction, now }: Books, debt: FollowedDebt, today: string): Promise<void> {
  const { invoice, open, dueOn, lastDay, terms, reminders } = debt;
  const sentences = [
    `${euros(open)} were due on ${dateLabel(dueOn)}. Pay them with the reference ${invoice.reference}.`,
    terms.interest && 'Interest runs for each day begun.',
    lastDay !== null &&
      lastDay >= today &&
      `A default is proposed unless they have come by ${dateLabel(lastDay)}.`,
  ];
  await notify(transaction, {
    to: [invoice.companyId],
    at: now,
    kind: 'payment-reminder',
    title: `Reminder ${reminders + 1}: ${invoice.number} is overdue`,
    text: sentences.filter(Boolean).join(' '),
  });
}

async function pursue(books: Books, debt: FollowedDebt, today: string): Promise<void> {
  const { invoiceId, invoice, company, horizon, dueOn, lastDay, open, terms } = debt;
  const isToRemind = (remindAfter(dueOn, debt) ?? today) < today;
  if (isToRemind) await remind(books, debt, today);
  if (lastDay !== null && lastDay < today) {
    const ours = terms.isUnconfirmed ? " That period is Tieline's own, and unconfirmed." : '';
    const grounds = `${euros(open)} of ${invoice.number} were not paid by ${dateLabel(lastDay)}.${ours}`;
    await proposeDefault(books, { invoiceId }, { company, direction: invoice.direction, horizon, grounds });
  }
  const reminded = isToRemind
    ? { reminders: debt.reminders + 1, remindedOn: today }
    : { reminders: debt.reminders, remindedOn: debt.remindedOn };
  const [checkAfter = null] = [remindAfter(dueOn, reminded), lastDay]
    .filter((day) => day !== null && day >= today)
    .sort();
  await books.transaction.dunning.update({
    where: { invoiceId },
    data: { ...reminded, checkAfter, isLate: true },
  });
}

/** Reminds, proposes defaults, and lets go of what has been paid. */
export async function followUpInvoices(books: Books): Promise<void> {
  const { transaction, officeId, now } = books;
  const today = marketDay(now).toString();
  const debts = await loadDebts(transaction, {
    where: { checkAfter: { lt: today }, invoice: { officeId } },
    take: AT_A_TIME,
  });
  if (debts.length === 0) return;
  const interestOf = await interestReckoner(transaction, officeId, today);
  const paid = debts.filter(({ open }) => !open.greaterThan(0));
  const owesInterest = (debt: FollowedDebt): boolean => {
    const interest = interestOf(debt);
    return (
      interest !== null &&
      ('lacksRateOn' in interest || !interest.amount.isZero() || !interest.adjustment.isZero())
    );
  };
  const among = (some: FollowedDebt[]): { invoiceId: { in: string[] } } => ({
    invoiceId: { in: some.map(({ invoiceId }) => invoiceId) },
  });
  await transaction.dunning.updateMany({ where: among(paid), data: { checkAfter: null, isLate: false } });
  await transaction.dunning.updateMany({ where: among(paid.filter(owesInterest)), data: { isLate: true } });
  await lapseProposals(books, among(paid), 'The invoice is settled.');
  for (const debt of debts) if (debt.open.greaterThan(0)) await pursue(books, debt, today);
  await tellCompanies(transaction, [officeId, ...new Set(debts.map(({ company }) => company.id))], 'finance');
}
