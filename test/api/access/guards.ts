import type { guardRoutes, standingLadderRoutes } from '../../../shared/api/routes/guards';
import type { Market } from '../../support/server';
import { EVERYONE, PARTICIPANTS, type Rows, TRADERS, type Who } from './row';

const bids = [{ mw: 10, price: '5.00' }];

/** An auction, once the caller's company has no standing ladder left. */
async function fresh(market: Market, who: Who) {
  const trader = market[TRADERS.includes(who) ? who : 'trader'];
  for (const { id } of (await trader.call('listStandingLadders')).ladders)
    await trader.call('endStandingLadder', { standingId: id });
  return { body: { sourceId: await market.publish({ direction: 'AT-CZ' }), bids } };
}

async function ofCompanyA(market: Market) {
  return { standingId: (await market.trader.call('setStandingLadder', await fresh(market, 'trader'))).id };
}

export const guardRows: Rows<typeof guardRoutes & typeof standingLadderRoutes> = {
  listBidLimits: { allowed: PARTICIPANTS },
  setBidLimit: {
    allowed: ['administrator'],
    request: () => ({ body: { direction: 'all', horizon: 'all', maxPrice: '9999.00', maxMw: null } }),
  },
  getPastPrices: { allowed: EVERYONE, request: async (market) => ({ auctionId: await market.publish() }) },
  setStandingLadder: { allowed: TRADERS, request: fresh },
  listStandingLadders: { allowed: PARTICIPANTS },
  getStandingLadder: { allowed: ['trader', 'colleague', 'finance', 'administrator'], request: ofCompanyA },
  endStandingLadder: { allowed: ['trader', 'colleague'], request: ofCompanyA },
};
