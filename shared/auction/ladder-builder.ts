import { InputError } from '../input-error';
import { toCents, toMw, type Cents, type Mw } from '../units/quantities';
import type { Bid } from './bid';

export const MAX_BUILDER_STEPS = 50;

export interface LadderShape {
  readonly totalMw: Mw;
  readonly fromCents: Cents;
  readonly toCents: Cents;
  readonly steps: number;
}

/** Even steps, highest price first. MW that do not divide evenly go to the highest prices. */
export function buildSteps(shape: LadderShape): Bid[] {
  const { totalMw, steps } = shape;
  const highest = Math.max(shape.fromCents, shape.toCents);
  const span = Math.abs(shape.fromCents - shape.toCents);
  if (!Number.isInteger(steps) || steps < 1 || steps > MAX_BUILDER_STEPS) {
    throw new InputError('steps', `Enter 1 to ${MAX_BUILDER_STEPS} steps`);
  }
  if (steps > totalMw) {
    throw new InputError('steps', `Each step needs 1 MW. Enter at most ${totalMw}, or more MW`);
  }
  if (steps > span + 1) {
    throw new InputError(
      'steps',
      `Each step needs its own price. Enter at most ${span + 1}, or widen the prices`,
    );
  }
  return Array.from({ length: steps }, (_, step) => ({
    mw: toMw(Math.floor(totalMw / steps) + (step < totalMw % steps ? 1 : 0)),
    priceCents: toCents(highest - (step === 0 ? 0 : Math.round((span * step) / (steps - 1)))),
  }));
}
