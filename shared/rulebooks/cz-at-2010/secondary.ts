import type { SecondaryTerms } from '../../secondary/terms';

export const secondary: SecondaryTerms = {};
