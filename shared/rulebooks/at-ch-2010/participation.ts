import { ADMISSION_ONLY, type Participation } from '../../participants/terms';

export const participation: Participation = {
  ...ADMISSION_ONLY,
  // Art. 6.1, 6.2, 10.2.
  papers: [
    { kind: 'registration-apg', title: "APG's registration form", neededFor: {} },
    { kind: 'balance-group', title: 'Proof of an Austrian balance group', neededFor: {} },
    { kind: 'swissgrid-contract', title: 'Balance group contract with swissgrid', neededFor: {} },
    { kind: 'direct-debit', title: 'Direct debit authorisation', purpose: 'To pay APG without prepaying' },
  ],
  // Art. 6.2.
  guarantee: { scope: {}, minimum: '50000.00', lowestRating: 'BBB-' },
  // Annex 8.
  balanceGroup: { workingDays: 5, time: '12:00' },
  // Art. 7.2.
  debtsDueWorkingDays: 5,
};
