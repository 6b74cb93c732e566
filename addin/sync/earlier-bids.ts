import type { Auction } from '../../shared/api/auctions';
import { fromApiBid } from '../../shared/api/ladders';
import type { Award, Curve } from '../../shared/api/results';
import type { Bid } from '../../shared/auction/bid';
import { carryOver } from '../../shared/auction/carry-over';
import { readDelivery } from '../../shared/calendar/delivery';
import type { Connection } from './connection';
import { awardQuery, curveQuery, ladderQuery } from './queries';

/** A published curve in merit order, with the company's own bids picked out. */
export function markOwnBids(curve: Curve, award: Award | undefined): (Bid & { isOwn: boolean })[] {
  const own = new Set(award?.bids.map(({ rank }) => rank));
  return curve.bids.map((bid) => ({ ...fromApiBid(bid), isOwn: own.has(bid.rank) }));
}

function carried(bids: readonly Bid[], from: Auction, to: Auction): Bid[] {
  return carryOver(bids, readDelivery(from.delivery), readDelivery(to.delivery));
}

/** What the other companies bid in an earlier auction, for the hours of this one. */
export async function earlierRivals(connection: Connection, from: Auction, to: Auction): Promise<Bid[]> {
  const [curve, award] = await Promise.all([
    connection.cache.query(curveQuery(connection, from.id)),
    connection.cache.query(awardQuery(connection, from.id)),
  ]);
  const rivals = markOwnBids(curve, award).filter((bid) => !bid.isOwn);
  return carried(rivals, from, to);
}

/** What this company bid in an earlier auction, for the hours of this one. */
export async function earlierLadder(connection: Connection, from: Auction, to: Auction): Promise<Bid[]> {
  const ladder = await connection.cache.query(ladderQuery(connection, from.id));
  return carried(ladder.bids.map(fromApiBid), from, to);
}
