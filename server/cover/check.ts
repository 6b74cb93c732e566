import type { Temporal } from 'temporal-polyfill';
import type { Bid } from '../../shared/auction/bid';
import type { LadderFault } from '../../shared/auction/ladder';
import { specify } from '../../shared/auction/specification';
import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { beyondCover, bidCoverFor, coverForBids, ladderValue } from '../../shared/participants/bid-cover';
import type { BidCoverTerms } from '../../shared/participants/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { type Money, sumMoney } from '../../shared/units/money';
import type { StoredAuction } from '../auctions/auction';
import { Prisma } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';
import {
  type AccountKey,
  lockCover,
  type MovementJson,
  movementsJson,
  readAccount,
  readMovement,
} from './account';
import { IS_COVERED, readCommitments, WINS_JSON, type WinsJson } from './commitments';
import { LadderUses, type OpenLadder, openLaddersJson, type Use } from './ladder-uses';
import { VAT_PERCENT } from './vat';

export interface CoverRequest {
  auction: StoredAuction;
  companyId: string;
  /** All valid, and to take the place of the company's ladder in this auction. Earlier ones are covered first. */
  bids: readonly Bid[];
  at: number;
}

/** It follows from sealed bids, so it is for the company's own eyes. */
export interface Position {
  vatPercent: string;
  /** What all its bids together may use. */
  limit: Money;
  uses: Use[];
}

interface PositionRow {
  vat: string | null;
  movements: MovementJson[];
  wins: WinsJson;
  ladders: OpenLadder[];
}

const LADDERS_JSON = openLaddersJson(
  Prisma.sql`state IN ('published', 'held', 'closed') AND (${IS_COVERED})`,
);
const coverUses = new LadderUses(ladderValue);

const coverTermsOf = (auction: StoredAuction): BidCoverTerms | null =>
  bidCoverFor(readRulebook(auction.rulebook), auction);

/** Spares reading a ladder again that has just been stored. */
export function noteCoverUse(auction: StoredAuction, contentHash: string, bids: readonly Bid[]): void {
  if (coverTermsOf(auction)) coverUses.note(contentHash, specify(auction), bids);
}

/** `replacedIn` names an auction whose ladder is left out. */
export async function loadPosition(
  statements: Statements,
  key: AccountKey,
  terms: BidCoverTerms,
  auctionDay: Temporal.PlainDate,
  replacedIn?: string,
): Promise<Position> {
  const movements = movementsJson(marketInstant(auctionDay, terms.asOf));
  const row = await readAccount<PositionRow>(
    statements,
    key,
    Prisma.sql`${VAT_PERCENT} AS vat, ${movements} AS movements, ${WINS_JSON} AS wins, ${LADDERS_JSON} AS ladders`,
  );
  // An office books no cover before it has set a rate, so without one there is nothing to use.
  const vatPercent = row.vat ?? '0';
  const limit = coverForBids(
    terms,
    auctionDay,
    row.movements.map(readMovement),
    readCommitments(row.wins).won,
  );
  const ladders = row.ladders.filter(({ auctionId }) => auctionId !== replacedIn);
  return { vatPercent, limit, uses: await coverUses.of(statements, ladders, vatPercent) };
}

/** The bids that the company's cover does not reach to. Call it in the transaction that stores the ladder. */
export async function uncoveredBids(
  transaction: Statements,
  { auction, companyId, bids }: CoverRequest,
): Promise<LadderFault[]> {
  const terms = coverTermsOf(auction);
  if (!terms || bids.length === 0) return [];
  await lockCover(transaction, companyId);
  const key = { companyId, officeId: auction.officeId };
  const day = marketDay(auction.closesAt.getTime());
  const { limit, uses, vatPercent } = await loadPosition(transaction, key, terms, day, auction.id);
  const free = limit.minus(sumMoney(uses.map(({ amount }) => amount)));
  return beyondCover(specify(auction), bids, { free, vatPercent });
}
