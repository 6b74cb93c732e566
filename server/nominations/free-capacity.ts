import type { Temporal } from 'temporal-polyfill';
import type { Hourly } from '../../shared/rights/runs';
import type { Queries } from '../platform/database';

/**
 * For each hour of a day, what is left for intraday before any intraday right: the capacity, or the limit of a
 * curtailment, less what is nominated or may still be, plus the opposite direction's nominations. `null` while the
 * operator has entered no capacity.
 */
export function freeCapacity(
  _queries: Queries,
  _direction: string,
  _day: Temporal.PlainDate,
  _now: number,
): Promise<Hourly | null> {
  return Promise.resolve(null);
}
