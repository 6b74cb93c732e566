import { sha256 } from '../platform/sha256';

export interface Dice {
  between(low: number, high: number): number;
  /** Both ends included. */
  whole(low: number, high: number): number;
  chance(probability: number): boolean;
}

const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

/** Lehmer's generator: the same seed always gives the same market. */
export function diceFor(seed: string): Dice {
  let state = Number.parseInt(sha256(seed).slice(0, 7), 16) + 1;
  const between = (low: number, high: number): number => {
    state = (state * MULTIPLIER) % MODULUS;
    return low + (state / MODULUS) * (high - low);
  };
  return {
    between,
    whole: (low, high) => Math.floor(between(low, high + 1)),
    chance: (probability) => between(0, 1) < probability,
  };
}
