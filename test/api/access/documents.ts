import type { documentRoutes } from '../../../shared/api/routes/documents';
import { scheduleXml } from '../../support/documents';
import type { Market } from '../../support/server';
import { bidDocument } from '../documents/helpers';
import { cleared, open } from './auctions';
import { EVERYONE, PARTICIPANTS, type Rows, TRADERS, type Who } from './row';

const COMPANIES: Partial<Record<Who, 'B' | 'C' | 'D'>> = { rival: 'B', sister: 'C', brother: 'D' };
const eicOf = (market: Market, who: Who) => market.companies[COMPANIES[who] ?? 'A'].eic;

export const documentRows: Rows<typeof documentRoutes> = {
  sendBidDocument: {
    allowed: TRADERS,
    request: async (market, who) => ({
      body: await bidDocument(market, (await open(market)).auctionId, [{ mw: 10, price: '5.00' }], {
        traderEic: eicOf(market, who),
      }),
    }),
  },
  sendSchedule: {
    allowed: TRADERS,
    request: (market, who) => ({
      body: scheduleXml(
        {
          sender: eicOf(market, who),
          receiver: market.companies.OFFICE.eic,
          start: '2029-01-14T23:00Z',
          end: '2029-01-15T23:00Z',
        },
        { from: 'CZ', to: 'AT', contract: 'A03', mw: [0], curve: 'A03' },
      ),
    }),
  },
  getSpecificationDocument: { allowed: EVERYONE, request: open },
  getResultDocument: { allowed: EVERYONE, request: cleared },
  getAllocationDocument: { allowed: PARTICIPANTS, request: cleared },
  getRightsDocument: {
    allowed: PARTICIPANTS,
    request: () => ({ query: { direction: 'CZ-AT', from: '2029-01-15' } }),
  },
};
