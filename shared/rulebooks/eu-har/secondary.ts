import type { ResaleTerms, SecondaryTerms } from '../../secondary/terms';

const twoDays = { days: 2, areWorkingDays: false, at: '12:00' };

const returned: ResaleTerms = {
  cutoff: { ...twoDays, before: 'offer' },
  needsPayment: false,
  isByHour: false,
  isHeldElsewhere: false,
  isCapped: false,
  ifNothingOffered: 'original-price',
  ifCancelled: 'original-price',
};

/** All unconfirmed. No return goes to a daily auction: what is not nominated is sold there anyway. */
export const secondary: SecondaryTerms = {
  transfer: { cutoff: { ...twoDays, before: 'use' }, needsAcceptance: true },
  resale: { quarterly: returned, monthly: returned },
};
