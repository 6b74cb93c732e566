import type { NominationTerms } from '../../nominations/terms';

export const nominations: NominationTerms = {
  // The rules leave it to SEPS's Trade Code.
  dueBy: { 'long-term': 'operator' },
  schedulingDays: null,
  papers: ['seps-agreement'],
  needsBalanceGroup: false,
};
