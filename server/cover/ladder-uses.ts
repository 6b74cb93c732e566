import { type ApiBid, fromApiBid } from '../../shared/api/ladders';
import type { Bid } from '../../shared/auction/bid';
import { type Specification, specify } from '../../shared/auction/specification';
import { Memory } from '../../shared/memory';
import { withVat } from '../../shared/participants/bid-cover';
import type { Money } from '../../shared/units/money';
import { type AuctionJson, readAuctionJson } from '../auctions/auction';
import { Prisma } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';

/** A ladder in force, without its bids. */
export interface OpenLadder {
  auctionId: string;
  arrival: number;
  contentHash: string;
}

/** What a ladder takes of a company's cover or credit, with VAT. It follows from sealed bids. */
export interface Use {
  auctionId: string;
  amount: Money;
}

/** The `account`'s ladders in those of its office's auctions that meet the condition. */
export function openLaddersJson(condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(
    SELECT coalesce(json_agg(json_build_object('auctionId', id, 'arrival', arrival, 'contentHash', "contentHash") ORDER BY id), '[]')
    FROM "Auction", LATERAL (
      SELECT arrival, "contentHash", "bidCount" FROM "LadderVersion"
      WHERE "auctionId" = "Auction".id AND "companyId" = account."companyId" ORDER BY version DESC LIMIT 1
    ) latest
    WHERE "officeId" = account."officeId" AND "bidCount" > 0 AND ${condition})`;
}

const MOST_KEPT = 50_000;

/**
 * Puts an amount on ladders. It keeps each by the ladder's hash, which names its auction and its bids. Else a company
 * that bids in forty auctions would have all forty ladders read again with each of them.
 */
export class LadderUses {
  readonly #nets = new Memory<Money>(MOST_KEPT);
  readonly #netOf: (specification: Specification, bids: readonly Bid[]) => Money;

  constructor(netOf: (specification: Specification, bids: readonly Bid[]) => Money) {
    this.#netOf = netOf;
  }

  /** For a ladder whose bids are at hand. It returns the amount, net of VAT. */
  note(contentHash: string, specification: Specification, bids: readonly Bid[]): Money {
    return this.#nets.recall(contentHash, () => this.#netOf(specification, bids));
  }

  async of(statements: Statements, ladders: readonly OpenLadder[], vatPercent: string): Promise<Use[]> {
    const nets = new Map(ladders.map(({ contentHash }) => [contentHash, this.#nets.find(contentHash)]));
    const unknown = ladders.filter(({ contentHash }) => !nets.get(contentHash)).map(({ arrival }) => arrival);
    if (unknown.length > 0) {
      const rows = await statements.$queryRaw<
        { contentHash: string; bids: ApiBid[]; auction: AuctionJson }[]
      >`
        SELECT "contentHash", bids, to_json(auction) AS auction
        FROM "LadderVersion" JOIN "Auction" auction ON id = "auctionId" WHERE arrival = ANY(${unknown}::bigint[])`;
      for (const { contentHash, bids, auction } of rows)
        nets.set(
          contentHash,
          this.note(contentHash, specify(readAuctionJson(auction)), bids.map(fromApiBid)),
        );
    }
    return ladders.map(({ auctionId, contentHash }) => {
      const net = nets.get(contentHash);
      if (!net) throw new Error('A ladder in force has gone');
      return { auctionId, amount: withVat(net, vatPercent) };
    });
  }
}
