import type { CheckName, Finding } from './finding';
import type { Verdict } from './verify';

export const CHECK_TITLES: Readonly<Record<CheckName, string>> = {
  keys: 'Signing key',
  result: 'Signed result',
  curve: 'Bid curve',
  'kept-receipt': 'Your receipt',
  receipts: 'Versions',
  ladders: 'Bids',
  book: 'Cleared book',
  award: 'Your award',
  replay: 'Replay',
};

export const STATUS_WORDS: Readonly<Record<Finding['status'], string>> = {
  passed: 'Passed',
  open: 'Open',
  failed: 'Failed',
  skipped: 'Skipped',
};

export const VERDICTS: Readonly<Record<Verdict, { readonly title: string; readonly advice: string }>> = {
  verified: { title: 'Verified', advice: 'Every check that this evidence allows has passed.' },
  unconfirmed: { title: 'Not fully confirmed', advice: 'No check has failed, but some are open.' },
  failed: {
    title: 'Verification failed',
    advice: 'Keep the evidence, and take it to the auction office before the time to contest ends.',
  },
};
