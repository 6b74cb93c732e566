import type { Audit } from '../audit';
import type { Dice } from '../dice';
import type { Market } from '../model/market';
import type { Network } from '../network';
import type { Stage } from '../stage';

/** Its request is written when the step is made, and judged when it is run. */
export interface Step {
  label: string;
  run(): Promise<unknown>;
  /** Whether later steps may overtake it. */
  canWait?: boolean;
}

/** Somebody does something, if there is anything of that kind to do. */
export type Move = (world: World) => Step | undefined | Promise<Step | undefined>;

export interface World {
  market: Market;
  stage: Stage;
  network: Network;
  audit: Audit;
  dice: Dice;
  /** Of delivery. */
  year: number;
  end: number;
  /** Puts a move on the agenda, and stops the clock for it. */
  at(instant: number, move: Move): void;
  /** The move is made at the first stop from then on. */
  after(instant: number, move: Move): void;
  newKey: () => string;
  /** How many have been run. */
  steps: number;
}

export const ALWAYS_TAKEN = { refusals: [], apply: () => undefined };
