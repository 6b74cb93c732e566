import { randomUUID } from 'node:crypto';
import { addMonths, daysAfter, monthAt } from '../../shared/calendar/days';
import { deliveryStart } from '../../shared/calendar/delivery';
import { HOUR_MS, marketDay } from '../../shared/calendar/market-time';
import { money, moneyText } from '../../shared/units/money';
import { billAsOf } from '../billing/run';
import { type Books, lockBooks, type NewEntry, openItems } from '../journal/journal';
import { recordPayment } from '../payments/book';
import { settlingLines } from '../payments/claims';
import { settle } from '../payments/settle';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Cast } from './generated-auction';

const RESULTS_MS = 3 * HOUR_MS;
/** What the newcomer's company wrote on the one transfer that quotes no invoice. */
const VAGUE_REFERENCE = 'Cross-border capacity';

/** After each month's long-term results, at the start of this month for the last one's daily auctions, and now. */
async function billingTimes(queries: Queries, now: number): Promise<number[]> {
  const gates = await queries.auction.findMany({
    where: { horizon: { not: 'daily' }, closesAt: { lte: new Date(now) } },
    select: { closesAt: true },
    orderBy: { closesAt: 'asc' },
  });
  const lastOfMonth = new Map(gates.map(({ closesAt }) => [monthAt(closesAt.getTime()), closesAt.getTime()]));
  const times = [...lastOfMonth.values(), deliveryStart(monthAt(now)) + 6 * HOUR_MS].map(
    (time) => time + RESULTS_MS,
  );
  return [...times.filter((time) => time < now).sort((first, second) => first - second), now];
}

/**
 * Everyone has paid on the due day, and transfers for long-term rights are never waited for, so that those can be used.
 * For last month, though, one rival still owes an invoice, and the newcomer has paid one twice and one with no reference.
 */
async function pay(books: Books, { newcomer, rivals }: Cast): Promise<void> {
  const { transaction, officeId, now } = books;
  const [today, lastMonth] = [marketDay(now).toString(), addMonths(monthAt(now), -1)];
  const open = await openItems(transaction, { officeId });
  const invoices = await transaction.invoice.findMany({
    where: { id: { in: [...open.keys()] }, gross: { gt: 0 } },
    omit: { lines: true, issuer: true, recipient: true },
    orderBy: { rank: 'asc' },
  });
  const monthly = invoices.filter(
    ({ purpose, firstMonth }) => purpose === 'monthly' && firstMonth === lastMonth,
  );
  const [twice, vague] = monthly.filter(({ companyId }) => companyId === newcomer.company.id);
  const unpaid = monthly.find(
    ({ companyId, method, direction }) =>
      direction === 'AT-CH' &&
      method === 'transfer' &&
      rivals.some(({ company }) => company.id === companyId),
  );
  const paid = invoices
    .filter((each) => each.dueOn < today || (each.purpose !== 'daily' && each.method === 'transfer'))
    .filter((each) => each !== unpaid)
    .map((invoice) => {
      const amount = open.get(invoice.id) ?? money('0');
      const row = {
        ...{ id: randomUUID(), officeId, companyId: invoice.companyId, key: `generated ${invoice.number}` },
        valueOn: invoice.dueOn < today ? invoice.dueOn : today,
        reference: invoice === vague ? VAGUE_REFERENCE : invoice.reference,
        amount: moneyText(amount),
        bookedAt: new Date(now),
      };
      const entry: NewEntry = {
        ...{ kind: 'payment', text: `Payment: ${row.reference}`, causeId: row.id, valueOn: row.valueOn },
        lines: [
          { account: 'bank', amount, companyId: row.companyId },
          ...settlingLines([{ ...invoice, open: amount }], [amount]),
        ],
      };
      return { row, entry };
    });
  // In bulk, for speed, but with the entries and the consequences of a payment that is booked by hand.
  await transaction.payment.createMany({ data: paid.map(({ row }) => row) });
  await settle(
    books,
    paid.map(({ entry }) => entry),
  );
  if (twice) {
    const { companyId, reference, gross, dueOn } = twice;
    const again = {
      companyId,
      reference,
      amount: gross.toFixed(2),
      valueOn: daysAfter(dueOn, 7),
      invoices: [],
    };
    await recordPayment(
      { ...books, by: null },
      { ...again, idempotencyKey: 'generated', flow: 'received', currency: 'EUR' },
    );
  }
  // Nobody wants to begin with months of these.
  await transaction.notice.deleteMany({
    where: { kind: { in: ['invoices-issued', 'right-paid', 'payment-booked'] } },
  });
}

/** Bills and pays what has been won so far. */
export async function seedFinance({ databases: { general }, clock }: Context, cast: Cast): Promise<void> {
  const [{ officeId }, now] = [cast, await clock.now(general)];
  for (const time of await billingTimes(general, now)) await billAsOf(general, officeId, time);
  await general.$transaction(async (transaction) => {
    await lockBooks(transaction, officeId);
    await pay({ transaction, officeId, now }, cast);
  });
}
