import type { WorkingDays } from '../calendar/working-days';
import type { Scope } from '../participants/terms';
import { isLongTerm, type RightClass } from '../rights/ledger';

/** Each kind has its own schedule and deadline. An intraday right is used as soon as it is granted. */
export const NOMINATION_KINDS = ['long-term', 'daily'] as const;
export type NominationKind = (typeof NOMINATION_KINDS)[number];

export function nominationKindOf(rightClass: RightClass): NominationKind | null {
  if (isLongTerm(rightClass)) return 'long-term';
  return rightClass === 'daily' ? 'daily' : null;
}

export interface NominationTerms {
  /** For each kind of right that the border has: by TSO, the time by which it must have the schedule. */
  readonly dueBy: Readonly<Partial<Record<NominationKind, Readonly<Record<string, string>> | 'operator'>>>;
  /** A schedule is due on the last of these days before delivery. With `null`, on the day before. */
  readonly schedulingDays: WorkingDays | null;
  /** The kinds of paper without which capacity cannot be used. */
  readonly papers: readonly string[];
  /** Whether a balance group must be on record for the month of delivery. */
  readonly needsBalanceGroup: boolean;
  /** The auctions that are closed to a company which could not use what it won. */
  readonly neededToBid?: Scope;
  /** Use it or sell it: a long-term right that is not nominated is paid its day-ahead price. */
  readonly paysUnused?: true;
}

export function kindsUnder({ dueBy }: NominationTerms): NominationKind[] {
  return NOMINATION_KINDS.filter((kind) => dueBy[kind]);
}

export function isSetByOperator({ dueBy }: NominationTerms): boolean {
  return Object.values(dueBy).includes('operator');
}
