export const BID_FIELDS = [
  'participant',
  'hour',
  'lastHour',
  'mw',
  'price',
  'allOrNothing',
  'reference',
  'time',
] as const;
export type BidField = (typeof BID_FIELDS)[number];

export const FAULT_CODES = [
  'missing',
  'unreadable',
  'ambiguous-number',
  'mw-not-whole',
  'mw-out-of-range',
  'price-not-whole-cents',
  'price-out-of-range',
  'reference-too-long',
  'zero-price-not-allowed',
  'no-such-hour',
  'hours-not-allowed',
  'block-not-allowed',
  'block-backwards',
  'block-without-hours',
  'all-or-nothing-not-allowed',
  'above-offer',
  'total-above-offer',
  'too-many-bids',
  'repeated-price',
  'late',
  'not-admitted',
  'beyond-cover',
  'above-price-limit',
  'above-mw-limit',
  'beyond-credit-limit',
  'repeated-period',
] as const;
export type FaultCode = (typeof FAULT_CODES)[number];

/** Why a bid is invalid. The message gives the figures and the remedy, and has no full stop. */
export interface Fault {
  readonly code: FaultCode;
  readonly field: BidField;
  readonly message: string;
}

/** The reason of an invalid bid. */
export function explainFaults(faults: readonly Fault[]): string {
  return `Invalid: ${faults.map((fault) => fault.message).join('. ')}`;
}
