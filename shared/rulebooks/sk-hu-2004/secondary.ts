import type { SecondaryTerms } from '../../secondary/terms';

export const secondary: SecondaryTerms = {
  transfer: { cutoff: { days: 5, areWorkingDays: true, before: 'use', at: null }, needsAcceptance: false },
  resale: null,
};
