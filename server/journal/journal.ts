import { randomUUID } from 'node:crypto';
import { marketDay } from '../../shared/calendar/market-time';
import type { AccountName } from '../../shared/settlement/accounts';
import { money, type Money, moneyText, NO_MONEY } from '../../shared/units/money';
import { watchInvoices } from '../arrears/watch';
import { tellCompanies } from '../events/events';
import { Refusal } from '../platform/http/problem';
import { lock, type Queries, tryLock } from '../platform/database/database';

/** Whoever reads an office's books in order to change them takes this first: after a gate, before rights and cover. */
export function lockBooks(transaction: Queries, officeId: string): Promise<void> {
  return lock(transaction, 'exclusive', `books ${officeId}`);
}

/** Like `lockBooks`, but it gives up at once if another holds them. */
export function tryLockBooks(transaction: Queries, officeId: string): Promise<boolean> {
  return tryLock(transaction, `books ${officeId}`);
}

/** One office's books, in a transaction that holds `lockBooks`. */
export interface Books {
  transaction: Queries;
  officeId: string;
  now: number;
}

export interface NewLine {
  account: AccountName;
  /** A debit is positive. A line of nothing is left out. */
  amount: Money;
  companyId?: string;
  invoiceId?: string;
  borderId?: string;
}

export interface NewEntry {
  /** Stable, such as `payment`. `issue` is for the entry that an invoice begins with. */
  kind: string;
  /** The participant concerned reads it too. */
  text: string;
  causeId?: string;
  /** Default: today. If its month is closed, the entry is booked today and keeps this as its value date. */
  valueOn?: string;
  lines: readonly NewLine[];
}

/** Nothing more is booked into this month or any before it. */
export async function closedThrough(queries: Queries, officeId: string): Promise<string | null> {
  return (
    (await queries.closedMonth.findFirst({ where: { officeId }, orderBy: { month: 'desc' } }))?.month ?? null
  );
}

/** The only way into the journal. The database refuses an entry that does not balance. */
export async function post(
  { transaction, officeId, now }: Books,
  entries: readonly NewEntry[],
): Promise<void> {
  if (entries.length === 0) return;
  const today = marketDay(now).toString();
  const closed = await closedThrough(transaction, officeId);
  // Only a command that read the clock before midnight, and got the lock after the closing.
  if (closed && today.slice(0, 7) <= closed) {
    throw new Refusal('wrong-status', 'The month has just been closed. Nothing was booked: try again.');
  }
  const heads = entries.map(({ lines, valueOn = today, ...entry }) => ({
    head: {
      ...entry,
      id: randomUUID(),
      valueOn,
      bookedOn: closed && valueOn.slice(0, 7) <= closed ? today : valueOn,
    },
    lines: lines.filter(({ amount }) => !amount.isZero()),
  }));
  const lines = heads.flatMap(({ head, lines }) =>
    lines.map((line, position) => ({ ...line, entryId: head.id, position, amount: moneyText(line.amount) })),
  );
  await transaction.$executeRaw`
    INSERT INTO "JournalEntry" (id, "officeId", kind, "bookedAt", "bookedOn", "valueOn", text, "causeId")
    SELECT id, ${officeId}::uuid, kind, ${new Date(now)}, "bookedOn", "valueOn", text, "causeId"
    FROM jsonb_populate_recordset(NULL::"JournalEntry", ${JSON.stringify(heads.map(({ head }) => head))}::jsonb)`;
  await transaction.$executeRaw`
    INSERT INTO "JournalLine" SELECT * FROM jsonb_populate_recordset(NULL::"JournalLine", ${JSON.stringify(lines)}::jsonb)`;
  await watchInvoices(
    transaction,
    lines.flatMap(({ account, invoiceId }) => (account === 'participants' && invoiceId) || []),
  );
  const concerned = new Set([officeId, ...lines.flatMap(({ companyId }) => companyId ?? [])]);
  await tellCompanies(transaction, [...concerned], 'finance');
}

/** What is still to be paid of each of these invoices. It is negative where the office owes it. */
export async function openAmounts(
  queries: Queries,
  invoiceIds: readonly string[],
): Promise<(invoiceId: string) => Money> {
  const sums = await queries.$queryRaw<{ invoiceId: string; open: string }[]>`
    SELECT "invoiceId", sum(amount)::text AS open FROM "JournalLine"
    WHERE account = 'participants' AND "invoiceId" = ANY(${invoiceIds}::uuid[]) GROUP BY "invoiceId"`;
  const byId = new Map(sums.map(({ invoiceId, open }) => [invoiceId, money(open)]));
  return (invoiceId) => byId.get(invoiceId) ?? NO_MONEY;
}

/** The invoices and credits that are not settled, with what is open of each. */
export async function openItems(
  queries: Queries,
  { officeId, companyId }: { officeId?: string; companyId?: string },
): Promise<Map<string, Money>> {
  const sums = await queries.$queryRaw<{ id: string; open: string }[]>`
    SELECT invoice.id, sum(amount)::text AS open
    FROM "Invoice" invoice JOIN "JournalLine" ON "invoiceId" = invoice.id AND account = 'participants'
    WHERE (${officeId ?? null}::uuid IS NULL OR "officeId" = ${officeId ?? null}::uuid)
      AND (${companyId ?? null}::uuid IS NULL OR invoice."companyId" = ${companyId ?? null}::uuid)
    GROUP BY invoice.id HAVING sum(amount) <> 0 ORDER BY invoice.rank`;
  return new Map(sums.map(({ id, open }) => [id, money(open)]));
}
