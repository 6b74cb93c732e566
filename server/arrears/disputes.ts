import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { DisputeAnswer, DisputePage } from '../../shared/api/arrears';
import type { PageQuery } from '../../shared/api/fields';
import { type InvoiceHead, invoicePartySchema } from '../../shared/api/invoices';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { asSentence } from '../../shared/wording';
import { requireOfficeFinance, requireParticipantFinance, visibleAccounts } from '../access/finance';
import { findHead } from '../invoices/listing';
import type { Books } from '../journal/journal';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { readCursor, toPage } from '../platform/paging';
import type { Dispute } from '../platform/prisma-client/client';
import { announce, type News } from './proposals';

type Outcome = Pick<News, 'action' | 'title' | 'text'> | null;

/** `work` returns `null` for a request that has been carried out before. It books nothing, so it leaves the books unlocked. */
function onDispute(
  { databases, clock }: Context,
  user: User,
  invoiceId: string,
  work: (books: Books, invoice: InvoiceHead, dispute: Dispute | null) => Promise<Outcome>,
): Promise<undefined> {
  return databases.general.$transaction(async (transaction) => {
    const invoice = await findHead(transaction, user, invoiceId);
    await lock(transaction, 'exclusive', `dispute ${invoice.id}`);
    const books = { transaction, officeId: invoice.issuer.id, now: await clock.now(transaction) };
    const outcome = await work(
      books,
      invoice,
      await transaction.dispute.findUnique({ where: { invoiceId: invoice.id } }),
    );
    const { recipient: company, borderId, number } = invoice;
    if (outcome)
      await announce(books, { ...outcome, by: user, company, borderId, details: { invoice: number } });
    return undefined;
  });
}

export function disputeInvoice(
  context: Context,
  user: User,
  invoiceId: string,
  grounds: string,
): Promise<undefined> {
  requireParticipantFinance(user);
  return onDispute(context, user, invoiceId, async ({ transaction, now }, invoice, earlier) => {
    const { id, number, disputeUntil, recipient } = invoice;
    if (earlier?.grounds === grounds) return null;
    if (earlier)
      throw new Refusal(
        'already-exists',
        `${number} has been disputed already. Write to the office to add to that.`,
      );
    if (disputeUntil !== null && marketDay(now).toString() > disputeUntil)
      throw new Refusal(
        'deadline-passed',
        `${number} could be disputed until ${dateLabel(disputeUntil)}, and now counts as accepted.`,
      );
    await transaction.dispute.create({ data: { invoiceId: id, grounds, raisedAt: new Date(now) } });
    return {
      action: 'invoice.disputed',
      title: `${number} is disputed: ${recipient.name}`,
      text: `It stays due. Answer under Late payment. The grounds given: ${asSentence(grounds)}`,
    };
  });
}

export function answerDispute(
  context: Context,
  user: User,
  invoiceId: string,
  { isUpheld, text }: DisputeAnswer,
): Promise<undefined> {
  requireOfficeFinance(user);
  return onDispute(context, user, invoiceId, async ({ transaction, now }, { id, number }, dispute) => {
    if (!dispute) throw new Refusal('not-found', `${number} is not disputed.`);
    if (dispute.answer === text && dispute.isUpheld === isUpheld) return null;
    if (dispute.answeredAt)
      throw new Refusal('wrong-status', `The dispute of ${number} has been answered already.`);
    await transaction.dispute.update({
      where: { invoiceId: id },
      data: { isUpheld, answer: text, answeredAt: new Date(now) },
    });
    const verdict = isUpheld ? 'upheld' : 'rejected';
    return {
      action: `dispute.${verdict}`,
      title: `Your dispute of ${number} is ${verdict}`,
      text: asSentence(text),
    };
  });
}

export async function listDisputes(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<DisputePage> {
  const after = readCursor(cursor, z.uuid());
  const found = await queries.dispute.findMany({
    where: { invoice: visibleAccounts(user) },
    include: { invoice: { select: { id: true, number: true, recipient: true } } },
    orderBy: { rank: 'desc' },
    take: limit + 1,
    ...(after && { skip: 1, cursor: { invoiceId: after } }),
  });
  const { rows, nextCursor } = toPage(found, limit, ({ invoiceId }) => invoiceId);
  const disputes = rows.map(
    ({ invoice: { recipient, ...invoice }, raisedAt, grounds, answeredAt, isUpheld, answer }) => ({
      invoice,
      company: invoicePartySchema.pick({ id: true, name: true }).parse(recipient),
      raisedAt: raisedAt.toISOString(),
      grounds,
      answer: answeredAt && {
        answeredAt: answeredAt.toISOString(),
        isUpheld: isUpheld === true,
        text: answer ?? '',
      },
    }),
  );
  return { disputes, nextCursor };
}
