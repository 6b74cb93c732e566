import type { Cutoff, SecondaryTerms } from '../../secondary/terms';

const beforeDailyAuction: Cutoff = { days: 2, areWorkingDays: false, before: 'auction', at: '12:00' };

// Art. 13.2. It pays the new auction's price, so nothing where there is none.
const resale = {
  needsPayment: false,
  isCapped: false,
  ifNothingOffered: 'nothing',
  ifCancelled: 'nothing',
} as const;

export const secondary: SecondaryTerms = {
  // Art. 13.1.
  transfer: { cutoff: beforeDailyAuction, needsAcceptance: true },
  resale: {
    monthly: {
      ...resale,
      cutoff: { days: 4, areWorkingDays: true, before: 'offer', at: '12:00' },
      isByHour: false,
      isHeldElsewhere: false,
    },
    daily: { ...resale, cutoff: beforeDailyAuction, isByHour: true, isHeldElsewhere: true },
  },
};
