import type { WorkingDays } from '../calendar/working-days';

interface CommonTerms {
  /** Whether anyone may see the most that can be given away. It follows from the total of the nominations. */
  readonly publishesCapacity: boolean;
}

/** Each request is answered as it comes. */
export interface ContinuousTerms extends CommonTerms {
  readonly procedure: 'continuous';
  /** The time on the day before delivery from which requests are taken. */
  readonly opensAt: string;
  /** How long before an hour begins its requests close. */
  readonly closesMinutesBefore: number;
}

/** In their order. */
export const STEPS = [
  'opensAt',
  'closesAt',
  'assessmentAt',
  'acceptanceAt',
  'matchingAt',
  'repeatedMatchingAt',
] as const;
export type Step = (typeof STEPS)[number];

/** Requests are collected for some hours at a time, and answered in steps. */
export interface SessionTerms extends CommonTerms {
  readonly procedure: 'sessions';
  /** Both are by the clock, so a day on which the clocks change keeps the usual times. */
  readonly clockHours: number;
  readonly clockMinutesBefore: Readonly<Record<Step, number>>;
  /** Of one company, in one session and direction. */
  readonly mostRequests: number;
  /** In each hour of a request. */
  readonly leastMw: number;
  /** The area whose TSO may reject any request until the assessment. */
  readonly assessedBy: string;
  /** The area whose TSO may then reject requests, latest first, and which takes the schedules. */
  readonly matchedBy: string;
  /** The missing or wrong schedules after which a company that was warned may be excluded. */
  readonly faultsToExclude: number;
  /** On this weekday (1 is Monday), or else on the next working day. It drops the sessions on both sides of that night. */
  readonly maintenance: { readonly weekday: number; readonly workingDays: WorkingDays };
}

export type IntradayTerms = ContinuousTerms | SessionTerms;
