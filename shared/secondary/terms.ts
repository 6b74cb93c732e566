export type SecondaryTerms = Record<string, never>;
