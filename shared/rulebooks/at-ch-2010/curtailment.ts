import type { CurtailmentTerms } from '../../curtailment/terms';

// Article 12.
export const curtailment: CurtailmentTerms = { offersCutFirst: [], compensates: true };
