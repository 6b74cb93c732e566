import type { nominationRoutes } from '../../../shared/api/routes/nominations';
import { LEDGER_READERS } from './rights';
import { PARTICIPANTS, type Rows, SIGNED_IN, TRADERS } from './row';

const day = { direction: 'CZ-AT', day: '2029-01-15' };
const schedules = [{ kind: 'long-term', baseVersion: 0, mw: new Array<number>(24).fill(0) }];

export const nominationRows: Rows<typeof nominationRoutes> = {
  listNominations: { allowed: LEDGER_READERS },
  getNominationDay: { allowed: PARTICIPANTS, request: () => ({ query: day }) },
  nominate: { allowed: TRADERS, request: () => ({ body: { ...day, schedules } }) },
  getNominationDeadlines: { allowed: SIGNED_IN, request: () => ({ borderId: 'HU-SK' }) },
  setNominationDeadline: {
    allowed: ['operator'],
    request: () => ({ borderId: 'HU-SK', body: { time: '09:00' } }),
  },
  setCapacity: { allowed: ['operator'], request: () => ({ body: { direction: 'AT-CH', mw: [500] } }) },
  getDailyOffer: { allowed: ['operator', 'auditor', 'officeFinance'], request: () => ({ query: day }) },
};
