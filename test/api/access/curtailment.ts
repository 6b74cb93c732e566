import type { curtailmentRoutes } from '../../../shared/api/routes/curtailment';
import { PARTICIPANTS, type Rows, type Who } from './row';

const hours = { from: '2030-06-03T08:00:00+02:00', to: '2030-06-03T10:00:00+02:00' };
const order = {
  direction: 'CZ-AT',
  periods: [{ ...hours, remainingMw: 500 }],
  isForceMajeure: false,
  cause: 'A line has tripped',
};
const READERS: readonly Who[] = ['operator', 'otherOperator', 'auditor', 'officeFinance', ...PARTICIPANTS];

export const curtailmentRows: Rows<typeof curtailmentRoutes> = {
  previewCurtailment: { allowed: ['operator'], request: () => ({ body: order }) },
  issueCurtailment: {
    allowed: ['operator'],
    async request(market) {
      const { fingerprint } = await market.operator.call('previewCurtailment', { body: order });
      return { body: { ...order, fingerprint } };
    },
  },
  listCurtailments: { allowed: READERS },
  listCompensation: { allowed: READERS },
  estimateCompensation: {
    allowed: PARTICIPANTS,
    request: () => ({ query: { direction: 'CZ-AT', ...hours, mw: 5 } }),
  },
};
