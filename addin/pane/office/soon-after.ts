import { MINUTE_MS } from '../../../shared/calendar/market-time';

const STEP_MS = 5 * MINUTE_MS;

/** A round time at least so long after an instant, to propose as a gate. */
export function soonAfter(instant: number, leastMs: number): number {
  return Math.ceil((instant + leastMs) / STEP_MS) * STEP_MS;
}
