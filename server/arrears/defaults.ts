import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import {
  consequencesSchema,
  type DefaultConfirmation,
  type DefaultPage,
  type DefaultPreview,
  defaultPreviewSchema,
  type Extent,
} from '../../shared/api/arrears';
import type { PageQuery } from '../../shared/api/fields';
import { consequenceSentences } from '../../shared/arrears/wording';
import { extentOf, negated } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { moneyText } from '../../shared/units/money';
import { asSentence } from '../../shared/wording';
import { requireDefaultDecider } from '../access/arrears';
import { visibleAccounts } from '../access/finance';
import { loadAccount, lockCover } from '../cover/account';
import type { Books } from '../journal/journal';
import { reduceNominations } from '../nominations/nominated';
import { lockAdmissions, tellOfChange } from '../participants/command';
import { exclude } from '../participants/exclusion';
import { lockBooksOn } from '../participants/obligations';
import { isUuid } from '../participants/store';
import { settle } from '../payments/settle';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { readCursor, toPage } from '../platform/paging';
import type { Company, DefaultCase } from '../platform/prisma-client/client';
import { book, lockRights } from '../rights/ledger';
import { recheckPending } from '../secondary/pending';
import { reviewGuaranteeDuty } from './guarantee-duty';
import { type Plan, planDefault } from './plan';
import { announce } from './proposals';

export type Case = DefaultCase & { company: Company };

export async function findDefault(queries: Queries, user: User, id: string): Promise<Case> {
  const where = { id, ...visibleAccounts(user) };
  const found = isUuid(id) && (await queries.defaultCase.findFirst({ where, include: { company: true } }));
  if (found) return found;
  throw new Refusal('not-found', 'There is no such default. Check its id.');
}

