import type { NominationTerms } from '../../nominations/terms';

export const nominations: NominationTerms = {
  // Each border has its own times. Ours let the daily offer, due at 09:00, take in what is not nominated.
  dueBy: { 'long-term': { TSOs: '08:30' }, daily: { TSOs: '14:30' } },
  schedulingDays: null,
  papers: [],
  needsBalanceGroup: false,
  // Regulation 2016/1719 art. 35.
  paysUnused: true,
};
