import { Temporal } from 'temporal-polyfill';
import { usualContestDeadline } from '../auction/contest';
import type { AuctionDates } from '../auction/dates';
import { type Delivery, deliveryAround, type Horizon, HORIZONS } from '../calendar/delivery';
import { marketDay, marketInstant, MINUTE_MS } from '../calendar/market-time';
import { addWorkingDays, isWorkingDay, type WorkingDays } from '../calendar/working-days';
import { type Rulebook, termsFor } from '../rulebooks/rulebook';
import type { Terms } from '../rulebooks/terms';
import type { Deadline, Schedule } from './terms';

type Day = Temporal.PlainDate;

/** An auction as the timetable foresees it. */
export interface TimetabledAuction {
  readonly direction: string;
  readonly delivery: Delivery;
  readonly terms: Terms;
  readonly dates: AuctionDates;
  /** What fixes the day of its gate. */
  readonly source: 'rules' | 'annex' | 'proposed';
}

function scheduleFor({ id, timetable }: Rulebook, direction: string, horizon: Horizon): Schedule {
  const schedule = timetable.schedules.find(
    (candidate) => candidate.horizon === horizon && (candidate.direction ?? direction) === direction,
  );
  if (!schedule) throw new Error(`${id} has no timetable for ${horizon} auctions on ${direction}`);
  return schedule;
}

function dayOf(deadline: Deadline, gateDay: Day, workingDays: WorkingDays): Day {
  if ('workingDays' in deadline) return addWorkingDays(workingDays, gateDay, deadline.workingDays);
  return 'days' in deadline ? gateDay.add({ days: deadline.days }) : gateDay;
}

function usualGateDay({ gateDay, offerDue }: Schedule, { workingDays }: Terms, { firstDay }: Delivery): Day {
  if (gateDay.rule === 'day-ahead') {
    const { auctionDays } = gateDay;
    return auctionDays ? addWorkingDays(auctionDays, firstDay, -1) : firstDay.subtract({ days: 1 });
  }
  let day = firstDay.subtract({ months: gateDay.monthsBefore }).with({ day: gateDay.latestDay });
  while (![day, dayOf(offerDue, day, workingDays)].every((each) => isWorkingDay(workingDays, each))) {
    day = day.subtract({ days: 1 });
  }
  return day;
}

function instantAround(closesAt: number, deadline: Deadline, { workingDays }: Terms): number {
  return 'minutes' in deadline
    ? closesAt + deadline.minutes * MINUTE_MS
    : marketInstant(dayOf(deadline, marketDay(closesAt), workingDays), deadline.at);
}

function datesAround(gateDay: Day, schedule: Schedule, terms: Terms): AuctionDates {
  const closesAt = marketInstant(gateDay, terms.gateTime);
  const instantOf = (deadline: Deadline): number => instantAround(closesAt, deadline, terms);
  const offerDueAt = instantOf(schedule.offerDue);
  const resultsDueAt = instantOf(schedule.results);
  return {
    offerDueAt,
    opensAt: schedule.opens ? instantOf(schedule.opens) : offerDueAt,
    closesAt,
    resultsDueAt,
    contestUntil: usualContestDeadline(terms, resultsDueAt),
  };
}

/** When an auction with this gate must have an offer, if only an indicative one; `null` where its rules ask for none. */
export function indicativeOfferDeadline(
  rulebook: Rulebook,
  { direction, horizon }: { direction: string; horizon: Horizon },
  closesAt: number,
): number | null {
  const { indicativeOfferDue } = scheduleFor(rulebook, direction, horizon);
  if (!indicativeOfferDue) return null;
  return instantAround(closesAt, indicativeOfferDue, termsFor(rulebook, direction, horizon));
}

/** A direction's auctions of one horizon, without end, from the first whose delivery starts on or after a day. */
function* seriesFrom(
  rulebook: Rulebook,
  direction: string,
  horizon: Horizon,
  from: Day,
): Generator<TimetabledAuction, never> {
  const terms = termsFor(rulebook, direction, horizon);
  const schedule = scheduleFor(rulebook, direction, horizon);
  const usualSource = schedule.gateDay.rule === 'in-month' ? 'proposed' : 'rules';
  for (let delivery = deliveryAround(from.subtract({ days: 1 }), horizon); ;) {
    delivery = deliveryAround(delivery.dayAfter, horizon);
    const named = rulebook.timetable.annex[delivery.text];
    const gateDay = named ? Temporal.PlainDate.from(named) : usualGateDay(schedule, terms, delivery);
    const dates = datesAround(gateDay, schedule, terms);
    yield { direction, delivery, terms, dates, source: named ? 'annex' : usualSource };
  }
}

function takeWhile<T>(items: Iterable<T>, isWanted: (item: T) => boolean): T[] {
  const taken = [];
  for (const item of items) {
    if (!isWanted(item)) break;
    taken.push(item);
  }
  return taken;
}

const byText = (first: string, second: string): number => Number(first > second) - Number(first < second);

/** By the first day of delivery, then longest first, then by direction. */
export function calendarOrder<T extends { direction: string; delivery: Delivery }>(
  first: T,
  second: T,
): number {
  return (
    Temporal.PlainDate.compare(first.delivery.firstDay, second.delivery.firstDay) ||
    HORIZONS.indexOf(first.delivery.horizon) - HORIZONS.indexOf(second.delivery.horizon) ||
    byText(first.direction, second.direction)
  );
}

export interface Selection {
  readonly directions: readonly string[];
  readonly from: Day;
  readonly to: Day;
}

/** The auctions whose delivery starts on or between two days, in the calendar's order. */
export function auctionsDelivering(
  rulebook: Rulebook,
  { directions, from, to }: Selection,
  horizons: readonly Horizon[] = rulebook.horizons,
): TimetabledAuction[] {
  const isWanted = ({ delivery }: TimetabledAuction): boolean =>
    Temporal.PlainDate.compare(delivery.firstDay, to) <= 0;
  return directions
    .flatMap((direction) =>
      horizons.flatMap((horizon) => takeWhile(seriesFrom(rulebook, direction, horizon, from), isWanted)),
    )
    .sort(calendarOrder);
}

/** The daily auctions whose gates fall on or between two days. */
export function dailyAuctionsHeld(
  rulebook: Rulebook,
  { directions, from, to }: Selection,
): TimetabledAuction[] {
  const [start, end] = [marketInstant(from), marketInstant(to.add({ days: 1 }))];
  return directions
    .flatMap((direction) =>
      takeWhile(seriesFrom(rulebook, direction, 'daily', from), ({ dates }) => dates.closesAt < end),
    )
    .filter(({ dates }) => dates.closesAt >= start)
    .sort(calendarOrder);
}

/** The working days that count for an auction's invoices, which the TSO that holds it sends. */
export function invoiceDays({ timetable }: Rulebook, { heldBy, workingDays }: Terms): WorkingDays {
  return timetable.invoiceDays?.[heldBy ?? ''] ?? workingDays;
}
