import type { borderRoutes } from '../../../shared/api/routes/borders';
import type { Market } from '../../support/server';
import { EVERYONE, type Rows } from './row';

let count = 0;
const newBorder = () => ({
  body: {
    rulebook: 'eu-har',
    area: 'XA',
    otherArea: `XB${++count}`,
    areaEic: '10YCH-SWISSGRIDZ',
    otherAreaEic: '10YAT-APG------L',
    createsDailyAuctions: false,
  },
});

const border = async (market: Market) => ({
  borderId: (await market.operator.call('createBorder', newBorder())).id,
});

export const borderRows: Rows<typeof borderRoutes> = {
  listOffices: { allowed: EVERYONE },
  listBorders: { allowed: EVERYONE },
  createBorder: { allowed: ['operator', 'otherOperator'], request: newBorder },
  changeBorder: {
    allowed: ['operator'],
    request: async (market) => ({
      ...(await border(market)),
      body: { partnerId: market.companies.OTHER.id },
    }),
  },
  removeBorder: { allowed: ['operator'], request: border },
};
