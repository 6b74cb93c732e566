import type { Terms } from '../rulebooks/terms';
import { toMw, type Mw } from '../units/quantities';
import { entryAt, numberParticipants, type Book } from './entry';

/** The group of each participant that has related companies. */
export type Groups = ReadonlyMap<string, string>;

/** The most that a participant and its related companies may ask for, if a cap applies to a period's valid bids. */
export function dominanceCapMw(
  terms: Terms,
  offeredMw: Mw,
  book: Book,
  places: readonly number[],
): Mw | null {
  const cap = terms.dominanceCap;
  if (!cap || offeredMw <= cap.aboveOfferMw) return null;
  let requestedMw = 0;
  if (!places.some((place) => (requestedMw += entryAt(book, place).bidMw) > offeredMw)) return null;
  const participants = new Set<string | undefined>();
  for (const place of places) if (participants.add(book.bids[place]?.participant).size > 2) break;
  if (participants.size < 2) return null;
  const percent = participants.size === 2 ? cap.percentWithTwo : cap.percentWithMore;
  return toMw(Math.floor((offeredMw * percent) / 100));
}

/** For each participant, the index of the first one of its group; or its own, if it has no related companies. */
function firstOfGroups(names: readonly string[], groups: Groups): number[] {
  const firsts = new Map<string, number>();
  return names.map((name, number) => {
    const group = groups.get(name);
    if (group === undefined) return number;
    if (!firsts.has(group)) firsts.set(group, number);
    return firsts.get(group) ?? number;
  });
}

/** The places are in merit order, so each group loses its lowest-ranking MW. */
export function trimToCap(book: Book, meritOrder: readonly number[], capMw: Mw, groups: Groups): void {
  const { names, numbers } = numberParticipants(book);
  const holders = firstOfGroups(names, groups);
  const allowedMw = new Int32Array(names.length).fill(capMw);
  for (const place of meritOrder) {
    const entry = entryAt(book, place);
    const holder = holders[numbers[place] ?? 0] ?? 0;
    const leftMw = allowedMw[holder] ?? 0;
    if (entry.rankedMw > leftMw) entry.rankedMw = toMw(leftMw);
    allowedMw[holder] = leftMw - entry.rankedMw;
  }
}
