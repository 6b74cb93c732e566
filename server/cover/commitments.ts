import { type ApiBid, fromApiBid } from '../../shared/api/ladders';
import { specify } from '../../shared/auction/specification';
import { coverUsedBy, withVat } from '../../shared/participants/bid-cover';
import type { Holdings } from '../../shared/participants/cover-ledger';
import { rulebooks } from '../../shared/rulebooks/catalogue';
import { money, type Money, sumMoney } from '../../shared/units/money';
import { readAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';
import { Prisma } from '../platform/prisma-client/client';
import type { AccountKey } from './account';

const COVERED_KINDS = rulebooks.flatMap(({ id, horizons, participation: { bidCover } }) => {
  if (!bidCover) return [];
  const { direction, horizons: covered = horizons } = bidCover.scope;
  return covered.map((horizon) => ({ rulebook: id, horizon, direction }));
});

/** The office's auctions in which bids use cover. */
export function coveredAuctions(officeId: string): Prisma.AuctionWhereInput {
  return { officeId, OR: COVERED_KINDS };
}

const IS_COVERED = Prisma.join(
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
  WHERE method <> 'prepaid' AND purpose = ANY(${[...new Set(COVERED_KINDS.map(({ horizon }) => horizon)), 'cancellation', 'correction']}::text[])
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
  /** Its ladders in auctions with no result yet. Most are sealed. */
  ladders: { auctionId: string; bids: ApiBid[] }[];
}

/** One statement, so that an auction that is cleared meanwhile counts once: as a ladder, or as a win. */
export async function loadCommitments(
  queries: Queries,
  { companyId, officeId }: AccountKey,
): Promise<Commitments> {
  const [row] = await queries.$queryRaw<
    [
      {
        wins: { net: string; vatPercent: string }[] | null;
        ladders: Commitments['ladders'] | null;
        invoiced: string;
      },
    ]
  >`
    WITH covered AS (
      SELECT id, state, "closesAt" FROM "Auction" WHERE "officeId" = ${officeId}::uuid AND (${IS_COVERED})
    ), wins AS (
      SELECT sum(amount)::text AS net, coalesce(rate.percent, 0)::text AS "vatPercent"
      FROM covered JOIN "Award" ON "auctionId" = covered.id AND "companyId" = ${companyId}::uuid
      LEFT JOIN LATERAL (
        SELECT percent FROM "VatRate"
        WHERE "companyId" = ${companyId}::uuid AND "officeId" = ${officeId}::uuid AND since <= "closesAt"
        ORDER BY "VatRate".id DESC LIMIT 1
      ) rate ON true
      WHERE state = 'cleared' AND NOT EXISTS (
        SELECT FROM "Right" won JOIN "BilledItem" ON "rightId" = won.id
        WHERE won."auctionId" = covered.id AND "holderId" = ${companyId}::uuid
      ) GROUP BY rate.percent
    ), ladders AS (
      SELECT covered.id AS "auctionId", bids FROM covered, LATERAL (
        SELECT bids, "bidCount" FROM "LadderVersion"
        WHERE "auctionId" = covered.id AND "companyId" = ${companyId}::uuid ORDER BY version DESC LIMIT 1
      ) latest
      WHERE state IN ('published', 'held', 'closed') AND "bidCount" > 0
    )
    SELECT (SELECT json_agg(wins) FROM wins) AS wins, (SELECT json_agg(ladders) FROM ladders) AS ladders, (
      SELECT coalesce(sum(gross), 0)::text FROM (${INVOICES_USING_COVER}) invoice
      WHERE "companyId" = ${companyId}::uuid AND "officeId" = ${officeId}::uuid
    ) AS invoiced`;
  return {
    won: sumMoney((row.wins ?? []).map(({ net, vatPercent }) => withVat(money(net), vatPercent))).plus(
      row.invoiced,
    ),
    ladders: row.ladders ?? [],
  };
}

export function unsettledOf({ settled }: Holdings, { won }: Commitments): Money {
  return won.minus(settled);
}

/** What each of these ladders uses. It follows from sealed bids. */
export async function usesOf(
  queries: Queries,
  ladders: Commitments['ladders'],
  vatPercent: string,
): Promise<{ auctionId: string; amount: Money }[]> {
  if (ladders.length === 0) return [];
  const bidsIn = new Map(ladders.map(({ auctionId, bids }) => [auctionId, bids]));
  const auctions = await queries.auction.findMany({
    where: { id: { in: [...bidsIn.keys()] } },
    orderBy: { id: 'asc' },
  });
  return auctions.map((auction) => ({
    auctionId: auction.id,
    amount: coverUsedBy(
      specify(readAuction(auction)),
      (bidsIn.get(auction.id) ?? []).map(fromApiBid),
      vatPercent,
    ),
  }));
}
