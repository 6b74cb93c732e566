import { deliveryStart } from '../../shared/calendar/delivery';
import { MARKET_ZONE } from '../../shared/calendar/market-time';
import type { UnusedSale } from '../../shared/nominations/unused';
import { hourAt } from '../../shared/rights/hours';
import type { Books } from '../journal/journal';
import { type MonthOfRight, PAYING_UNUSED, withSales } from '../spreads/unused';

export type UnusedMonth = MonthOfRight & { key: string; sales: UnusedSale[] };

/** The months that are over, and whose hours that were not nominated have yet to be credited. */
export async function findUnused(
  { transaction, officeId }: Books,
  companyIds: readonly string[],
  today: string,
): Promise<UnusedMonth[]> {
  // A right whose deadlines the sweeper has yet to catch up with waits, since a month is credited only once.
  const months = await transaction.$queryRaw<(MonthOfRight & { key: string })[]>`
    SELECT "rightId", direction, month, credit.key FROM (
      SELECT DISTINCT held.id AS "rightId", held.rank, held.direction, to_char(start, 'YYYY-MM') AS month
      FROM "Right" held
      JOIN "Auction" auction ON auction.id = held."auctionId" AND auction."officeId" = ${officeId}::uuid
        AND state = 'cleared' AND rulebook = ANY(${PAYING_UNUSED}::text[])
      JOIN "RightMovement" lapse ON lapse."rightId" = held.id AND kind = 'lapse',
      generate_series(
        date_trunc('month', to_timestamp(lapse."firstHour" * 3600.0) AT TIME ZONE ${MARKET_ZONE}),
        to_timestamp((lapse."endHour" - 1) * 3600.0) AT TIME ZONE ${MARKET_ZONE}, '1 month') AS start
      WHERE held."holderId" = ANY(${companyIds}::uuid[]) AND class <> 'daily'
        AND NOT EXISTS (SELECT FROM "PendingLapse" pending WHERE pending."rightId" = held.id
          AND "fromHour" < ${hourAt(deliveryStart(today.slice(0, 7)))})
    ) lapsed, LATERAL (SELECT concat_ws(' ', 'unused', "rightId", month) AS key) credit
    WHERE month < ${today.slice(0, 7)} AND NOT EXISTS (SELECT FROM "BilledItem" item WHERE item.key = credit.key)
    ORDER BY month, rank`;
  return withSales(transaction, months);
}
