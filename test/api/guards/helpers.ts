import type { NewAuction } from '../../../shared/api/auctions';
import type { ApiBidLimit } from '../../../shared/api/guards';
import type { ApiBid } from '../../../shared/api/ladders';
import { iso, type Market, START } from '../../support/server';
import { MINUTE, moveClock, noticesAbout } from '../procedure/helpers';

export const OPENS = START + 10 * MINUTE;
export const BIDS = [
  { mw: 30, price: '7.31' },
  { mw: 20, price: '2.00' },
];

export const announce = (market: Market, changes: Partial<NewAuction> = {}) =>
  market.publish({ opensAt: iso(OPENS), ...changes });

export const open = (market: Market) => moveClock(market, OPENS);

/** Announces an auction, and makes these bids company A's standing ladder from it. */
export async function stand(market: Market, bids: ApiBid[] = BIDS, changes: Partial<NewAuction> = {}) {
  const auctionId = await announce(market, changes);
  const { id } = await market.trader.call('setStandingLadder', { body: { sourceId: auctionId, bids } });
  return { auctionId, standingId: id };
}

export async function ladderIn(market: Market, auctionId: string) {
  const { version, bids } = await market.trader.call('getLadder', { auctionId });
  return { version, bids: bids.map(({ timeStamp: _, ...bid }) => bid) };
}

export const NO_LADDER = { version: 0, bids: [] };

export const whyNot = (market: Market, auctionId: string) =>
  noticesAbout(market, auctionId, 'standing-ladder-not-placed');

export const setLimit = (market: Market, limit: Partial<ApiBidLimit>) =>
  market.administrator.call('setBidLimit', {
    body: { direction: 'all', horizon: 'all', maxPrice: null, maxMw: null, ...limit },
  });

export const fax = (market: Market, auctionId: string, bids: ApiBid[], deliveredAt = market.clock.time) =>
  market.operator.call('enterFallback', {
    auctionId,
    body: { companyId: market.companies.A.id, channel: 'fax', deliveredAt: iso(deliveredAt), bids },
  });
