import type { Participation } from '../../participants/terms';

// Art. 4.1.
const workingDaysAhead = 5;

export const participation: Participation = {
  // Art. 4.2, 4.3, 11.1, 13.
  papers: [
    { kind: 'acceptance', title: 'Statement of acceptance', neededFor: {}, workingDaysAhead },
    {
      kind: 'registration-apg',
      title: "APG's registration form",
      neededFor: { direction: 'AT-SI' },
      workingDaysAhead,
    },
    {
      kind: 'registration-eles',
      title: "ELES's registration form",
      neededFor: { direction: 'SI-AT' },
      workingDaysAhead,
    },
    // Only a long-term win can be prepaid instead.
    {
      kind: 'direct-debit',
      title: 'Direct debit authorisation',
      neededFor: { direction: 'AT-SI', horizons: ['daily'] },
      securesPayment: true,
      workingDaysAhead,
    },
    {
      kind: 'deposit-authorisation',
      title: 'Irrevocable authorisation',
      purpose: 'To keep a deposit with ELES',
    },
    { kind: 'imbalance-contract', title: 'Slovenian balancing contract', purpose: 'To use capacity' },
  ],
  // Art. 4.2 b.
  guarantee: {
    scope: { direction: 'AT-SI', horizons: ['yearly', 'monthly'] },
    minimum: '50000.00',
    lowestRating: 'BBB-',
  },
  // Art. 4.2 a, 11.2. ELES asks for no rating.
  bidCover: {
    scope: { direction: 'SI-AT', horizons: ['daily'] },
    asOf: '06:00',
    guarantee: { minimum: '50000.00', lowestRating: null },
    repaidWithinWorkingDays: 5,
  },
  creditLimit: null,
  // Art. 13.
  balanceGroup: { workingDays: 5, time: '12:00' },
  counterpart: { workingDays: 5 },
  // Art. 3.2, 5.2.
  causesForBothTsos: ['misconduct'],
  debtsDueWorkingDays: 5,
};
