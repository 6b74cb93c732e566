import type { rightRoutes } from '../../../shared/api/routes/rights';
import { winRights } from '../../support/rights';
import { PARTICIPANTS, type Rows, type Who } from './row';

/** Each sees only its own, or those on its own borders. */
export const LEDGER_READERS: readonly Who[] = [
  'operator',
  'auditor',
  'officeFinance',
  'otherOperator',
  ...PARTICIPANTS,
];

export const rightRows: Rows<typeof rightRoutes> = {
  listRights: { allowed: LEDGER_READERS },
  listRightMovements: { allowed: LEDGER_READERS },
  markRightsPaid: {
    allowed: ['operator'],
    async request(market) {
      const { direction, horizon, delivery } = market.newAuction();
      await winRights(market, { direction, horizon, delivery }, { trader: 1 }, { isPaid: false });
      const { rights } = await market.trader.call('listRights', {
        query: { from: `${delivery}-01`, to: `${delivery}-01` },
      });
      return { body: { rightIds: rights.map(({ id }) => id) } };
    },
  },
};
