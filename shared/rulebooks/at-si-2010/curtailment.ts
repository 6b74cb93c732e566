import type { CurtailmentTerms } from '../../curtailment/terms';

// Article 14.
export const curtailment: CurtailmentTerms = { offersCutFirst: [], compensates: true };
