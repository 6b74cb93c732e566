import { type Horizon, HORIZONS } from '../calendar/delivery';
import type { RightClass } from '../rights/ledger';

/** So many days before something, at a Central European time of day. With no time, that whole day is in time. */
export interface Cutoff {
  readonly days: number;
  readonly areWorkingDays: boolean;
  /** The first day of use, the day of the auction that sells it, or the day on which that auction's offer is due. */
  readonly before: 'use' | 'auction' | 'offer';
  readonly at: string | null;
}

export interface TransferTerms {
  readonly cutoff: Cutoff;
  /** Without it, the holder's announcement is enough. */
  readonly needsAcceptance: boolean;
}

export type Fallback = 'nothing' | 'original-price';

/** The terms of a resale to the auctions of one horizon. */
export interface ResaleTerms {
  readonly cutoff: Cutoff;
  readonly needsPayment: boolean;
  /** Otherwise it keeps the profile of the right's product. */
  readonly isByHour: boolean;
  /** Another office holds the auction under other rules, so an operator enters its prices. */
  readonly isHeldElsewhere: boolean;
  /** It pays at most the original price. */
  readonly isCapped: boolean;
  readonly ifNothingOffered: Fallback;
  readonly ifCancelled: Fallback;
}

export interface SecondaryTerms {
  readonly transfer: TransferTerms;
  /** By the horizon of the auction that sells it. */
  readonly resale: Readonly<Partial<Record<Horizon, ResaleTerms>>> | null;
}

/** The auctions that can take a right of this class, the shortest first. */
export function resaleHorizons({ resale }: SecondaryTerms, rightClass: RightClass): Horizon[] {
  const own = HORIZONS.findIndex((horizon) => horizon === rightClass);
  return HORIZONS.filter((horizon, index) => own >= 0 && index > own && resale?.[horizon]).reverse();
}
