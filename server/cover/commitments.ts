import { withVat } from '../../shared/participants/bid-cover';
import type { Holdings } from '../../shared/participants/cover-ledger';
import { rulebooks } from '../../shared/rulebooks/catalogue';
import { money, type Money, sumMoney } from '../../shared/units/money';
import type { Queries } from '../platform/database/database';
import { Prisma } from '../platform/prisma-client/client';
import { literals } from '../platform/database/statements';
import { type AccountKey, OF_ACCOUNT, readAccount } from './account';

const COVERED_KINDS = rulebooks.flatMap(({ id, horizons, participation: { bidCover } }) => {
  if (!bidCover) return [];
  const { direction, horizons: covered = horizons } = bidCover.scope;
  return covered.map((horizon) => ({ rulebook: id, horizon, direction }));
});

/** The office's auctions in which bids use cover. */
export function coveredAuctions(officeId: string): Prisma.AuctionWhereInput {
  return { officeId, OR: COVERED_KINDS };
}

export const IS_COVERED: Prisma.Sql = Prisma.join(
  COVERED_KINDS.map(
    ({
      rulebook,
      horizon,
      direction,
    }) => Prisma.sql`(rulebook = ${rulebook} AND horizon = ${horizon}::"Horizon"
      AND direction = coalesce(${direction ?? null}, direction))`,
  ),
  ' OR ',
);

/** Invoices for wins that use cover, and the credit notes that undo them. A pro forma stands for its final invoice. */
const INVOICES_USING_COVER = Prisma.sql`
  SELECT * FROM "Invoice" invoice
  WHERE method <> 'prepaid' AND purpose = ANY(${literals([...new Set(COVERED_KINDS.map(({ horizon }) => horizon)), 'cancellation', 'correction'])})
    AND EXISTS (SELECT FROM "Auction" WHERE id = (invoice.lines -> 0 ->> 'auctionId') AND (${IS_COVERED}))`;

export async function invoicesUsingCover(queries: Queries, ids: readonly string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const found = await queries.$queryRaw<{ id: string }[]>`
    SELECT id FROM (${INVOICES_USING_COVER}) invoice WHERE id = ANY(${ids}::uuid[])`;
  return new Set(found.map(({ id }) => id));
}

export interface Commitments {
  /** All that the company has won, with VAT, settled or not. Once a win is invoiced, its invoice counts instead. */
  won: Money;
}

/**
 * The `account`'s wins in cleared auctions that are not wholly invoiced, each as the right `won`, its `auction` and
 * its `award`. They are few, however long the company has been trading.
 */
export const RECENT_WINS: Prisma.Sql = Prisma.sql`"Right" won
  JOIN "Auction" auction ON auction.id = won."auctionId" AND won."holderId" = account."companyId" AND won."awaitsInvoice"
    AND won."sourceId" IS NULL AND auction."officeId" = account."officeId" AND state = 'cleared'
  JOIN "Award" award ON award."auctionId" = auction.id AND award."companyId" = won."holderId"`;

export interface WinsJson {
  uninvoiced: { net: string; vatPercent: string }[];
  invoiced: string;
}

/** Read it together with the ladders, so that an auction that is cleared meanwhile counts once: as a ladder, or as a win. */
export const WINS_JSON: Prisma.Sql = Prisma.sql`json_build_object('uninvoiced', (
  SELECT coalesce(json_agg(wins), '[]') FROM (
    SELECT sum(amount)::text AS net, coalesce(rate.percent, 0)::text AS "vatPercent"
    FROM (
      SELECT auction.direction, rulebook, horizon, "closesAt", amount FROM ${RECENT_WINS}
      WHERE NOT EXISTS (SELECT FROM "BilledItem" WHERE "rightId" = won.id)
    ) win LEFT JOIN LATERAL (
      SELECT percent FROM "VatRate" WHERE ${OF_ACCOUNT} AND since <= "closesAt" ORDER BY id DESC LIMIT 1
    ) rate ON true
    WHERE ${IS_COVERED} GROUP BY rate.percent
  ) wins
), 'invoiced', (SELECT coalesce(sum(gross), 0)::text FROM (${INVOICES_USING_COVER}) invoice WHERE ${OF_ACCOUNT}))`;

export function readCommitments({ uninvoiced, invoiced }: WinsJson): Commitments {
  return {
    won: sumMoney(uninvoiced.map(({ net, vatPercent }) => withVat(money(net), vatPercent))).plus(invoiced),
  };
}

export async function loadCommitments(queries: Queries, key: AccountKey): Promise<Commitments> {
  const { wins } = await readAccount<{ wins: WinsJson }>(queries, key, Prisma.sql`${WINS_JSON} AS wins`);
  return readCommitments(wins);
}

export function unsettledOf({ settled }: Holdings, { won }: Commitments): Money {
  return won.minus(settled);
}
