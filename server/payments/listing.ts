import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { ApiPayment, PaymentPage, PaymentQuery } from '../../shared/api/payments';
import { money, moneyText, sumMoney } from '../../shared/units/money';
import { visibleAccounts } from '../access/finance';
import { companiesById } from '../companies/names';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';
import { statementKeyIn } from './keys';

/** The latest first. What each has settled and has left follows from the journal. */
export async function findPayments(
  queries: Queries,
  search: Pick<Prisma.PaymentFindManyArgs, 'where' | 'take' | 'skip' | 'cursor'>,
): Promise<ApiPayment[]> {
  const rows = await queries.payment.findMany({
    ...search,
    include: { reversal: true, refunds: { where: { reversal: null }, select: { amount: true } } },
    orderBy: { rank: 'desc' },
  });
  if (rows.length === 0) return [];
  const shares = await queries.$queryRaw<(ApiPayment['invoices'][number] & { paymentId: string })[]>`
    SELECT "causeId" AS "paymentId", "invoiceId", number, (-sum(amount))::text AS amount
    FROM "JournalEntry" entry JOIN "JournalLine" ON "entryId" = entry.id AND account = 'participants'
    JOIN "Invoice" invoice ON invoice.id = "invoiceId"
    WHERE "causeId" = ANY(${rows.map(({ id }) => id)}::uuid[])
    GROUP BY "causeId", "invoiceId", number HAVING sum(amount) <> 0 ORDER BY number`;
  const named = await companiesById(
    queries,
    rows.flatMap(({ companyId, officeId }) => [companyId, officeId]),
  );
  return rows.map((row) => {
    const { id, valueOn, reference, refundOfId, reversal, currency, foreignAmount, rate } = row;
    const invoices = shares
      .filter(({ paymentId }) => paymentId === id)
      .map(({ invoiceId, number, amount }) => ({ invoiceId, number, amount }));
    const kept = sumMoney([row, ...row.refunds].map(({ amount }) => money(amount.toFixed(2))));
    const left = kept.minus(sumMoney(invoices.map(({ amount }) => money(amount))));
    return {
      id,
      office: named(row.officeId),
      company: named(row.companyId),
      amount: row.amount.toFixed(2),
      foreign:
        currency && foreignAmount && rate
          ? { currency, amount: foreignAmount.toFixed(2), rate: rate.toFixed() }
          : null,
      valueOn,
      reference,
      bookedAt: row.bookedAt.toISOString(),
      statementKey: statementKeyIn(row.key),
      refundOfId,
      invoices,
      unallocated: (reversal ?? refundOfId) ? '0.00' : moneyText(left),
      reversal: reversal && { at: reversal.at.toISOString(), reason: reversal.reason },
    };
  });
}

export async function findPayment(queries: Queries, officeId: string, id: string): Promise<ApiPayment> {
  const [payment] = isUuid(id) ? await findPayments(queries, { where: { id, officeId } }) : [];
  if (payment) return payment;
  throw new Refusal('not-found', `There is no payment ${id}. Check its id.`);
}

export async function listPayments(queries: Queries, user: User, query: PaymentQuery): Promise<PaymentPage> {
  const visible = visibleAccounts(user);
  const after = readCursor(query.cursor, z.uuid());
  const found = await findPayments(queries, {
    where: { AND: [visible], companyId: query.companyId, valueOn: { gte: query.from, lte: query.to } },
    take: query.limit + 1,
    skip: after ? 1 : 0,
    cursor: after ? { id: after } : undefined,
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ id }) => id);
  return { payments: rows, nextCursor };
}
