import type { NominationTerms } from '../../nominations/terms';

export const nominations: NominationTerms = {
  // Art. 12.1, 12.2.
  dueBy: { 'long-term': { APG: '08:00', ELES: '08:00' }, daily: { APG: '14:30', ELES: '14:00' } },
  schedulingDays: null,
  // Art. 13.
  papers: ['imbalance-contract'],
  needsBalanceGroup: true,
};
