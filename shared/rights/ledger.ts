import { withThousands } from '../units/quantities';
import { hourLabel } from './hours';
import type { Run } from './runs';

/** In the order in which they are curtailed. */
export const RIGHT_CLASSES = ['intraday', 'daily', 'monthly', 'quarterly', 'yearly'] as const;
export type RightClass = (typeof RIGHT_CLASSES)[number];

export function isLongTerm(rightClass: RightClass): boolean {
  return rightClass !== 'intraday' && rightClass !== 'daily';
}

/** `cancellation` undoes what a cancelled auction or intraday session had given. */
export const RIGHT_MOVEMENT_KINDS = [
  'award',
  'maintenance',
  'transfer',
  'resale',
  'curtailment',
  'forfeit',
  'lapse',
  'cancellation',
] as const;
export type RightMovementKind = (typeof RIGHT_MOVEMENT_KINDS)[number];

export interface RightMovement {
  readonly kind: RightMovementKind;
  readonly runs: readonly Run[];
}

export interface Shortfall {
  readonly hour: number;
  readonly wantedMw: number;
  readonly availableMw: number;
}

/** The first hour in which more is wanted than is there. Both begin at the hour `from`. */
export function firstShortfall(
  from: number,
  available: ArrayLike<number>,
  wanted: ArrayLike<number>,
): Shortfall | null {
  for (let index = 0; index < wanted.length; index++) {
    const [wantedMw, availableMw] = [wanted[index] ?? 0, Math.max(0, available[index] ?? 0)];
    if (wantedMw > availableMw) return { hour: from + index, wantedMw, availableMw };
  }
  return null;
}

/** A sentence without its full stop. */
export function shortfallText({ hour, wantedMw, availableMw }: Shortfall): string {
  const [wanted, available, missing] = [wantedMw, availableMw, wantedMw - availableMw].map(withThousands);
  return `In ${hourLabel(hour)}, ${wanted ?? ''} MW are asked for and ${available ?? ''} MW are available: ${missing ?? ''} MW too few`;
}

/** For whoever can still change what was asked for. A sentence without its full stop. */
export function shortfallRemedy({ availableMw }: Pick<Shortfall, 'availableMw'>): string {
  return availableMw > 0
    ? `Lower that hour to ${withThousands(availableMw)} MW or less`
    : 'Leave that hour out';
}
