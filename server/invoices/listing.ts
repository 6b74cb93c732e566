import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import {
  type ApiInvoice,
  type InvoiceHead,
  invoiceHeadSchema,
  type InvoiceLine,
  type InvoicePage,
  type InvoiceQuery,
} from '../../shared/api/invoices';
import { moneyText } from '../../shared/units/money';
import { visibleAccounts } from '../access/finance';
import { openAmounts, openItems } from '../journal/journal';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';

/** Invoices as the API shows them, without their lines, in the order of issue. */
export async function findHeads(
  queries: Queries,
  search: Pick<Prisma.InvoiceFindManyArgs, 'where' | 'take' | 'skip' | 'cursor'>,
): Promise<InvoiceHead[]> {
  const rows = await queries.invoice.findMany({
    ...search,
    omit: { lines: true },
    include: {
      follows: { select: { id: true, number: true, kind: true } },
      dunning: { select: { dueOn: true } },
    },
    orderBy: { rank: 'asc' },
  });
  const openOf = await openAmounts(
    queries,
    rows.map(({ id }) => id),
  );
  return rows.map((row) =>
    invoiceHeadSchema.parse({
      ...row,
      dueOn: row.dunning?.dueOn ?? row.dueOn,
      printedDueOn: row.dueOn,
      net: row.net.toFixed(2),
      vatPercent: row.vatPercent.toString(),
      vat: row.vat.toFixed(2),
      gross: row.gross.toFixed(2),
      open: moneyText(openOf(row.id)),
    }),
  );
}

/** Lines are written only by `issueInvoices` and never changed, so their shape needs no check. */
export const linesOf = (invoice: { lines: unknown }): InvoiceLine[] => invoice.lines as InvoiceLine[];

export async function listInvoices(queries: Queries, user: User, query: InvoiceQuery): Promise<InvoicePage> {
  const visible = visibleAccounts(user);
  const after = readCursor(query.cursor, z.uuid());
  const open = query.having && (await openItems(queries, { companyId: query.companyId, ...visible }));
  const found = await findHeads(queries, {
    where: {
      AND: [visible],
      id: open && { in: [...open.keys(), ...(after ? [after] : [])] },
      companyId: query.companyId,
      reference: query.reference,
      issuedOn: { gte: query.from, lte: query.to },
      firstMonth: { lte: query.month },
      lastMonth: { gte: query.month },
    },
    take: query.limit + 1,
    skip: after ? 1 : 0,
    cursor: after ? { id: after } : undefined,
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ id }) => id);
  return { invoices: rows, nextCursor };
}

/** One that the user may read. */
export async function findHead(queries: Queries, user: User, invoiceId: string): Promise<InvoiceHead> {
  const where = { id: invoiceId, ...visibleAccounts(user) };
  const [head] = isUuid(invoiceId) ? await findHeads(queries, { where }) : [];
  if (head) return head;
  throw new Refusal('not-found', `There is no invoice ${invoiceId}. Check its id.`);
}

export async function getInvoice(queries: Queries, user: User, invoiceId: string): Promise<ApiInvoice> {
  const head = await findHead(queries, user, invoiceId);
  const stored = await queries.invoice.findUniqueOrThrow({ where: { id: head.id }, select: { lines: true } });
  const settled = await queries.journalLine.findMany({
    where: { invoiceId: head.id, account: 'participants', entry: { kind: { not: 'issue' } } },
    include: { entry: true },
    orderBy: [{ entry: { rank: 'asc' } }, { position: 'asc' }],
  });
  return {
    ...head,
    lines: linesOf(stored),
    settlements: settled.map(({ entry: { kind, text, valueOn }, amount }) => ({
      kind,
      text,
      valueOn,
      amount: amount.negated().toFixed(2),
    })),
  };
}
