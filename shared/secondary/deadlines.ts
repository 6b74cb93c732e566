import type { Temporal } from 'temporal-polyfill';
import type { AuctionDates } from '../auction/dates';
import type { Delivery } from '../calendar/delivery';
import { marketDay, marketInstant } from '../calendar/market-time';
import { addWorkingDays } from '../calendar/working-days';
import { nominationDeadline } from '../nominations/deadlines';
import type { Rulebook } from '../rulebooks/rulebook';
import { auctionsDelivering } from '../timetable/timetable';
import { counted } from '../wording';
import type { Cutoff } from './terms';

export type KeyDates = Pick<AuctionDates, 'offerDueAt' | 'closesAt'>;

function anchorOf({ before }: Cutoff, firstDay: Temporal.PlainDate, dates?: KeyDates): Temporal.PlainDate {
  if (before === 'use') return firstDay;
  // A daily auction that is in no timetable of ours is taken to be held the day before.
  if (!dates) return firstDay.subtract({ days: 1 });
  return marketDay(before === 'offer' ? dates.offerDueAt : dates.closesAt);
}

/** The first instant that is too late, for MW that are first used on this day. */
export function deadlineOf(
  { terms, nominations }: Rulebook,
  cutoff: Cutoff,
  firstDay: Temporal.PlainDate,
  dates?: KeyDates,
): number {
  const anchor = anchorOf(cutoff, firstDay, dates);
  const day = cutoff.areWorkingDays
    ? addWorkingDays(terms.workingDays, anchor, -cutoff.days)
    : anchor.subtract({ days: cutoff.days });
  const deadline = cutoff.at === null ? marketInstant(day.add({ days: 1 })) : marketInstant(day, cutoff.at);
  if (!nominations) return deadline;
  // Once schedules are due, every MW is used or lost. On cz-at that comes first around 24 and 31 December (Annex 4B).
  return Math.min(deadline, nominationDeadline({ terms: nominations, setTimes: [] }, 'long-term', firstDay));
}

/** The dates that the timetable foresees for an auction, if the rulebook has such auctions. */
export function timetabledDates(
  rulebook: Rulebook,
  direction: string,
  { firstDay, horizon }: Delivery,
): KeyDates | undefined {
  if (!rulebook.horizons.includes(horizon)) return undefined;
  const selection = { directions: [direction], from: firstDay, to: firstDay };
  return auctionsDelivering(rulebook, selection, [horizon])[0]?.dates;
}

/** The first day for which a transfer is still in time. */
export function firstTransferDay(rulebook: Rulebook, cutoff: Cutoff, now: number): Temporal.PlainDate {
  let day = marketDay(now);
  while (deadlineOf(rulebook, cutoff, day) <= now) day = day.add({ days: 1 });
  return day;
}

const ANCHORS: Record<Cutoff['before'], string> = {
  use: 'the first day of use',
  auction: 'the day of the daily auction',
  offer: "the auction's offer is due",
};

/** `12:00, 2 working days before the first day of use`. */
export function cutoffText({ days, areWorkingDays, before, at }: Cutoff): string {
  const count = counted(days, areWorkingDays ? 'working day' : 'day');
  return `${at ?? 'the end of the day'}, ${count} before ${ANCHORS[before]}`;
}
