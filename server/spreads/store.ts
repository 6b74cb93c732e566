import type { Cap } from '../../shared/api/spreads';
import { BY_SPREAD } from '../../shared/curtailment/compensation';
import type { Span } from '../../shared/rights/hours';
import { borderOf } from '../../shared/rulebooks/border';
import { money, type Money, moneyText, NO_MONEY } from '../../shared/units/money';
import type { Queries } from '../platform/database/database';

/** A border stores one spread an hour, for the direction that has its name. This converts either way. */
export const inDirection = (direction: string, cents: number): number =>
  direction === borderOf(direction) ? cents : 0 - cents;

/** In cents, by hour. */
export async function loadSpreads(
  queries: Queries,
  direction: string,
  { from, to }: Span,
): Promise<Map<number, number>> {
  const rows = await queries.dayAheadSpread.findMany({
    where: { borderId: borderOf(direction), hour: { gte: from, lt: to } },
    orderBy: { hour: 'asc' },
  });
  return new Map(rows.map(({ hour, cents }) => [hour, inDirection(direction, cents)]));
}

/** Regulation 2016/1719 art. 54: both directions share it, and it is at least their congestion income. */
export async function capFigures(
  queries: Queries,
  borderId: string,
  year: number,
): Promise<Record<'income' | 'amount' | 'spent', Money>> {
  const [row] = await queries.$queryRaw<[Record<'income' | 'chosen' | 'spent', string>]>`
    SELECT (
      SELECT coalesce(sum("congestionIncome"), 0.00)::text FROM "Result" JOIN "Auction" auction ON auction.id = "auctionId"
      WHERE "borderId" = ${borderId} AND state = 'cleared' AND delivery LIKE ${`${year}%`}
    ) AS income, (
      SELECT coalesce(max(amount), 0.00)::text FROM "CompensationCap" WHERE "borderId" = ${borderId} AND year = ${year}
    ) AS chosen, (
      SELECT coalesce(sum(cut.amount), 0.00)::text FROM "Compensation" cut
      JOIN "Right" held ON held.id = cut."rightId"
      JOIN "Auction" auction ON auction.id = held."auctionId" AND "borderId" = ${borderId} AND state = 'cleared'
      WHERE month LIKE ${`${year}%`} AND settlement = ANY(${[...BY_SPREAD]}::text[])
    ) AS spent`;
  const amount = money(row.chosen).greaterThan(row.income) ? row.chosen : row.income;
  return { income: money(row.income), amount: money(amount), spent: money(row.spent) };
}

export async function loadCap(queries: Queries, borderId: string, year: number): Promise<Cap> {
  const { income, amount, spent } = await capFigures(queries, borderId, year);
  const left = spent.greaterThan(amount) ? NO_MONEY : amount.minus(spent);
  return { year, income: moneyText(income), amount: moneyText(amount), left: moneyText(left) };
}
