import type { HolidayRule } from '../calendar/working-days';
import { type AuctionKind, isInScope, type Scope } from '../participants/terms';
import type { RateSeries } from '../payments/rates';

export interface InterestTerms {
  readonly rate: RateSeries;
  /** Percentage points on top of it. */
  readonly margin: string;
  /** One rate for the whole delay, or one for each calendar month of it. */
  readonly fixedOn: 'day-of-invoice' | 'first-working-day';
}

/** The last day on which a payment averts a default. It is never before the due date. */
export type LastDay =
  | { readonly rule: 'days-after-due'; readonly days: number }
  | { readonly rule: 'next-day-of-month'; readonly day: number }
  | { readonly rule: 'in-month-after-issue'; readonly day: number }
  | { readonly rule: 'end-of-month-after-delivery' };

/** What a confirmed default brings about. */
export interface Sanctions {
  readonly drawsGuarantee: boolean;
  /** `all-won` is every long-term right that the company has won under the same terms. */
  readonly takes: 'all-won' | 'rights-concerned' | 'nothing';
  /** Hours that were paid for before the default stay with their holder. */
  readonly sparesPaidHours: boolean;
  readonly excludes: boolean;
  /** For what is taken back, the company owes what it fetches less the second time. */
  readonly owesFallInPrice: boolean;
  readonly owesCosts: boolean;
}

export interface LatePaymentTerms extends Sanctions {
  readonly scope: Scope;
  readonly interest: InterestTerms | null;
  readonly lastDay: LastDay;
  /** Of the last day. */
  readonly onHoliday?: HolidayRule;
  /** The rules that we know do not say this: it is our own. */
  readonly isUnconfirmed?: true;
}

export interface GuaranteeDutyTerms {
  readonly scope: Scope;
  readonly workingDays: number;
  /** The guarantee must cover one in so many parts of what is owed for yearly rights. */
  readonly parts: number;
}

export interface ArrearsTerms {
  /** The first that is in scope applies, and every auction is in the scope of one. */
  readonly late: readonly LatePaymentTerms[];
  readonly guaranteeDuty: GuaranteeDutyTerms | null;
}

export const NO_SANCTIONS: Sanctions = {
  drawsGuarantee: false,
  takes: 'nothing',
  sparesPaidHours: false,
  excludes: false,
  owesFallInPrice: false,
  owesCosts: false,
};

export function lateTermsFor({ late }: ArrearsTerms, kind: AuctionKind): LatePaymentTerms {
  const terms = late.find(({ scope }) => isInScope(scope, kind));
  if (terms) return terms;
  throw new Error(`There are no terms for late payment of ${kind.direction} ${kind.horizon} auctions`);
}

export function guaranteeDutyFor(
  { guaranteeDuty }: ArrearsTerms,
  kind: AuctionKind,
): GuaranteeDutyTerms | null {
  return kind.horizon === 'yearly' && isInScope(guaranteeDuty?.scope, kind) ? guaranteeDuty : null;
}

/** A guarantee that was not raised costs that one win. The company is barred already, and owes nothing to draw for. */
export function sanctionsForGuarantee({ owesFallInPrice, owesCosts }: Sanctions): Sanctions {
  return { ...NO_SANCTIONS, takes: 'rights-concerned', owesFallInPrice, owesCosts };
}
