import { nice, ticks } from 'd3-array';
import type { DemandStep } from '../../../shared/auction/preview';

export interface PlacedStep extends DemandStep {
  readonly fromMw: number;
  readonly toMw: number;
}

export interface DemandGeometry {
  readonly steps: readonly PlacedStep[];
  readonly maxMw: number;
  readonly maxCents: number;
  readonly mwTicks: readonly number[];
  readonly centTicks: readonly number[];
}

/** Real curves begin with a few very high bids and end in a long tail, so the axes frame the margin and the own bids. */
export function demandGeometry(
  demand: readonly DemandStep[],
  offeredMw: number,
  priceCents: number,
): DemandGeometry {
  let totalMw = 0;
  const steps = demand.map((step) => ({ ...step, fromMw: totalMw, toMw: (totalMw += step.mw) }));
  const own = steps.filter((step) => step.isOwn);
  const highest = steps[0]?.priceCents ?? 0;
  const framed = priceCents > 0 ? Math.min(highest, priceCents * 2.5) : highest;
  const [, maxCents] = nice(0, Math.max(framed, own[0]?.priceCents ?? 0, 100) * 1.05, 4);
  const maxMw = Math.max(offeredMw * 1.2, Math.min(totalMw, offeredMw * 2), own.at(-1)?.toMw ?? 0, 5) * 1.02;
  return {
    steps: steps.filter((step) => step.fromMw < maxMw),
    maxMw,
    maxCents,
    mwTicks: ticks(0, maxMw, 4).filter(Number.isInteger),
    centTicks: ticks(0, maxCents, 4),
  };
}
