import { randomUUID } from 'node:crypto';
import type { secondaryRoutes } from '../../../shared/api/routes/secondary';
import { winRights } from '../../support/rights';
import { type Market, START } from '../../support/server';
import { PARTICIPANTS, type Rows, TRADERS, type Who } from './row';

const READERS: readonly Who[] = [...PARTICIPANTS, 'operator', 'auditor', 'officeFinance', 'otherOperator'];
const OWN_TRADERS: readonly Who[] = ['trader', 'colleague'];

let won: Promise<string> | undefined;

/** One right of the trader's company serves all rows. */
async function winRight(market: Market) {
  const auction = { direction: 'AT-CH', horizon: 'monthly', delivery: '2171-01' } as const;
  const auctionId = await winRights(market, auction, { trader: 100 }, { price: '0.00' });
  const [right] = await market.sql<{ id: string }>(`SELECT id FROM "Right" WHERE "auctionId" = $1`, [
    auctionId,
  ]);
  market.clock.time = START;
  return right!.id;
}

const fromRight = async (market: Market) => ({
  idempotencyKey: randomUUID(),
  rightId: await (won ??= winRight(market)),
});

const newTransfer = async (market: Market) => ({
  body: {
    ...(await fromRight(market)),
    transfereeId: market.companies.B.id,
    days: { first: '2171-01-05', last: '2171-01-05', mw: 1 },
  },
});

const newResale = async (market: Market) => ({
  body: { ...(await fromRight(market)), delivery: '2171-01-06', mw: [1] },
});

const newPosting = () => ({
  body: { side: 'buy', direction: 'AT-CH', firstDay: '2171-01-05', lastDay: '2171-01-05', mw: 1 },
});

const pendingTransfer = async (market: Market) => ({
  transferId: (await market.trader.call('offerTransfer', await newTransfer(market))).id,
});

const pendingResale = async (market: Market) => ({
  resaleId: (await market.trader.call('resellRight', await newResale(market))).id,
});

export const secondaryRows: Rows<typeof secondaryRoutes> = {
  listTransferees: { allowed: TRADERS, request: () => ({ borderId: 'AT-CH' }) },
  offerTransfer: { allowed: OWN_TRADERS, request: newTransfer },
  listTransfers: { allowed: READERS },
  getTransfer: {
    allowed: READERS.filter((who) => !['sister', 'brother', 'otherOperator'].includes(who)),
    request: pendingTransfer,
  },
  acceptTransfer: { allowed: ['rival'], request: pendingTransfer },
  declineTransfer: { allowed: ['rival'], request: pendingTransfer },
  withdrawTransfer: { allowed: OWN_TRADERS, request: pendingTransfer },
  createPosting: { allowed: TRADERS, request: newPosting },
  listPostings: { allowed: READERS },
  withdrawPosting: {
    allowed: [...OWN_TRADERS, 'operator'],
    request: async (market) => ({ postingId: (await market.trader.call('createPosting', newPosting())).id }),
  },
  resellRight: { allowed: OWN_TRADERS, request: newResale },
  listResales: { allowed: READERS },
  withdrawResale: { allowed: OWN_TRADERS, request: pendingResale },
  listResoldCapacity: { allowed: ['operator', 'otherOperator'] },
  enterResalePrices: {
    allowed: ['operator'],
    async request(market) {
      const { resaleId } = await pendingResale(market);
      // Its day is moved to the past, since moving the clock to 2171 would end every other row's auctions.
      await market.sql(`UPDATE "Resale" SET delivery = '2027-01-10', status = 'returned' WHERE id = $1`, [
        resaleId,
      ]);
      return { body: { direction: 'AT-CH', day: '2027-01-10', prices: ['1.00'] } };
    },
  },
};
