import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import { toApiSale, type UnusedPage, type UnusedQuery } from '../../shared/api/spreads';
import { auctionTitle } from '../../shared/auction/title';
import { readDelivery } from '../../shared/calendar/delivery';
import { groupBy } from '../../shared/group-by';
import { monthsOf } from '../../shared/curtailment/periods';
import {
  dayAheadPrice,
  type DayAheadPrice,
  type UnusedSale,
  unusedSales,
} from '../../shared/nominations/unused';
import { spanOf } from '../../shared/rights/hours';
import { isLongTerm, RIGHT_CLASSES } from '../../shared/rights/ledger';
import { negated, sumHourly } from '../../shared/rights/runs';
import { rulebooks } from '../../shared/rulebooks/catalogue';
import { priceTextToCents } from '../../shared/units/quantities';
import { visibleHoldings } from '../access/rights';
import { readAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import { overlapping, runsOf } from '../rights/ledger';
import { loadSpreads } from './store';

export const PAYING_UNUSED: string[] = rulebooks
  .filter(({ nominations }) => nominations?.paysUnused)
  .map(({ id }) => id);

async function loadPrices(
  queries: Queries,
  direction: string,
  month: string,
): Promise<(hour: number) => DayAheadPrice> {
  const auctions = await queries.auction.findMany({
    where: {
      direction,
      horizon: 'daily',
      delivery: { startsWith: month },
      state: { notIn: ['draft', 'cancelled'] },
    },
    select: { id: true, delivery: true, state: true },
  });
  const periods = groupBy(
    await queries.resultPeriod.findMany({ where: { auctionId: { in: auctions.map(({ id }) => id) } } }),
    ({ auctionId }) => auctionId,
  );
  const sold = new Map<number, number | 'pending'>();
  for (const { id, delivery, state } of auctions) {
    const { from, to } = spanOf(readDelivery(delivery));
    if (state !== 'cleared') for (let hour = from; hour < to; hour++) sold.set(hour, 'pending');
    // An hour in which nothing was offered has no price, although its result shows 0.
    for (const { period, offeredMw, price } of periods.get(id) ?? [])
      if (offeredMw > 0) sold.set(from + period, priceTextToCents(price.toFixed(2)));
  }
  const spreads = await loadSpreads(queries, direction, spanOf(readDelivery(month)));
  return (hour) => dayAheadPrice(sold.get(hour), spreads.get(hour));
}

export interface MonthOfRight {
  rightId: string;
  direction: string;
  month: string;
}

/** Each with its hours that were not nominated, and their prices. One that has none is left out. */
export async function withSales<Item extends MonthOfRight>(
  queries: Queries,
  items: readonly Item[],
): Promise<(Item & { sales: UnusedSale[] })[]> {
  const found: (Item & { sales: UnusedSale[] })[] = [];
  for (const [month, ofMonth] of groupBy(items, (item) => item.month)) {
    const span = spanOf(readDelivery(month));
    const lapses = await queries.rightMovement.findMany({
      where: { kind: 'lapse', rightId: { in: ofMonth.map(({ rightId }) => rightId) }, ...overlapping(span) },
      select: { rightId: true, runs: true },
    });
    const lapsesOf = groupBy(lapses, ({ rightId }) => rightId);
    const lapsed = ofMonth.filter(({ rightId }) => lapsesOf.has(rightId));
    for (const [direction, own] of groupBy(lapsed, (item) => item.direction)) {
      const priceAt = await loadPrices(queries, direction, month);
      for (const item of own) {
        const unused = sumHourly(span, (lapsesOf.get(item.rightId) ?? []).map(runsOf).map(negated));
        const sales = unusedSales(span.from, unused, priceAt);
        if (sales.length > 0) found.push({ ...item, sales });
      }
    }
  }
  return found;
}

// A yearly right can have a line for each of its hours.
const MOST_RIGHTS_IN_PAGE = 20;

export async function listUnusedRights(
  queries: Queries,
  user: User,
  query: UnusedQuery,
): Promise<UnusedPage> {
  const limit = Math.min(query.limit, MOST_RIGHTS_IN_PAGE);
  const within = query.month ? overlapping(spanOf(readDelivery(query.month))) : {};
  const found = await queries.right.findMany({
    where: {
      ...(await visibleHoldings(queries, user)),
      id: { gt: readCursor(query.cursor, z.uuid()) },
      class: { in: RIGHT_CLASSES.filter(isLongTerm) },
      auction: { rulebook: { in: PAYING_UNUSED }, state: 'cleared' },
      movements: { some: { kind: 'lapse', ...within } },
    },
    include: { auction: true, holder: { select: { id: true, name: true, eic: true } } },
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const items = rows.flatMap(({ id: rightId, direction, holder, auction, firstHour, endHour }) => {
    const title = auction ? auctionTitle(readAuction(auction)) : '';
    return monthsOf({ from: firstHour, to: endHour })
      .filter(({ month }) => month === (query.month ?? month))
      .map(({ month }) => ({ rightId, direction, holder, title, month }));
  });
  const rights = (await withSales(queries, items)).map(({ rightId, holder, title, month, sales }) => ({
    ...{ rightId, holder, title, month },
    sales: sales.map(toApiSale),
  }));
  return { rights, nextCursor };
}
