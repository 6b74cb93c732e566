import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { InterestRun, OverdueItem, OverduePage } from '../../shared/api/arrears';
import type { PageQuery } from '../../shared/api/fields';
import { lateDays, periodsText } from '../../shared/arrears/interest';
import { daysBetween } from '../../shared/calendar/days';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { RATE_LABELS } from '../../shared/payments/rates';
import { moneyText, NO_MONEY, sumMoney } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { visibleAccounts } from '../access/finance';
import { keepBooks } from '../journal/bookkeeping';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { readCursor, toPage } from '../platform/paging';
import { issueInterest } from './charge-interest';
import { type FollowedDebt, interestReckoner, loadDebts, type Owed } from './debts';
import { watchInvoices } from './watch';

function basisOf({ terms }: FollowedDebt, interest: Owed): string {
  if (!interest || !terms.interest) return 'The rules name no interest on it';
  if ('periods' in interest) {
    const { periods, adjustment } = interest;
    const anew = `${euros(adjustment.abs())} too ${adjustment.lt(0) ? 'much' : 'little'} was charged for earlier days`;
    const parts = [periodsText(periods), !adjustment.isZero() && anew];
    return parts.filter(Boolean).join('; ') || 'Every day so far has been charged';
  }
  return `The ${RATE_LABELS[terms.interest.rate]} for ${dateLabel(interest.lacksRateOn)} is missing. The office enters it under Payments → Rates, on that day or later`;
}

function present(debt: FollowedDebt, interest: Owed, today: string): OverdueItem {
  const { invoice, company, dueOn, open, reminders, lastDay } = debt;
  const lastLateDay = open.greaterThan(0)
    ? today
    : lateDays({ ...debt, charged: new Set() }, today).at(-1)?.day;
  return {
    invoice: { id: invoice.id, number: invoice.number },
    company,
    direction: invoice.direction,
    dueOn,
    daysLate: daysBetween(dueOn, lastLateDay ?? dueOn),
    open: moneyText(open.isNegative() ? NO_MONEY : open),
    reminders,
    lastDayToPay: lastDay,
    interest: interest && 'amount' in interest ? moneyText(interest.amount.plus(interest.adjustment)) : null,
    interestBasis: basisOf(debt, interest),
    lacksRate: interest !== null && 'lacksRateOn' in interest,
    interestCharged: moneyText(
      sumMoney(debt.charges.map(({ net, credited, waived }) => net.minus(credited).minus(waived))),
    ),
  };
}

export async function listOverdue(
  { databases: { general }, clock }: Context,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<OverduePage> {
  const invoice = visibleAccounts(user);
  const after = readCursor(cursor, z.uuid());
  const today = marketDay(await clock.now(general)).toString();
  const found = await loadDebts(general, {
    // The cursor's own row may have been paid meanwhile, and it is the one that is skipped.
    where: { invoice, OR: [{ isLate: true }, ...(after ? [{ invoiceId: after }] : [])] },
    take: limit + 1,
    ...(after && { skip: 1, cursor: { invoiceId: after } }),
  });
  const { rows, nextCursor } = toPage(found, limit, ({ invoiceId }) => invoiceId);
  const reckoners = new Map<string, (debt: FollowedDebt) => Owed>();
  const items: OverdueItem[] = [];
  for (const debt of rows) {
    const { officeId } = debt.invoice;
    const interestOf = reckoners.get(officeId) ?? (await interestReckoner(general, officeId, today));
    reckoners.set(officeId, interestOf);
    items.push(present(debt, interestOf(debt), today));
  }
  return { items, nextCursor };
}

export function chargeInterest(context: Context, user: User, invoiceIds: string[]): Promise<InterestRun> {
  return keepBooks(context, user, async (books) => {
    const { transaction, officeId } = books;
    const today = marketDay(books.now).toString();
    const debts = await loadDebts(transaction, {
      where: { invoiceId: { in: invoiceIds }, invoice: { officeId } },
    });
    const unknown = invoiceIds.find((id) => !debts.some(({ invoiceId }) => invoiceId === id.toLowerCase()));
    if (unknown)
      throw new Refusal(
        'not-found',
        `Your office has no invoice ${unknown} that asks for money. Check its id.`,
      );
    const interestOf = await interestReckoner(transaction, officeId, today);
    const run: InterestRun = { issued: [], stopped: [] };
    for (const debt of debts) {
      const { id, number } = debt.invoice;
      const interest = interestOf(debt);
      if (!interest || 'lacksRateOn' in interest) {
        run.stopped.push({ invoice: { id, number }, message: `${basisOf(debt, interest)}.` });
      } else run.issued.push(...(await issueInterest(books, user, debt, interest)));
    }
    await watchInvoices(transaction, invoiceIds);
    return run;
  });
}
