import type { Horizon } from '../calendar/delivery';
import type { Rating } from './ratings';

export const EXCLUSION_CAUSES = ['misconduct', 'default', 'insolvency', 'grid-access'] as const;
export type ExclusionCause = (typeof EXCLUSION_CAUSES)[number];

export const CAUSE_LABELS: Readonly<Record<ExclusionCause, string>> = {
  misconduct: 'misconduct or a breach of the rules',
  default: 'default of payment',
  insolvency: 'insolvency',
  'grid-access': 'loss of grid access',
};

export interface AuctionKind {
  readonly direction: string;
  readonly horizon: Horizon;
}

/** Some of a border's auctions. What it leaves out is not restricted. */
export interface Scope {
  readonly direction?: string;
  readonly horizons?: readonly Horizon[];
}

export interface PaperTerms {
  /** Stored, and part of the API. */
  readonly kind: string;
  readonly title: string;
  /** The auctions that are closed to a company without it. */
  readonly neededFor?: Scope;
  /** What it is for, if no auction needs it. */
  readonly purpose?: string;
  /** It only secures payment, so intraday, which is free, does not need it. */
  readonly securesPayment?: true;
  /** How long before an auction's day it must have reached the office. */
  readonly workingDaysAhead?: number;
}

export interface GuaranteeTerms {
  /** EUR, of all a company's guarantees with the office together. */
  readonly minimum: string;
  readonly lowestRating: Rating | null;
}

export interface BidCoverTerms {
  readonly scope: Scope;
  /** The time on the auction's day after which new cover no longer counts. */
  readonly asOf: string;
  readonly guarantee: GuaranteeTerms;
  readonly repaidWithinWorkingDays: number;
}

/** Collateral less what is owed. A ladder beyond it is taken with a warning, and cut back at the gate. */
export interface CreditLimitTerms {
  readonly guarantee: GuaranteeTerms;
}

/** How long before the first day of a month a change must be notified. */
export interface NoticeTerms {
  readonly workingDays: number;
  /** Without one, the whole of that day is in time. */
  readonly time?: string;
}

/** What a rulebook asks of those who bid. */
export interface Participation {
  readonly papers: readonly PaperTerms[];
  /** A guarantee as a condition of bidding at all. */
  readonly guarantee: (GuaranteeTerms & { readonly scope: Scope }) | null;
  /** Cover that each bid uses up. */
  readonly bidCover: BidCoverTerms | null;
  /** In all auctions. What is won under it is secured, and so can be used before it is paid for. */
  readonly creditLimit: CreditLimitTerms | null;
  readonly balanceGroup: NoticeTerms | null;
  readonly counterpart: NoticeTerms | null;
  readonly causesForBothTsos: readonly ExclusionCause[];
  /** After an exclusion. */
  readonly debtsDueWorkingDays: number | null;
}

export const ADMISSION_ONLY: Participation = {
  papers: [],
  guarantee: null,
  bidCover: null,
  creditLimit: null,
  balanceGroup: null,
  counterpart: null,
  causesForBothTsos: [],
  debtsDueWorkingDays: null,
};

export function isInScope(scope: Scope | undefined, { direction, horizon }: AuctionKind): boolean {
  if (!scope) return false;
  return (scope.direction ?? direction) === direction && (scope.horizons?.includes(horizon) ?? true);
}
