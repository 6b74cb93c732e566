import { Temporal } from 'temporal-polyfill';
import { addWorkingDays, isWorkingDay, type WorkingDays } from '../calendar/working-days';
import { Memory } from '../memory';
import { directionsOf } from '../rulebooks/border';
import type { Rulebook } from '../rulebooks/rulebook';
import { isInScope, type AuctionKind, type PaperTerms } from './terms';

export type ReceivedPaper = {
  readonly receivedOn: string;
  /** The office lets it count at once, whatever its deadline. */
  readonly isDeadlineWaived: boolean;
};

/** By kind. */
export type ReceivedPapers = Readonly<Partial<Record<string, ReceivedPaper>>>;

export function auctionKinds(rulebook: Rulebook, borderId: string): AuctionKind[] {
  return directionsOf(borderId).flatMap((direction) =>
    rulebook.horizons.map((horizon) => ({ direction, horizon })),
  );
}

export function papersFor({ participation }: Rulebook, kind: AuctionKind): PaperTerms[] {
  return participation.papers.filter(({ neededFor }) => isInScope(neededFor, kind));
}

// Every submission asks, and counting working days is slow.
const dueDays = new Memory<string>(500);

/** The last day on which a paper is in time for an auction. */
export function paperDueOn(
  workingDays: WorkingDays,
  { workingDaysAhead = 0 }: PaperTerms,
  auctionDay: Temporal.PlainDate,
): string {
  return dueDays.recall(JSON.stringify([workingDays, workingDaysAhead, auctionDay]), () =>
    addWorkingDays(workingDays, auctionDay, -workingDaysAhead).toString(),
  );
}

/** The first auction day for which a paper is in time: the reverse of `paperDueOn`. */
export function paperCountsFrom(
  workingDays: WorkingDays,
  { workingDaysAhead = 0 }: PaperTerms,
  { receivedOn, isDeadlineWaived }: ReceivedPaper,
): string {
  if (isDeadlineWaived || workingDaysAhead === 0) return receivedOn;
  const day = Temporal.PlainDate.from(receivedOn);
  const toGo = isWorkingDay(workingDays, day) ? workingDaysAhead - 1 : workingDaysAhead;
  return addWorkingDays(workingDays, day, toGo).add({ days: 1 }).toString();
}

/** A company can be admitted once it has the papers of one kind of auction. These are the fewest that it lacks. */
export function missingForAdmission(
  rulebook: Rulebook,
  borderId: string,
  received: ReceivedPapers,
): PaperTerms[] {
  return auctionKinds(rulebook, borderId)
    .map((kind) => papersFor(rulebook, kind).filter((paper) => !received[paper.kind]))
    .reduce((fewest, missing) => (missing.length < fewest.length ? missing : fewest));
}
