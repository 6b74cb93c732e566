import type { Temporal } from 'temporal-polyfill';
import { marketInstant, MINUTE_MS } from '../calendar/market-time';
import { startOf } from '../rights/hours';
import { firstShortfall, type Shortfall } from '../rights/ledger';
import type { ContinuousTerms } from './terms';

export function continuousOpening({ opensAt }: ContinuousTerms, day: Temporal.PlainDate): number {
  return marketInstant(day.subtract({ days: 1 }), opensAt);
}

export function continuousGate({ closesMinutesBefore }: ContinuousTerms, hour: number): number {
  return startOf(hour) - closesMinutesBefore * MINUTE_MS;
}

export interface HourOfCapacity {
  /** What nominations have left, with the opposite direction's netted in. */
  readonly leftMw: number;
  readonly intradayMw: number;
  /** In rights of any class, intraday included. */
  readonly heldMw: number;
  /** What a curtailment lets remain. */
  readonly limitMw: number | null;
}

/** Netting never lifts the rights of a curtailed hour back above its limit. */
export function freeMw({ leftMw, intradayMw, heldMw, limitMw }: HourOfCapacity): number {
  return Math.max(0, Math.min(leftMw - intradayMw, (limitMw ?? Infinity) - heldMw));
}

/** Each request in turn gets all that it asks for, or nothing and the reason. All begin at the hour `from`. */
export function serveInTurn(
  from: number,
  free: readonly number[],
  requests: readonly (readonly number[])[],
): (Shortfall | null)[] {
  let left = free;
  return requests.map((wanted) => {
    const shortfall = firstShortfall(from, left, wanted);
    if (!shortfall) left = left.map((mw, index) => mw - (wanted[index] ?? 0));
    return shortfall;
  });
}

/** A schedule matches what was accepted. After a curtailment, anything down to what is still held does too. */
export function isMatch(
  scheduled: readonly number[],
  accepted: readonly number[],
  held: ArrayLike<number>,
): boolean {
  return accepted.every((mw, index) => {
    const notified = scheduled[index] ?? 0;
    return notified <= mw && notified >= (held[index] ?? 0);
  });
}
