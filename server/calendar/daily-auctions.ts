import { isLate } from '../../shared/auction/bid-rules';
import { HOUR_MS, marketDay } from '../../shared/calendar/market-time';
import { directionsOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { dailyAuctionsHeld, type TimetabledAuction } from '../../shared/timetable/timetable';
import { auctionId, draftAuction } from '../auctions/new-auction';
import { lockBorder } from '../borders/border';
import type { Context } from '../platform/context';
import type { Border } from '../platform/prisma-client/client';
import type { Duty } from '../platform/sweeper';
import { announce, isoDates } from './announce';

// Three days and a night: first thing on Friday, an operator can enter the offers up to Monday's gate.
const LEAD_MS = 80 * HOUR_MS;

const idOf = ({ direction, delivery }: TimetabledAuction): string =>
  auctionId(direction, delivery.text, 'base');

const isDue = ({ dates }: TimetabledAuction, now: number): boolean =>
  !isLate(now, dates.closesAt) && dates.closesAt <= now + LEAD_MS;

async function create(
  { databases, clock }: Context,
  { id, rulebook }: Border,
  missing: readonly TimetabledAuction[],
): Promise<void> {
  await databases.deadlines.$transaction(async (transaction) => {
    // The gates wait for this sweep, so it must not wait long for an operator's command.
    await transaction.$executeRaw`SET LOCAL lock_timeout = '1s'`;
    const border = await lockBorder(transaction, id);
    if (!border.createsDailyAuctions || border.rulebook !== rulebook) return;
    const now = await clock.now(transaction);
    const auctions = missing
      .filter((auction) => isDue(auction, now))
      .map(({ direction, delivery, dates }) =>
        draftAuction(
          { direction, horizon: 'daily', delivery: delivery.text, ...isoDates(dates) },
          border,
          now,
        ),
      );
    await announce(transaction, auctions, { at: now, by: null });
  });
}

/** An auction is missing while no row has its id. So one that was made by hand, or cancelled, is left alone. */
export function createDailyAuctions(context: Context): Duty {
  const { deadlines } = context.databases;
  // The timetable is worked out once an hour, and not in every sweep.
  let kept = { hour: NaN, byBorder: new Map<string, TimetabledAuction[]>() };

  function dueOn({ id, rulebook }: Border, now: number): TimetabledAuction[] {
    const hour = Math.floor(now / HOUR_MS);
    if (hour !== kept.hour) kept = { hour, byBorder: new Map() };
    const key = `${id} ${rulebook}`;
    const coming =
      kept.byBorder.get(key) ??
      dailyAuctionsHeld(readRulebook(rulebook), {
        directions: directionsOf(id),
        from: marketDay(now),
        to: marketDay(now + HOUR_MS + LEAD_MS),
      });
    kept.byBorder.set(key, coming);
    return coming.filter((auction) => isDue(auction, now));
  }

  return async () => {
    const borders = await deadlines.border.findMany({ where: { createsDailyAuctions: true } });
    if (borders.length === 0) return [];
    const now = await context.clock.now(deadlines);
    const ids = borders.flatMap((border) => dueOn(border, now).map(idOf));
    const found = await deadlines.auction.findMany({ where: { id: { in: ids } }, select: { id: true } });
    const existing = new Set(found.map(({ id }) => id));
    return borders.flatMap((border) => {
      const missing = dueOn(border, now).filter((auction) => !existing.has(idOf(auction)));
      if (missing.length === 0) return [];
      return { name: `create daily auctions on ${border.id}`, run: () => create(context, border, missing) };
    });
  };
}
