export type CurtailmentTerms = Record<string, never>;
