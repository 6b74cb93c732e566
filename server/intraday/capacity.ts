import type { Temporal } from 'temporal-polyfill';
import { at } from '../../shared/at';
import { freeMw, type HourOfCapacity } from '../../shared/intraday/allocation';
import { spanOfDay } from '../../shared/rights/hours';
import { extentOf, negated, toRuns } from '../../shared/rights/runs';
import { curtailedTo } from '../curtailment/limits';
import { freeCapacity } from '../nominations/free-capacity';
import type { Queries } from '../platform/database/database';
import type { IntradayRequest } from '../platform/prisma-client/client';
import { book, findRights, type HeldRight, openRights } from '../rights/ledger';
import type { Command, SessionCommand } from './command';

export function heldInHour(rights: readonly HeldRight[], index: number): number {
  return rights.reduce((sum, { held }) => sum + (held[index] ?? 0), 0);
}

/** The opposite direction's intraday rights are not netted in: neither text does so, and they are the first to go. */
async function hoursOfCapacity(
  queries: Queries,
  direction: string,
  day: Temporal.PlainDate,
  now: number,
): Promise<HourOfCapacity[] | null> {
  const left = await freeCapacity(queries, direction, day, now);
  if (!left) return null;
  const span = spanOfDay(day);
  const limits = await curtailedTo(queries, direction, span);
  const isCurtailed = limits.some((limit) => limit !== null);
  const rights = await findRights(queries, span, { direction, class: isCurtailed ? undefined : 'intraday' });
  const intraday = rights.filter((right) => right.class === 'intraday');
  return Array.from(left, (leftMw, index) => ({
    leftMw,
    intradayMw: heldInHour(intraday, index),
    heldMw: heldInHour(rights, index),
    limitMw: limits[index] ?? null,
  }));
}

/** For each hour of a day, or `null` while the operator has entered no capacity. */
export async function freeIntraday(
  queries: Queries,
  direction: string,
  day: Temporal.PlainDate,
  now: number,
): Promise<number[] | null> {
  return (await hoursOfCapacity(queries, direction, day, now))?.map(freeMw) ?? null;
}

/** What would be free if nobody had requested anything, so it tells of no request. */
export async function offeredIntraday(
  queries: Queries,
  direction: string,
  day: Temporal.PlainDate,
  now: number,
): Promise<number[] | null> {
  const hours = await hoursOfCapacity(queries, direction, day, now);
  return (
    hours?.map((hour) => freeMw({ ...hour, intradayMw: 0, heldMw: hour.heldMw - hour.intradayMw })) ?? null
  );
}

/** Each request becomes a right of its own, at no price. */
export async function grant(
  { transaction, now }: Command,
  requests: readonly IntradayRequest[],
  status: 'accepted' | 'conditional',
): Promise<void> {
  const profiles = requests.map(({ firstHour, mw }) => toRuns(firstHour, mw));
  const rightIds = await openRights(
    transaction,
    requests.map(({ companyId, direction }, index) => {
      const { from, to } = extentOf(at(profiles, index));
      return {
        holderId: companyId,
        direction,
        class: 'intraday',
        auctionId: null,
        sourceId: null,
        firstHour: from,
        endHour: to,
        pricesCents: [0],
        paidUntilHour: to,
      };
    }),
  );
  const ids = requests.map(({ id }) => id);
  await book(
    transaction,
    now,
    ids.map((causeId, index) => ({
      rightId: at(rightIds, index),
      kind: 'award',
      runs: at(profiles, index),
      note: 'Intraday request accepted',
      causeId,
    })),
  );
  await transaction.$executeRaw`
    UPDATE "IntradayRequest" SET status = ${status}::"IntradayRequestStatus", "rightId" = granted."rightId"
    FROM unnest(${ids}::uuid[], ${rightIds}::uuid[]) AS granted (id, "rightId")
    WHERE "IntradayRequest".id = granted.id`;
}

/** The rights that these requests of a session became, with what any curtailment has left of them. */
export function rightsOf(
  { transaction, session }: SessionCommand,
  requests: readonly IntradayRequest[],
): Promise<HeldRight[]> {
  return findRights(transaction, session.span, {
    id: { in: requests.flatMap(({ rightId }) => rightId ?? []) },
  });
}

/** Ends these requests, and takes back what they still hold. */
export async function endRequests(
  command: SessionCommand,
  requests: readonly IntradayRequest[],
  status: 'refused' | 'cancelled',
  reason: string,
): Promise<void> {
  const { transaction, session, now } = command;
  await book(
    transaction,
    now,
    (await rightsOf(command, requests)).map(({ id, held }) => ({
      rightId: id,
      kind: 'cancellation',
      runs: negated(toRuns(session.span.from, held)),
      note:
        status === 'refused' ? 'The intraday schedule did not match' : 'The intraday session was cancelled',
      causeId: requests.find(({ rightId }) => rightId === id)?.id,
    })),
  );
  await transaction.intradayRequest.updateMany({
    where: { id: { in: requests.map(({ id }) => id) } },
    data: { status, reason },
  });
}
