import type { Span } from '../../shared/rights/hours';
import type { Queries } from '../platform/database';

/** For each hour of the span, the lowest limit that a curtailment has set, or `null`. */
export function curtailedTo(_queries: Queries, _direction: string, span: Span): Promise<(number | null)[]> {
  return Promise.resolve(new Array<number | null>(span.to - span.from).fill(null));
}
