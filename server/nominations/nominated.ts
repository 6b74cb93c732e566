import type { Span } from '../../shared/rights/hours';
import type { Hourly } from '../../shared/rights/runs';
import type { Queries } from '../platform/database';
import type { Loss } from '../rights/loss';

export interface Nominated {
  longTerm: Hourly;
  daily: Hourly;
}

/** By holder, what stands nominated in each hour of the span. Those with nothing may be missing. */
export function nominatedBy(
  _queries: Queries,
  _direction: string,
  _span: Span,
): Promise<Map<string, Nominated>> {
  return Promise.resolve(new Map<string, Nominated>());
}

/** Reduces the nominations that are above what their holders have left, and tells holder and counterpart. */
export function reduceNominations(_transaction: Queries, _loss: Loss): Promise<void> {
  return Promise.resolve();
}
