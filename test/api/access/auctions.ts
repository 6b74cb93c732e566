import type { auctionRoutes } from '../../../shared/api/routes/auctions';
import type { contestRoutes } from '../../../shared/api/routes/contests';
import type { fallbackRoutes } from '../../../shared/api/routes/fallback';
import type { ladderRoutes } from '../../../shared/api/routes/ladders';
import type { proofRoutes } from '../../../shared/api/routes/proofs';
import type { resultRoutes } from '../../../shared/api/routes/results';
import { GATE, iso, type Market, START } from '../../support/server';
import { versioned } from '../../support/server-client';
import { EVERYONE, PARTICIPANTS, type Rows, TRADERS } from './row';

const BIDS = [{ mw: 10, price: '5.00' }];

const draft = async (market: Market) => ({
  auctionId: (await market.operator.call('createAuction', { body: market.newAuction() })).id,
});

export const open = async (market: Market) => ({ auctionId: await market.publish() });

export async function cleared(market: Market) {
  const auctionId = await market.publish({ publishesCurve: true });
  await market.trader.submit(auctionId, BIDS);
  await market.passGate();
  return { auctionId };
}

const withBody = (request: (market: Market) => Promise<object>, body: unknown) => async (market: Market) => ({
  ...(await request(market)),
  body,
});

const pastGate = (procedure: object) => async (market: Market) => {
  const { auctionId } = await open(market);
  await market.operator.call('setProcedure', { auctionId, body: procedure });
  await market.passGate();
  return { auctionId };
};

async function cancelled(market: Market) {
  const { auctionId } = await open(market);
  await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A test' } });
  return { auctionId };
}

const form = async (market: Market) => ({
  auctionId: await market.publish({ direction: 'SK-HU' }),
  body: { companyId: market.companies.A.id, channel: 'fax', deliveredAt: iso(START), bids: BIDS },
});

const LATER = { closesAt: iso(GATE + 60_000) };

export const auctionRows: Rows<
  typeof auctionRoutes &
    typeof ladderRoutes &
    typeof resultRoutes &
    typeof proofRoutes &
    typeof fallbackRoutes &
    typeof contestRoutes
> = {
  listAuctions: { allowed: EVERYONE },
  createAuction: { allowed: ['operator'], request: (market) => ({ body: market.newAuction() }) },
  getAuction: { allowed: EVERYONE, request: open },
  discardAuction: { allowed: ['operator'], request: draft },
  publishAuction: { allowed: ['operator'], request: draft },
  publishOffer: { allowed: ['operator'], request: withBody(open, { status: 'final', offeredMw: [50] }) },
  setProcedure: { allowed: ['operator'], request: withBody(open, { needsApproval: true }) },
  postponeAuction: { allowed: ['operator'], request: withBody(open, { ...LATER, reason: 'A test' }) },
  closeAuction: { allowed: ['operator'], request: pastGate({ holdsAtGate: true }) },
  cancelAuction: { allowed: ['operator'], request: withBody(open, { reason: 'A test' }) },
  rerunAuction: { allowed: ['operator'], request: withBody(cancelled, LATER) },

  enterFallback: { allowed: ['operator'], request: form },
  strikeFallbackEntry: {
    allowed: ['operator'],
    async request(market) {
      const request = await form(market);
      return {
        ...request,
        entryId: (await market.operator.call('enterFallback', request)).id,
        body: { reason: 'A test' },
      };
    },
  },
  listFallbackEntries: { allowed: ['operator', 'auditor'], request: open },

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
  approveResult: { allowed: ['operator'], request: pastGate({ needsApproval: true }) },

  listSigningKeys: { allowed: EVERYONE },
  getEvidence: { allowed: EVERYONE, request: cleared },

  // Only company A has bid.
  contestResult: {
    allowed: ['trader', 'colleague', 'finance', 'administrator'],
    request: withBody(cleared, { grounds: 'A test' }),
  },
  listContests: { allowed: [...PARTICIPANTS, 'operator', 'auditor'], request: cleared },
  answerContest: {
    allowed: ['operator'],
    async request(market) {
      const { auctionId } = await cleared(market);
      const { id } = await market.trader.call('contestResult', { auctionId, body: { grounds: 'A test' } });
      return { auctionId, contestId: id, body: { isUpheld: false, text: 'A test' } };
    },
  },
};
