import type { User } from '../../shared/api/accounts';
import type { RightPayment } from '../../shared/api/rights';
import { auctionTitle } from '../../shared/auction/title';
import { readDelivery } from '../../shared/calendar/delivery';
import { marketDay, monthLabel } from '../../shared/calendar/market-time';
import { spanOf, startOf } from '../../shared/rights/hours';
import { borderOf } from '../../shared/rulebooks/border';
import { payableTo } from '../access/rights';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { about, audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { lockBooks } from '../journal/journal';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Company, Right } from '../platform/prisma-client/client';
import { lockRights } from './ledger';

type WonRight = Right & { holder: Company; auction: StoredAuction };

async function findWon(queries: Queries, user: User, ids: readonly string[]): Promise<WonRight[]> {
  const rights = await queries.right.findMany({
    where: { id: { in: [...ids] }, sourceId: null, auction: payableTo(user) },
    include: { holder: true, auction: true },
    orderBy: { rank: 'asc' },
  });
  const missing = ids.find((id) => !rights.some((right) => right.id === id.toLowerCase()));
  if (missing) {
    throw new Refusal('not-found', `No right ${missing} was won in an auction of your office. Check its id.`);
  }
  return rights.flatMap(({ auction, ...right }) =>
    auction ? { ...right, auction: readAuction(auction) } : [],
  );
}

const monthBefore = (hour: number): string => monthLabel(marketDay(startOf(hour - 1)));

function requireOwed({ auction, holder, firstHour, paidUntilHour }: WonRight, untilHour: number): void {
  const title = auctionTitle(auction);
  if (auction.state === 'cancelled') {
    throw new Refusal('auction-cancelled', `${title} is cancelled, so nothing is owed for it. Leave it out.`);
  }
  if (untilHour > paidUntilHour) return;
  const stands =
    paidUntilHour > firstHour
      ? `is already paid for through ${monthBefore(paidUntilHour)}`
      : 'begins after that month';
  throw new Refusal('wrong-status', `The right of ${holder.name} from ${title} ${stands}. Leave it out.`);
}

/** Once there is an invoice, its payment alone decides: otherwise a right could be paid for while its invoice is open. */
async function requireNotInvoiced(queries: Queries, { id, holder, auction }: WonRight): Promise<void> {
  const billed = await queries.billedItem.findFirst({
    where: { rightId: id },
    select: { invoice: { select: { number: true } } },
  });
  if (!billed) return;
  throw new Refusal(
    'wrong-status',
    `The right of ${holder.name} from ${auctionTitle(auction)} is billed here, with ${billed.invoice.number}. Leave it out: it is paid for once your finance user books the payment.`,
  );
}

/** What was transferred from a right is paid for with it. It returns all their holders. Call it under `lockRights`. */
export async function raisePaidUntil(
  transaction: Queries,
  rights: readonly { id: string; hour: number }[],
): Promise<string[]> {
  if (rights.length === 0) return [];
  const changed = await transaction.$queryRaw<{ holderId: string }[]>`
    WITH RECURSIVE family AS (
      SELECT id, "auctionId", hour
      FROM "Right" JOIN jsonb_to_recordset(${JSON.stringify(rights)}::jsonb) AS paid (id uuid, hour int) USING (id)
      UNION ALL
      SELECT heir.id, heir."auctionId", hour FROM "Right" heir
      JOIN family ON heir."auctionId" = family."auctionId" AND heir."sourceId" = family.id)
    UPDATE "Right" SET "paidUntilHour" = least(greatest(hour, "paidUntilHour"), "endHour")
    FROM family WHERE "Right".id = family.id RETURNING "holderId"`;
  return changed.map(({ holderId }) => holderId);
}

/** For an office that bills elsewhere. */
export async function markRightsPaid(
  { databases, clock }: Context,
  user: User,
  { rightIds, throughMonth }: RightPayment,
): Promise<undefined> {
  const named = await findWon(databases.general, user, rightIds);
  const borderIds = [...new Set(named.map(({ direction }) => borderOf(direction)))].sort();
  const monthEnd = throughMonth ? spanOf(readDelivery(throughMonth)).to : Infinity;
  await databases.general.$transaction(async (transaction) => {
    // A billing run must see the mark, or be seen by it.
    await lockBooks(transaction, user.company.id);
    for (const borderId of borderIds) await lockRights(transaction, borderId);
    const at = await clock.now(transaction);
    const concerned = new Set([user.company.id]);
    for (const right of await findWon(transaction, user, rightIds)) {
      const { auction, holderId } = right;
      const untilHour = Math.min(monthEnd, right.endHour);
      requireOwed(right, untilHour);
      await requireNotInvoiced(transaction, right);
      for (const id of await raisePaidUntil(transaction, [{ id: right.id, hour: untilHour }]))
        concerned.add(id);
      const extent = untilHour === right.endHour ? 'in full' : `through ${monthBefore(untilHour)}`;
      await audit(transaction, {
        at,
        by: user,
        action: 'right.paid',
        ...about(auction),
        concernedId: holderId,
        details: { paid: extent },
      });
      await notify(transaction, {
        to: [holderId],
        at,
        kind: 'right-paid',
        auctionId: auction.id,
        title: `Paid ${extent}: ${auctionTitle(auction)}`,
        text: `The office has marked your right as paid ${extent}. You can use those hours until their deadlines.`,
      });
    }
    await tellCompanies(transaction, [...concerned], 'rights');
  });
}
