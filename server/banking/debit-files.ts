import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import type { ApiDebitFile, DebitFilePage, NewDebitFile } from '../../shared/api/banking';
import type { PageQuery } from '../../shared/api/fields';
import { at } from '../../shared/at';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { moneyText, sumMoney } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import type { Bookkeeping } from '../journal/bookkeeping';
import { openAmounts } from '../journal/journal';
import { notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';
import type { ApiFile } from '../platform/http/mount';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';
import { requireBillingResumed } from '../restore/holds';
import { dueDebits } from './due-debits';
import { writePain008 } from './pain-008';

async function findFiles(
  queries: Queries,
  search: Pick<Prisma.DebitFileFindManyArgs, 'where' | 'take' | 'skip' | 'cursor'>,
): Promise<ApiDebitFile[]> {
  const files = await queries.debitFile.findMany({
    ...search,
    select: { id: true, createdAt: true },
    orderBy: { rank: 'desc' },
  });
  const debits = await queries.$queryRaw<
    (Omit<ApiDebitFile['debits'][number], 'returnedAt'> & { fileId: string; returnedAt: Date | null })[]
  >`
    SELECT "fileId", "invoiceId", number, recipient ->> 'name' AS company, amount::text, "collectOn", "returnedAt"
    FROM "DirectDebit" JOIN "Invoice" ON id = "invoiceId"
    WHERE "fileId" = ANY(${files.map(({ id }) => id)}::uuid[]) ORDER BY rank`;
  return files.map(({ id, createdAt }) => ({
    id,
    createdAt: createdAt.toISOString(),
    debits: debits.flatMap(({ fileId, returnedAt, ...debit }) =>
      fileId === id ? { ...debit, returnedAt: returnedAt?.toISOString() ?? null } : [],
    ),
  }));
}

/** It books no payment: that follows from the bank statement, once the money has come. */
export async function createDebitFile(books: Bookkeeping, request: NewDebitFile): Promise<ApiDebitFile> {
  const { transaction, officeId, now, by } = books;
  const where = { officeId, idempotencyKey: request.idempotencyKey };
  const [earlier] = await findFiles(transaction, { where });
  if (earlier) return earlier;
  await requireBillingResumed(transaction, officeId);
  const { name } = await transaction.company.findUniqueOrThrow({ where: { id: officeId } });
  const account = await transaction.bankAccount.findFirst({ where: { officeId, companyId: officeId } });
  if (!account?.creditorId) {
    throw new Refusal(
      'condition-not-met',
      "Enter the office's own account with its creditor identifier first, under Payments → Bank accounts.",
    );
  }
  const { due } = await dueDebits(books, request.dueThrough);
  if (due.length === 0)
    throw new Refusal(
      'wrong-status',
      `Nothing that is due by ${dateLabel(request.dueThrough)} is left to collect.`,
    );
  const total = sumMoney(due.map(({ amount }) => amount));
  if (!total.equals(request.total))
    throw new Refusal(
      'preview-outdated',
      `By now ${euros(total)} is to be collected. Look at the list again.`,
    );
  const id = randomUUID();
  const xml = writePain008({
    messageId: id.replaceAll('-', '').slice(0, 26).toUpperCase(),
    createdAt: now,
    creditor: { ...account, name, creditorId: account.creditorId },
    collections: due,
  });
  await transaction.debitFile.create({ data: { ...where, id, xml, createdAt: new Date(now) } });
  await transaction.directDebit.createMany({
    data: due.map(({ invoiceId, attempt, amount, collectOn }) => ({
      invoiceId,
      attempt,
      collectOn,
      fileId: id,
      amount: moneyText(amount),
    })),
  });
  const details = { debits: due.length, total: euros(total) };
  await audit(transaction, { at: now, by, action: 'debit-file.created', subject: name, details });
  await tellCompanies(transaction, [officeId], 'finance');
  return at(await findFiles(transaction, { where }), 0);
}

export async function listDebitFiles(
  queries: Queries,
  officeId: string,
  query: PageQuery,
): Promise<DebitFilePage> {
  const after = readCursor(query.cursor, z.uuid());
  const found = await findFiles(queries, {
    where: { officeId },
    take: query.limit + 1,
    skip: after ? 1 : 0,
    cursor: after ? { id: after } : undefined,
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ id }) => id);
  return { files: rows, nextCursor };
}

export async function getDebitFile(queries: Queries, officeId: string, id: string): Promise<ApiFile> {
  const file = isUuid(id) && (await queries.debitFile.findFirst({ where: { id, officeId } }));
  if (!file) throw new Refusal('not-found', `There is no direct-debit file ${id}. Check its id.`);
  const day = marketDay(file.createdAt.getTime()).toString();
  return { name: `direct-debits-${day}-${file.id.slice(0, 8)}.xml`, content: file.xml };
}

export async function returnDebit(
  { transaction, officeId, now, by }: Bookkeeping,
  { fileId, invoiceId }: { fileId: string; invoiceId: string },
): Promise<undefined> {
  const where = { fileId, invoiceId, file: { officeId } };
  const debit = isUuid(fileId) && isUuid(invoiceId) && (await transaction.directDebit.findFirst({ where }));
  if (!debit) throw new Refusal('not-found', 'That file has no debit for that invoice. Check both ids.');
  if (debit.returnedAt) return;
  const { id, number, companyId } = await transaction.invoice.findUniqueOrThrow({ where: { id: invoiceId } });
  if ((await openAmounts(transaction, [id]))(id).isZero())
    throw new Refusal(
      'wrong-status',
      `${number} is booked as paid. If that money has gone back, reverse its payment first.`,
    );
  await transaction.directDebit.updateMany({ where, data: { returnedAt: new Date(now) } });
  const amount = euros(debit.amount.toFixed(2));
  await audit(transaction, {
    at: now,
    by,
    action: 'debit.returned',
    subject: number,
    concernedId: companyId,
    details: { amount },
  });
  await notify(transaction, {
    to: [companyId],
    at: now,
    kind: 'debit-returned',
    title: `A direct debit has failed: ${number}`,
    text: `The office could not collect ${amount}. The invoice is still open, and may be collected again.`,
  });
  await tellCompanies(transaction, [officeId], 'finance');
}
