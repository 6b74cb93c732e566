import type { HolidayRule } from '../calendar/working-days';
import { type AuctionKind, isInScope, type Scope } from '../participants/terms';

export type DueRule =
  /** From the day of issue. */
  | { readonly rule: 'days'; readonly days: number }
  | { readonly rule: 'working-days'; readonly days: number; readonly after: 'issue' | 'results' }
  /** In the month that lies so many before the month of delivery. */
  | { readonly rule: 'in-month'; readonly monthsBefore: number; readonly day: number | 'first-working-day' }
  /** So many working days before the specification of the next auction for the same month. */
  | { readonly rule: 'before-next-auction'; readonly days: number };

/** When a month of a right may be invoiced. */
export type Cycle =
  /** The first months at once, and each later one from the 1st of the month that lies so many before it. */
  | {
      readonly rule: 'instalments';
      readonly atOnce: number;
      readonly monthsBefore: number;
      readonly due: DueRule;
    }
  | { readonly rule: 'after-results' }
  | { readonly rule: 'after-month' }
  /** On one working day of each month: this many months after delivery, and never before the results. */
  | { readonly rule: 'invoice-day'; readonly workingDay: number; readonly monthsAfter: number };

export interface ChargeTerms {
  readonly scope: Scope;
  readonly cycle: Cycle;
  /** Of all but the later instalments. */
  readonly due: DueRule;
  readonly onHoliday?: HolidayRule;
  /** Whether the office collects from a participant that has given it a mandate. */
  readonly collects?: true;
  /** Without a mandate, the whole win is invoiced at once and is due by this rule. */
  readonly prepayment?: DueRule;
  /** It is asked for by a pro forma, and invoiced once that is paid. */
  readonly isProForma?: true;
  /** A win is taken from the deposit at once, as far as there is one. */
  readonly drawsDeposit?: true;
  readonly disputeWorkingDays?: number;
}

export interface CreditTerms {
  readonly scope: Scope;
  /** A `statement` is for the holder's own invoice. */
  readonly document: 'credit-note' | 'statement';
  /** From the day of issue, where it is paid out. */
  readonly paidWithinDays: number;
  /** The invoices that it is netted against. With `only-if-collected`, one must be yet to come, under a mandate. */
  readonly netting: { readonly against: Scope; readonly when: 'always' | 'only-if-collected' } | null;
  readonly curtailmentBearsVat: boolean;
}

export interface BillingTerms {
  /** In both lists, the first that fits an auction applies. */
  readonly charges: readonly ChargeTerms[];
  readonly credits: readonly CreditTerms[];
  /** Whether the price is still owed for hours that are taken back after a default. */
  readonly billsHoursTakenBack: boolean;
}

function firstFitting<T extends { readonly scope: Scope }>(all: readonly T[], kind: AuctionKind): T {
  const terms = all.find(({ scope }) => isInScope(scope, kind));
  if (!terms)
    throw new Error(`There are no terms of billing for ${kind.horizon} auctions on ${kind.direction}`);
  return terms;
}

export function chargeTerms({ charges }: BillingTerms, kind: AuctionKind): ChargeTerms {
  return firstFitting(charges, kind);
}

export function creditTerms({ credits }: BillingTerms, kind: AuctionKind): CreditTerms {
  return firstFitting(credits, kind);
}

export const FIVE_WORKING_DAYS: DueRule = { rule: 'working-days', days: 5, after: 'issue' };
export const FIVE_AFTER_RESULTS: DueRule = { rule: 'working-days', days: 5, after: 'results' };

/** What holds where a text names no way to pay a credit. */
export const PAID_OUT: CreditTerms = {
  scope: {},
  document: 'credit-note',
  paidWithinDays: 14,
  netting: null,
  curtailmentBearsVat: true,
};
