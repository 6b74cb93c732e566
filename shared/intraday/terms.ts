export type IntradayTerms = Record<string, never>;
