export const MAX_MW = 100_000;
export const MAX_PRICE_CENTS = 9_999_999;
export const MAX_BIDS_IN_LADDER = 5_000;
// Room for the largest ladder, indented, with every character of every reference escaped.
export const MAX_LADDER_BYTES: number = 4 * 1024 * 1024;
export const MAX_BIDS_IN_FILE = 1_000_000;
export const MAX_REFERENCE_LENGTH = 60;