export async function listDefaults(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<DefaultPage> {
  const after = readCursor(cursor, z.uuid());
  const found = await queries.defaultCase.findMany({
    where: visibleAccounts(user),
    include: {
      company: { select: { id: true, name: true } },
      invoice: { select: { id: true, number: true } },
    },
    orderBy: { rank: 'desc' },
    take: limit + 1,
    ...(after && { skip: 1, cursor: { id: after } }),
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const defaults = rows.map(({ id, company, direction, invoice, grounds, status, reason, ...row }) => ({
    ...{ id, company, direction, invoice, grounds, status, reason },
    proposedAt: row.proposedAt.toISOString(),
    endedAt: row.endedAt?.toISOString() ?? null,
    consequences: consequencesSchema.nullable().parse(row.consequences),
  }));
  return { defaults, nextCursor };
}

/** A default touches a border's admissions, the books, the rights and the company's cover, so it locks all four. */
function decide<Result>(
  { databases, clock }: Context,
  user: User,
  id: string,
  work: (books: Books, proposal: Case) => Promise<Result>,
): Promise<Result> {
  const officeId = requireDefaultDecider(user);
  return databases.general.$transaction(async (transaction) => {
    const { direction, companyId, rightId } = await findDefault(transaction, user, id);
    await lockAdmissions(transaction, 'exclusive', borderOf(direction));
    await lockBooksOn(
      transaction,
      await transaction.border.findUniqueOrThrow({ where: { id: borderOf(direction) } }),
    );
    await lockRights(transaction, direction);
    await lockCover(transaction, companyId);
    const books = { transaction, officeId, now: await clock.now(transaction) };
    // The guarantee may have come since the last sweep.
    if (rightId) await reviewGuaranteeDuty(books, rightId);
    return work(books, await findDefault(transaction, user, id));
  });
}

function requireProposed({ status }: Case): void {
  if (status === 'proposed') return;
  throw new Refusal('wrong-status', `This default ${status === 'lapsed' ? 'has' : 'is already'} ${status}.`);
}

export function previewDefault(
  context: Context,
  user: User,
  id: string,
  extent: Extent,
): Promise<DefaultPreview> {
  return decide(context, user, id, async (books, proposal) => {
    requireProposed(proposal);
    return (await planDefault(books, proposal, extent)).preview;
  });
}

async function takeRights(
  { transaction, now }: Books,
  { id, companyId }: Case,
  { takings }: Plan,
): Promise<void> {
  const why = 'Rights were taken back after a default';
  await book(
    transaction,
    now,
    takings.map(({ rightId, runs }) => ({
      rightId,
      kind: 'forfeit',
      runs: negated(runs),
      causeId: id,
      note: 'Taken back after a default',
    })),
  );
  await transaction.release.createMany({
    data: takings.flatMap(({ rightId, releases }) =>
      releases.map((release) => ({ ...release, rightId, defaultId: id })),
    ),
  });
  for (const direction of new Set(takings.map(({ auction }) => auction.direction))) {
    const span = extentOf(
      takings.flatMap(({ auction, runs }) => (auction.direction === direction ? runs : [])),
    );
    await reduceNominations(transaction, { direction, span, at: now, why });
    await recheckPending(transaction, { direction, span, at: now, why }, [companyId]);
  }
}

async function drawGuarantees(
  books: Books,
  { id, companyId, invoiceId, direction }: Case,
  { draws }: Plan,
): Promise<void> {
  if (invoiceId === null || draws.length === 0) return;
  const { transaction, officeId, now } = books;
  const key = { companyId, officeId };
  const { movements } = await loadAccount(transaction, key);
  await transaction.coverMovement.createMany({
    data: draws.map(
      ({ guarantee: { id: guaranteeId, bank, rating, expiresOn, reference }, amount }, index) => ({
        ...{ ...key, guaranteeId, bank, rating, expiresOn, reference },
        number: movements.length + index + 1,
        kind: 'guarantee-drawn',
        at: new Date(now),
        amount: moneyText(amount),
      }),
    ),
  });
  await settle(
    books,
    draws.map(({ guarantee, amount }) => ({
      kind: 'guarantee-drawn',
      text: `Drawn on guarantee ${guarantee.reference} of ${guarantee.bank}`,
      causeId: id,
      lines: [
        { account: 'bank', amount, companyId },
        {
          account: 'participants',
          amount: amount.negated(),
          companyId,
          invoiceId,
          borderId: borderOf(direction),
        },
      ],
    })),
  );
  await tellOfChange(transaction, [companyId], [officeId]);
}

export function confirmDefault(
  context: Context,
  user: User,
  id: string,
  { extent, fingerprint }: DefaultConfirmation,
): Promise<undefined> {
  return decide(context, user, id, async (books, proposal) => {
    const { transaction, now } = books;
    const { company, grounds } = proposal;
    if (defaultPreviewSchema.safeParse(proposal.consequences).data?.fingerprint === fingerprint)
      return undefined;
    requireProposed(proposal);
    const plan = await planDefault(books, proposal, extent);
    const { preview, admission, rulebook } = plan;
    if (preview.fingerprint !== fingerprint) {
      throw new Refusal(
        'preview-outdated',
        'The debt, the guarantees or the rights have changed since the preview. Nothing was done: look at it again.',
      );
    }
    await transaction.defaultCase.update({
      where: { id },
      data: { status: 'confirmed', endedAt: new Date(now), consequences: preview },
    });
    await takeRights(books, proposal, plan);
    await drawGuarantees(books, proposal, plan);
    if (preview.excludes)
      await exclude(
        { transaction, user, now, company, admission, rulebook },
        { cause: 'default', reason: grounds },
      );
    const outcome = consequenceSentences(preview).join(' ');
    await announce(books, {
      by: user,
      company,
      borderId: admission.borderId,
      action: 'default.confirmed',
      details: { grounds, outcome },
      title: `Default confirmed: ${company.name}`,
      text: `${grounds} ${outcome}`,
    });
    return undefined;
  });
}

export function dismissDefault(context: Context, user: User, id: string, reason: string): Promise<undefined> {
  return decide(context, user, id, async (books, proposal) => {
    const { company, grounds, direction } = proposal;
    if (proposal.reason === reason) return undefined;
    requireProposed(proposal);
    await books.transaction.defaultCase.update({
      where: { id },
      data: { status: 'dismissed', endedAt: new Date(books.now), reason },
    });
    await announce(books, {
      by: user,
      company,
      borderId: borderOf(direction),
      action: 'default.dismissed',
      details: { grounds, reason },
      title: `The proposed default is dismissed: ${company.name}`,
      text: `${grounds} What is owed stays owed. The reason given: ${asSentence(reason)}`,
    });
    return undefined;
  });
}
