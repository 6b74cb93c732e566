/** An office's chart of accounts. The names are stored, and part of the API. */
export const ACCOUNTS = {
  bank: 'Bank',
  participants: 'Participants: open invoices and credits',
  unallocated: 'Payments not yet allocated',
  deposits: 'Deposits held',
  'drawn-deposits': 'Drawn from deposits, not yet invoiced',
  'pro-forma': 'Pro forma invoices, not yet final',
  vat: 'VAT payable',
  'congestion-income': 'Congestion income',
  resales: 'Resales paid',
  compensation: 'Compensation for curtailment',
  interest: 'Interest on late payments',
  damages: 'Damages after a default',
} as const;
export type AccountName = keyof typeof ACCOUNTS;
export const ACCOUNT_NAMES = Object.keys(ACCOUNTS) as [AccountName, ...AccountName[]];
