import { at } from '../at';
import { toMw, type Mw } from '../units/quantities';
import type { BookBid } from './bid';
import type { Specification } from './specification';

/** The group of each participant that has related companies. */
export type Groups = ReadonlyMap<string, string>;

/** The most that a participant and its related companies may ask for in a period, if a cap applies to these valid bids. */
export function dominanceCapMw(specification: Specification, period: number, bids: readonly BookBid[]): Mw | null {
  const cap = specification.terms.dominanceCap;
  const offeredMw = at(specification.offeredMw, period);
  if (!cap || offeredMw <= cap.aboveOfferMw) return null;
  if (bids.reduce((sum, bid) => sum + bid.mw, 0) <= offeredMw) return null;
  const participants = new Set(bids.map((bid) => bid.participant)).size;
  if (participants < 2) return null;
  const percent = participants === 2 ? cap.percentWithTwo : cap.percentWithMore;
  return toMw(Math.floor((offeredMw * percent) / 100));
}

/** The MW that each bid keeps. The bids are in merit order, so each group loses its lowest-ranking MW. */
export function trimToCap(bids: readonly BookBid[], capMw: Mw, groups: Groups): number[] {
  // Two maps, since a group may bear the name of a participant that is not in it.
  const keptByGroup = new Map<string, number>();
  const keptByParticipant = new Map<string, number>();
  return bids.map(({ participant, mw }) => {
    const group = groups.get(participant);
    const kept = group === undefined ? keptByParticipant : keptByGroup;
    const keptSoFar = kept.get(group ?? participant) ?? 0;
    const keeps = Math.min(mw, capMw - keptSoFar);
    kept.set(group ?? participant, keptSoFar + keeps);
    return keeps;
  });
}
