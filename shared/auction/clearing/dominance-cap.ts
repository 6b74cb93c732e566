import { at } from '../../at';
import { toMw, type Mw } from '../../units/quantities';
import type { Awards } from './awards';
import { figureAt, numberParticipants, type Book } from './book';

/** The group of each participant that has related companies. */
export type Groups = ReadonlyMap<string, string>;

/** The most that a participant and its related companies may ask for, if a cap applies to a period's valid bids. */
function dominanceCapMw(book: Book, offeredMw: Mw, places: readonly number[]): Mw | null {
  const cap = book.specification.terms.dominanceCap;
  if (!cap || offeredMw <= cap.aboveOfferMw) return null;
  if (places.reduce((sum, place) => sum + figureAt(book.mw, place), 0) <= offeredMw) return null;
  const participants = new Set<string>();
  for (const place of places) if (participants.add(at(book.bids, place).participant).size > 2) break;
  if (participants.size < 2) return null;
  const percent = participants.size === 2 ? cap.percentWithTwo : cap.percentWithMore;
  return toMw(Math.floor((offeredMw * percent) / 100));
}

/** For each participant, the index of the first one of its group; or its own, if it has no related companies. */
function firstOfGroups(names: readonly string[], groups: Groups): Int32Array {
  const firsts = new Map<string, number>();
  return Int32Array.from(names, (name, number) => {
    const group = groups.get(name);
    if (group === undefined) return number;
    if (!firsts.has(group)) firsts.set(group, number);
    return firsts.get(group) ?? number;
  });
}

/** Trims the bids of a period. They come in merit order, so each group loses its lowest-ranking MW. */
export function applyDominanceCap(
  book: Book,
  awards: Awards,
  period: number,
  meritOrder: readonly number[],
  groups: Groups,
): void {
  const figures = at(awards.periods, period);
  figures.capMw = dominanceCapMw(book, figures.offeredMw, meritOrder);
  if (figures.capMw === null) return;
  const { names, numbers } = numberParticipants(book);
  const holders = firstOfGroups(names, groups);
  const allowedMw = new Int32Array(names.length).fill(figures.capMw);
  for (const place of meritOrder) {
    const holder = figureAt(holders, figureAt(numbers, place));
    const keptMw = Math.min(figureAt(book.mw, place), figureAt(allowedMw, holder));
    awards.rankedMw[place] = keptMw;
    allowedMw[holder] = figureAt(allowedMw, holder) - keptMw;
  }
}
