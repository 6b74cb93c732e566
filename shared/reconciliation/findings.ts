/** The likely causes of a difference. */
const CAUSES = {
  hours: 'Hours',
  mw: 'MW',
  price: 'Price',
  vat: 'VAT',
  rounding: 'Rounding',
  amount: 'Amount',
  missing: 'Missing',
  duplicate: 'Duplicate',
  unexpected: 'Not expected',
  'part-paid': 'Part paid',
  overpaid: 'Overpaid',
  overdue: 'Overdue',
  'not-booked': 'Not booked',
  'not-on-statement': 'Not on statement',
} as const;

/** The others are no difference. `follows` is for a row that differs only because others do, such as their VAT. */
export const FINDING_LABELS = {
  ...CAUSES,
  agrees: 'Agrees',
  follows: 'Follows',
  'not-yet-due': 'Not yet due',
  'to-confirm': 'To confirm',
  'not-checked': 'Not checked',
} as const;
export type FindingKind = keyof typeof FINDING_LABELS;

export interface Finding {
  readonly kind: FindingKind;
  /** Whole sentences, with their figures. */
  readonly text: string;
}

export const AGREES: Finding = { kind: 'agrees', text: '' };

export function isDifference({ kind }: Finding): boolean {
  return kind in CAUSES;
}
