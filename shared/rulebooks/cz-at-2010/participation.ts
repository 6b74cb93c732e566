import { ADMISSION_ONLY, type Participation, type Scope } from '../../participants/terms';

const longTerm: Scope = { horizons: ['yearly', 'monthly'] };

export const participation: Participation = {
  ...ADMISSION_ONLY,
  // Art. 3.1, 3.3, 7, 9.
  papers: [
    { kind: 'registration-apg', title: "APG's registration form", neededFor: longTerm, workingDaysAhead: 5 },
    { kind: 'portal-access', title: "Access to CEPS's daily auctions", neededFor: { horizons: ['daily'] } },
    { kind: 'direct-debit', title: 'Direct debit authorisation', purpose: 'To pay APG without prepaying' },
    { kind: 'ceps-agreement', title: 'Transmission agreement with CEPS', purpose: 'To use capacity' },
  ],
  // Art. 3.1.
  guarantee: { scope: longTerm, minimum: '50000.00', lowestRating: 'BBB-' },
  // Art. 9.
  balanceGroup: { workingDays: 5, time: '12:00' },
  counterpart: { workingDays: 5 },
};
