import type { CurtailmentOrder } from '../../shared/api/curtailment';
import { limitsOf, readPeriods } from '../../shared/curtailment/periods';
import type { Span } from '../../shared/rights/hours';
import type { Queries } from '../platform/database/database';
import { overlapping } from '../rights/ledger';

/** Periods are checked before they are stored, and never changed. */
export const storedPeriods = (curtailment: { periods: unknown }): CurtailmentOrder['periods'] =>
  curtailment.periods as CurtailmentOrder['periods'];

/** For each hour of the span, the lowest limit that a curtailment has set, or `null`. */
export async function curtailedTo(
  queries: Queries,
  direction: string,
  span: Span,
): Promise<(number | null)[]> {
  const curtailments = await queries.curtailment.findMany({
    where: { direction, ...overlapping(span) },
    select: { periods: true },
  });
  return limitsOf(span, readPeriods(curtailments.flatMap(storedPeriods)));
}
