import type { CurtailmentTerms } from '../../curtailment/terms';

// The text names no compensation.
export const curtailment: CurtailmentTerms = { offersCutFirst: [], compensates: false };
