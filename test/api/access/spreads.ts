import type { spreadRoutes } from '../../../shared/api/routes/spreads';
import { LEDGER_READERS } from './rights';
import type { Rows } from './row';

const month = { direction: 'DE-CH', month: '2029-01' };

export const spreadRows: Rows<typeof spreadRoutes> = {
  getSpreads: { allowed: ['operator', 'auditor', 'officeFinance'], request: () => ({ query: month }) },
  enterSpreads: {
    allowed: ['operator'],
    request: () => ({ body: { ...month, spreads: new Array<string>(744).fill('1.00') } }),
  },
  setCompensationCap: {
    allowed: ['operator'],
    request: () => ({ body: { direction: 'DE-CH', year: 2029, amount: '1.00' } }),
  },
  listUnusedRights: { allowed: LEDGER_READERS },
};
