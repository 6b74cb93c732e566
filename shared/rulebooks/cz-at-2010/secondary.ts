import type { SecondaryTerms } from '../../secondary/terms';

const twoWorkingDays = { days: 2, areWorkingDays: true, at: '12:00' };

// Art. 10.2.1.
const resale = {
  needsPayment: true,
  isByHour: false,
  isHeldElsewhere: false,
  isCapped: true,
  ifNothingOffered: 'original-price',
} as const;

export const secondary: SecondaryTerms = {
  // Art. 10.1.1.
  transfer: { cutoff: { ...twoWorkingDays, before: 'use' }, needsAcceptance: true },
  resale: {
    // The text denies payment only for a cancelled daily auction. A cancelled monthly one has offered nothing.
    monthly: { ...resale, cutoff: { ...twoWorkingDays, before: 'offer' }, ifCancelled: 'original-price' },
    daily: { ...resale, cutoff: { ...twoWorkingDays, before: 'use' }, ifCancelled: 'nothing' },
  },
};
