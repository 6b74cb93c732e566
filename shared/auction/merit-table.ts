import { at } from '../at';
import { periodsOf, type Bid } from './bid';
import type { Clearing } from './outcome';
import type { Specification } from './specification';

/** A valid bid in one of its periods. A block stands in each of its hours. */
export interface MeritEntry {
  /** In the book. */
  readonly place: number;
  /** What it and the bids ahead of it ask for, after any trimming. */
  readonly totalMw: number;
  /** Whether it sets the price. */
  isMarginal: boolean;
}

/** For each period, its valid bids in merit order. */
export function meritTable(
  specification: Specification,
  clearing: Clearing,
  bids: readonly Bid[],
): MeritEntry[][] {
  const table = specification.offeredMw.map((): MeritEntry[] => []);
  for (const place of clearing.meritOrder) {
    for (const period of periodsOf(specification, at(bids, place))) {
      const entries = at(table, period);
      entries.push({
        place,
        totalMw: (entries.at(-1)?.totalMw ?? 0) + at(clearing.outcomes, place).rankedMw,
        isMarginal: false,
      });
    }
  }
  clearing.periods.forEach(({ requestedMw, offeredMw, priceCents }, period) => {
    if (requestedMw <= offeredMw) return;
    const setters = at(table, period).filter(({ place }) => {
      const { allocatedMw, code } = at(clearing.outcomes, place);
      return at(bids, place).priceCents === priceCents && (allocatedMw > 0 || code === 'shared-equally');
    });
    // Where a tie is shared, none of its bids is behind another.
    for (const entry of specification.terms.marginalRule === 'equal-split' ? setters : setters.slice(-1))
      entry.isMarginal = true;
  });
  return table;
}
