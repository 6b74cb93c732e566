import type { CurtailmentTerms } from '../../curtailment/terms';

export const curtailment: CurtailmentTerms = {};
