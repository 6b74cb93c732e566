import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Contest, ContestPage, NewAnswer, NewContest } from '../../shared/api/contests';
import type { PageQuery } from '../../shared/api/fields';
import type { SignedReceipt } from '../../shared/api/ladders';
import { isLate } from '../../shared/auction/bid-rules';
import { answerDeadline } from '../../shared/auction/contest';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { isSigned } from '../../shared/proofs/crypto';
import { receiptText } from '../../shared/proofs/texts';
import { asSentence } from '../../shared/wording';
import { visibleContests } from '../access/auctions';
import { requireParticipant } from '../access/roles';
import { findAuction, type StoredAuction } from '../auctions/auction';
import { cancel } from '../auctions/cancel';
import { commandAuction, type Condition, requireStatus } from '../auctions/command';
import { lockGate } from '../auctions/gate';
import { about, audit } from '../audit/audit';
import { tellCompanies, tellEveryone } from '../events/events';
import { listKeys } from '../keys/store';
import { notify } from '../notices/notify';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';

const include = {
  company: { select: { id: true, name: true } },
  raisedBy: { select: { name: true } },
} as const;

function answerDueAt({ terms, contestUntil }: StoredAuction): number | null {
  return answerDeadline(terms, contestUntil.getTime());
}

function present(
  { answer, answeredAt, isUpheld, ...contest }: Prisma.ContestGetPayload<{ include: typeof include }>,
  auction: StoredAuction,
): Contest {
  const due = answerDueAt(auction);
  return {
    ...contest,
    answerDueAt: due === null ? null : instantText(due),
    raisedBy: contest.raisedBy.name,
    raisedAt: contest.raisedAt.toISOString(),
    answer: answeredAt && {
      isUpheld: isUpheld === true,
      text: answer ?? '',
      answeredAt: answeredAt.toISOString(),
    },
  };
}

/** A receipt counts too, since the grounds may be that the ladder was lost. */
async function hadBids(
  queries: Queries,
  where: { auctionId: string; companyId: string },
  receipt: SignedReceipt | undefined,
): Promise<boolean> {
  if ((await queries.award.count({ where })) > 0) return true;
  if (receipt?.auctionId !== where.auctionId || receipt.companyId !== where.companyId) return false;
  const { keys } = await listKeys(queries);
  return (
    receipt.bidCount > 0 &&
    keys.some(({ publicKey }) => publicKey === receipt.signingKey) &&
    isSigned(receiptText(receipt), receipt)
  );
}

export function contestResult(
  { databases, clock }: Context,
  user: User,
  auctionId: string,
  { grounds, receipt }: NewContest,
): Promise<Contest> {
  const companyId = requireParticipant(user);
  return databases.general.$transaction(async (transaction) => {
    const condition: Condition = { statuses: ['cleared'], rule: 'Only a published result can be contested' };
    // Before the lock too, which would make the bids of an open auction wait.
    requireStatus(await findAuction(transaction, auctionId, user), await clock.now(transaction), condition);
    await lockGate(transaction, 'exclusive', auctionId);
    const [auction, now] = [await findAuction(transaction, auctionId, user), await clock.now(transaction)];
    requireStatus(auction, now, condition);
    if (!(await hadBids(transaction, { auctionId, companyId }, receipt))) {
      throw new Refusal(
        'forbidden',
        `Only a company that had bids in ${auctionId} can contest its result. If yours are missing from it, contest from the workbook that has their receipt.`,
      );
    }
    const deadline = auction.contestUntil.getTime();
    if (isLate(now, deadline)) {
      throw new Refusal(
        'deadline-passed',
        `A result can be contested only until the deadline in its specification, which was on ${timeLabel(deadline, 'second')}.`,
      );
    }
    if (await transaction.contest.findFirst({ where: { auctionId, companyId, answeredAt: null } })) {
      throw new Refusal(
        'already-exists',
        'Your company has already contested this result. Wait for the answer.',
      );
    }
    const data = { auctionId, companyId, raisedById: user.id, raisedAt: new Date(now), grounds };
    const contest = await transaction.contest.create({ data, include });
    await audit(transaction, { at: now, by: user, action: 'result.contested', ...about(auction) });
    await tellCompanies(transaction, [companyId, auction.officeId], 'contests');
    const due = answerDueAt(auction);
    const byWhen = due === null ? '' : ` Your answer is due by ${timeLabel(due)}.`;
    await notify(transaction, {
      to: [auction.officeId],
      at: now,
      auctionId,
      kind: 'result-contested',
      title: `Contested: ${auctionTitle(auction)}`,
      text: `${user.company.name} contests the result, which stays provisional until you answer.${byWhen} ${asSentence(grounds)}`,
    });
    return present(contest, auction);
  });
}

const HAS_RESULT: Condition = {
  statuses: ['cleared', 'cancelled'],
  rule: 'It has no result that could be contested',
};

export function answerContest(
  context: Context,
  user: User,
  { auctionId, contestId: id }: { auctionId: string; contestId: string },
  { isUpheld, text }: NewAnswer,
): Promise<Contest> {
  return commandAuction(context, { user, auctionId, ...HAS_RESULT }, async (command) => {
    const { transaction, auction, now } = command;
    const open = isUuid(id) && (await transaction.contest.findUnique({ where: { id, auctionId } }));
    if (!open) throw new Refusal('not-found', `${auctionId} has no such contest.`);
    if (open.answeredAt) {
      throw new Refusal(
        'wrong-status',
        `A contest is answered once, and this one was on ${timeLabel(open.answeredAt.getTime())}.`,
      );
    }
    const data = { answeredAt: new Date(now), answer: text, isUpheld };
    const contest = await transaction.contest.update({ where: { id }, data, include });
    const verdict = isUpheld ? 'upheld' : 'rejected';
    await audit(transaction, {
      at: now,
      by: user,
      action: `contest.${verdict}`,
      ...about(auction),
      concernedId: open.companyId,
    });
    await tellCompanies(transaction, [open.companyId, auction.officeId], 'contests');
    await tellEveryone(transaction, { type: 'auction.changed', auctionId });
    await notify(transaction, {
      to: [open.companyId],
      at: now,
      auctionId,
      kind: 'contest-answered',
      title: `Your contest is ${verdict}: ${auctionTitle(auction)}`,
      text: asSentence(text),
    });
    if (isUpheld && auction.state === 'cleared') {
      await cancel(command, 'A contest of its result was upheld');
    }
    return present(contest, auction);
  });
}

export async function listContests(
  queries: Queries,
  user: User,
  auctionId: string,
  { limit, cursor }: PageQuery,
): Promise<ContestPage> {
  const auction = await findAuction(queries, auctionId, user);
  const where = visibleContests(user, auction);
  // Contests are only ever added at the end, so a count is a stable place.
  const skip = readCursor(cursor, z.int32().min(0)) ?? 0;
  const found = await queries.contest.findMany({
    where,
    orderBy: [{ raisedAt: 'asc' }, { id: 'asc' }],
    skip,
    take: limit + 1,
    include,
  });
  const { rows, nextCursor } = toPage(found, limit, () => skip + limit);
  return { contests: rows.map((contest) => present(contest, auction)), nextCursor };
}
