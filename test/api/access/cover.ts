import { randomUUID } from 'node:crypto';
import type { coverRoutes } from '../../../shared/api/routes/cover';
import type { Market } from '../../support/server';
import { COMPANY_A, READERS } from './participants';
import { PARTICIPANTS, type Rows } from './row';

const account = ({ companies }: Market) => ({ participantId: companies.A.id, officeId: companies.OFFICE.id });

export const coverRows: Rows<typeof coverRoutes> = {
  getCover: { allowed: [...READERS, ...COMPANY_A], request: account },
  listCoverMovements: { allowed: [...READERS, ...COMPANY_A], request: account },
  // The tests of cover show what a participant may book.
  bookCoverMovement: {
    allowed: ['operator', 'officeFinance'],
    request: (market) => ({
      ...account(market),
      body: { kind: 'deposit-paid-in', amount: '1.00', reference: randomUUID() },
    }),
  },
  getEligibility: {
    allowed: PARTICIPANTS,
    request: async (market) => ({ auctionId: await market.publish() }),
  },
};
