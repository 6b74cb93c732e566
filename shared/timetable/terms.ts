import type { Horizon } from '../calendar/delivery';
import type { WorkingDays } from '../calendar/working-days';

/** Counted from the gate, backwards where the figure is negative. `at` is a Central European time of day. */
export type Deadline =
  | { readonly minutes: number }
  | { readonly days: number; readonly at: string }
  | { readonly workingDays: number; readonly at: string };

/** How to find the day of the gate. Its time of day is the term `gateTime`. */
export type GateDay =
  /** The day before delivery or, with `auctionDays`, the last of those before it. */
  | { readonly rule: 'day-ahead'; readonly auctionDays?: WorkingDays }
  /** Only a proposal: the last working day up to this one for which the offer is due on a working day too. */
  | { readonly rule: 'in-month'; readonly monthsBefore: number; readonly latestDay: number };

export interface Schedule {
  readonly horizon: Horizon;
  /** Default: both. */
  readonly direction?: string;
  readonly gateDay: GateDay;
  /** Where the rules ask for an indicative offer first. */
  readonly indicativeOfferDue?: Deadline;
  /** Of the final offer. */
  readonly offerDue: Deadline;
  /** Default: when the offer is due. */
  readonly opens?: Deadline;
  readonly results: Deadline;
}

export interface Timetable {
  /** The first that fits an auction applies. */
  readonly schedules: readonly Schedule[];
  /** By delivery period, the day of the gate where an annex names it. */
  readonly annex: Readonly<Record<string, string>>;
  /** By the area whose TSO sends them, where invoices do not follow the term `workingDays`. */
  readonly invoiceDays?: Readonly<Record<string, WorkingDays>>;
}
