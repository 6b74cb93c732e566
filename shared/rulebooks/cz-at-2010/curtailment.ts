import type { CurtailmentTerms } from '../../curtailment/terms';

// Annex 5.
export const curtailment: CurtailmentTerms = { offersCutFirst: ['daily', 'monthly'], compensates: true };
