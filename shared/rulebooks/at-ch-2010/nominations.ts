import type { NominationTerms } from '../../nominations/terms';

// Art. 11. The daily auctions are held elsewhere.
export const nominations: NominationTerms = {
  dueBy: { 'long-term': { APG: '08:00', swissgrid: '14:30' } },
  schedulingDays: null,
  // Here the balance group is proved by a paper.
  papers: ['balance-group', 'swissgrid-contract'],
  needsBalanceGroup: false,
};
