import { Temporal } from 'temporal-polyfill';
import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import {
  hourText,
  type LedgerQuery,
  type RightMovementPage,
  type RightPage,
  type RightQuery,
  toApiRuns,
} from '../../shared/api/rights';
import { auctionTitle, directionLabel } from '../../shared/auction/title';
import { dayLabel, marketDay } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { type Span, spanOfDay, startOf } from '../../shared/rights/hours';
import { priceText } from '../../shared/units/quantities';
import { visibleHoldings } from '../access/rights';
import { ownParticipant } from '../access/roles';
import { readAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';
import { overlapping, runsOf } from './ledger';

const LAST_HOUR = 2 ** 31 - 1;

/** The hours of the days that a list is asked for. */
export function askedSpan({ from, to }: LedgerQuery): Span {
  if (from && to && to < from)
    throw new InputError('to', `It is before ${from}. Name that day or a later one`);
  return {
    from: from ? spanOfDay(Temporal.PlainDate.from(from)).from : 0,
    to: to ? spanOfDay(Temporal.PlainDate.from(to)).to : LAST_HOUR,
  };
}

/** The cursor is an id, since a rank would tell how many rows others have. */
function pageOf({ limit, cursor }: LedgerQuery): {
  orderBy: { rank: 'asc' };
  take: number;
  skip: number;
  cursor: { id: string } | undefined;
} {
  const id = readCursor(cursor, z.uuid());
  return { orderBy: { rank: 'asc' }, take: limit + 1, skip: id ? 1 : 0, cursor: id ? { id } : undefined };
}

function paymentDue(queries: Queries, user: User): Prisma.RightWhereInput {
  return {
    sourceId: null,
    paidUntilHour: { lt: queries.right.fields.endHour },
    auction: { state: 'cleared', officeId: ownParticipant(user) ? undefined : user.company.id },
  };
}

export async function listRights(queries: Queries, user: User, query: RightQuery): Promise<RightPage> {
  const found = await queries.right.findMany({
    where: {
      AND: [await visibleHoldings(queries, user), query.having ? paymentDue(queries, user) : {}],
      id: query.rightId,
      direction: query.direction,
      ...overlapping(askedSpan(query)),
    },
    include: {
      holder: true,
      auction: true,
      movements: { where: { kind: { in: ['award', 'transfer'] } }, select: { runs: true } },
    },
    ...pageOf(query),
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ id }) => id);
  const rights = rows.map((right) => {
    const auction = right.auction && readAuction(right.auction);
    return {
      ...right,
      title: auction
        ? auctionTitle(auction)
        : `${directionLabel(right.direction)} intraday, ${dayLabel(marketDay(startOf(right.firstHour)))}`,
      isTransferred: right.sourceId !== null,
      openingMw: right.movements.flatMap(runsOf).reduce((most, [, , mw]) => Math.max(most, mw), 0),
      startsAt: hourText(right.firstHour),
      endsAt: hourText(right.endHour),
      prices: right.pricesCents.map(priceText),
      priceUnit: auction?.terms.priceUnit ?? 'EUR/MWh',
      paidUntil: hourText(right.paidUntilHour),
      isPaid: right.paidUntilHour >= right.endHour,
      ...(right.isSecured && { isSecured: true }),
    };
  });
  return { rights, nextCursor };
}

export async function listRightMovements(
  queries: Queries,
  user: User,
  query: LedgerQuery,
): Promise<RightMovementPage> {
  const found = await queries.rightMovement.findMany({
    where: {
      right: { AND: [await visibleHoldings(queries, user)], direction: query.direction },
      ...overlapping(askedSpan(query)),
    },
    include: { right: { select: { direction: true } } },
    ...pageOf(query),
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ id }) => id);
  const movements = rows.map((movement) => ({
    ...movement,
    direction: movement.right.direction,
    bookedAt: movement.bookedAt.toISOString(),
    runs: toApiRuns(runsOf(movement)),
  }));
  return { movements, nextCursor };
}
