import type { auctionRoutes } from '../../../shared/api/routes/auctions';
import type { ladderRoutes } from '../../../shared/api/routes/ladders';
import type { resultRoutes } from '../../../shared/api/routes/results';
import type { Market } from '../../support/server';
import { versioned } from '../../support/server-client';
import { EVERYONE, PARTICIPANTS, type Rows, TRADERS } from './row';

const BIDS = [{ mw: 10, price: '5.00' }];

const draft = async (market: Market) => ({
  auctionId: (await market.operator.call('createAuction', { body: market.newAuction() })).id,
});

const open = async (market: Market) => ({ auctionId: await market.publish() });

async function cleared(market: Market) {
  const auctionId = await market.publish({ publishesCurve: true });
  await market.trader.submit(auctionId, BIDS);
  await market.passGate();
  return { auctionId };
}

export const auctionRows: Rows<typeof auctionRoutes & typeof ladderRoutes & typeof resultRoutes> = {
  listAuctions: { allowed: EVERYONE },
  createAuction: { allowed: ['operator'], request: (market) => ({ body: market.newAuction() }) },
  getAuction: { allowed: EVERYONE, request: open },
  discardAuction: { allowed: ['operator'], request: draft },
  publishAuction: { allowed: ['operator'], request: draft },

  getLadder: { allowed: PARTICIPANTS, request: open },
  listReceipts: { allowed: PARTICIPANTS, request: open },
  submitLadder: {
    allowed: TRADERS,
    request: async (market) => ({ ...(await open(market)), body: { bids: BIDS }, headers: versioned(0) }),
  },
  withdrawLadder: {
    allowed: TRADERS,
    async request(market, who) {
      const { auctionId } = await open(market);
      await market[TRADERS.includes(who) ? who : 'trader'].submit(auctionId, BIDS);
      return { auctionId, headers: versioned(1) };
    },
  },

  getResult: { allowed: EVERYONE, request: cleared },
  getCurve: { allowed: EVERYONE, request: cleared },
  getAward: { allowed: PARTICIPANTS, request: cleared },
  getBook: { allowed: ['operator', 'auditor'], request: cleared },
};
