import type { NominationTerms } from '../../nominations/terms';

export const nominations: NominationTerms = {
  // Art. 9.1, 9.2.
  dueBy: { 'long-term': { APG: '08:00', CEPS: '08:00' }, daily: { APG: '14:30', CEPS: '13:00' } },
  // Annexes 4A and 4B.
  schedulingDays: { holidaysOf: ['AT'], closedOn: ['12-24', '12-31'] },
  // Art. 9.
  papers: ['ceps-agreement'],
  needsBalanceGroup: true,
  // Art. 6.3.
  neededToBid: { horizons: ['daily'] },
};
