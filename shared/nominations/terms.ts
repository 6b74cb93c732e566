export type NominationTerms = Record<string, never>;
