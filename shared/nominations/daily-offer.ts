/** One hour of one direction, in MW. */
export interface OfferSum {
  readonly capacityMw: number;
  /** Of a curtailment. */
  readonly limitMw: number | null;
  /** Nominations that can no longer be changed. */
  readonly nominatedMw: number;
  /** Rights whose deadline is still to come. They count as used. */
  readonly notYetDueMw: number;
  /** The opposite direction's nominations that can no longer be changed. */
  readonly oppositeMw: number;
}

/**
 * What was resold or has lapsed is neither nominated nor held, so it is in this figure once. Netting never lifts the
 * rights of a curtailed hour back above its limit.
 */
export function leftOver({ capacityMw, limitMw, nominatedMw, notYetDueMw, oppositeMw }: OfferSum): number {
  return Math.max(0, Math.min(capacityMw + oppositeMw, limitMw ?? Infinity) - nominatedMw - notYetDueMw);
}
