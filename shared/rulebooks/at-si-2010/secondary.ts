import type { SecondaryTerms } from '../../secondary/terms';

const twoDays = { days: 2, areWorkingDays: false, at: '12:00' };

// Art. 15.2.
const resale = {
  needsPayment: false,
  isHeldElsewhere: false,
  isCapped: true,
  ifNothingOffered: 'nothing',
  ifCancelled: 'nothing',
} as const;

export const secondary: SecondaryTerms = {
  // Art. 15.1.
  transfer: { cutoff: { ...twoDays, before: 'use' }, needsAcceptance: true },
  resale: {
    monthly: { ...resale, cutoff: { ...twoDays, before: 'offer' }, isByHour: false },
    daily: { ...resale, cutoff: { ...twoDays, before: 'auction' }, isByHour: true },
  },
};
