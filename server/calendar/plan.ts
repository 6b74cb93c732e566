import {
  type CalendarEntry,
  type CalendarOutcome,
  DATE_FIELDS,
  SETTING_FIELDS,
} from '../../shared/api/calendar';
import type { ProblemCode } from '../../shared/api/problems';
import { usualContestDeadline } from '../../shared/auction/contest';
import { isLate } from '../../shared/auction/bid-rules';
import { cutOffOf } from '../../shared/auction/cut-off';
import { type AuctionDates, checkDates } from '../../shared/auction/dates';
import { type Delivery, readDelivery } from '../../shared/calendar/delivery';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import type { SetTime } from '../../shared/nominations/deadlines';
import { directionsOf, holderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { settingText } from '../../shared/timetable/labels';
import type { TimetabledAuction } from '../../shared/timetable/timetable';
import { statusAt, type StoredAuction } from '../auctions/auction';
import { auctionId, draftAuction, storedDates } from '../auctions/new-auction';
import type { Border } from '../platform/prisma-client/client';
import { isoDates } from './announce';

/** All that a calendar's rows are held against. */
export interface Situation {
  readonly border: Border;
  readonly officeId: string;
  readonly year: number;
  readonly timetabled: ReadonlyMap<string, TimetabledAuction>;
  readonly saved: ReadonlyMap<string, StoredAuction>;
  /** The deadlines for nominations that an operator has set. */
  readonly setTimes: readonly SetTime[];
  readonly now: number;
}

export interface RowFault {
  readonly field: string;
  readonly message: string;
  /** Default: `invalid-request`. */
  readonly code?: ProblemCode;
}

/** What saving one row does. */
export interface Step extends CalendarOutcome {
  /** As it will be stored, where it is announced or changed. */
  readonly auction?: StoredAuction;
}

export type RowPlan = Step | RowFault[];

function inputFault(error: unknown): RowFault {
  if (error instanceof InputError) return { field: error.field, message: error.message };
  throw error;
}

/** `checkDates` stops at a fault, so each date that it names is set right in turn, to find the next. */
function dateFaults(delivery: Delivery, dates: AuctionDates, situation: Situation): RowFault[] {
  const { border, setTimes, now } = situation;
  try {
    checkDates(dates, cutOffOf(readRulebook(border.rulebook), delivery, setTimes), now);
    return [];
  } catch (error) {
    const fault = inputFault(error);
    // The other dates are measured against the gate, and the contest deadline is checked last.
    if (fault.field === 'closesAt' || fault.field === 'contestUntil') return [fault];
    const mended = fault.field === 'resultsDueAt' ? dates.closesAt : dates.closesAt - 1;
    return [fault, ...dateFaults(delivery, { ...dates, [fault.field]: mended }, situation)];
  }
}

function datesOf(entry: CalendarEntry, { terms }: Pick<StoredAuction, 'terms'>): AuctionDates {
  const resultsDueAt = Date.parse(entry.resultsDueAt);
  return {
    offerDueAt: Date.parse(entry.offerDueAt),
    opensAt: Date.parse(entry.opensAt),
    closesAt: Date.parse(entry.closesAt),
    resultsDueAt,
    contestUntil: entry.contestUntil
      ? Date.parse(entry.contestUntil)
      : usualContestDeadline(terms, resultsDueAt),
  };
}

function planNew(entry: CalendarEntry, usual: TimetabledAuction, situation: Situation): RowPlan {
  const { border, now } = situation;
  const { direction, delivery } = usual;
  const id = auctionId(direction, delivery.text, entry.product);
  const dates = datesOf(entry, usual);
  // Where the timetable's gate is still to come, one in the past is a slip of the hand, and so a fault.
  if (isLate(now, dates.closesAt) && isLate(now, usual.dates.closesAt)) {
    return { auctionId: id, outcome: 'passed', changes: [] };
  }
  const faults = dateFaults(delivery, dates, situation);
  if (faults.length > 0) return faults;
  const auction = draftAuction({ ...entry, ...isoDates(dates), horizon: delivery.horizon }, border, now);
  return { auctionId: id, outcome: 'announced', changes: [], auction };
}

/** A sheet holds whole seconds. And an auction never opens before it is saved, so all past openings are one. */
function movedDates(dates: AuctionDates, auction: StoredAuction, now: number): Partial<AuctionDates> {
  const moved = DATE_FIELDS.filter((field) => {
    const [wanted, stored] = [dates[field], auction[field].getTime()];
    if (field === 'opensAt' && Math.max(wanted, stored) <= now) return false;
    return Math.floor(wanted / 1000) !== Math.floor(stored / 1000);
  });
  return Object.fromEntries(moved.map((field) => [field, dates[field]]));
}

function changesOf(before: StoredAuction, after: StoredAuction): Step['changes'] {
  const settingsOf = (auction: StoredAuction): Record<(typeof SETTING_FIELDS)[number], string | boolean> => ({
    ...isoDates(auction),
    needsApproval: auction.needsApproval,
    publishesCurve: auction.terms.publishesCurve,
  });
  const [from, to] = [settingsOf(before), settingsOf(after)];
  return SETTING_FIELDS.filter((field) => from[field] !== to[field]).map((field) => ({
    field,
    from: from[field],
    to: to[field],
  }));
}

/** Why the calendar can no longer change an auction, and what can. */
function whyFixed(auction: StoredAuction, now: number): Omit<RowFault, 'field'> | undefined {
  const { id, opensAt } = auction;
  const status = statusAt(auction, now);
  if (status === 'announced') return undefined;
  if (status === 'draft') {
    return {
      code: 'wrong-status',
      message: `${id} is a draft. Publish or discard it on its own screen first`,
    };
  }
  if (status === 'cancelled') {
    return { code: 'wrong-status', message: `${id} is cancelled. It can be run again from its own screen` };
  }
  const opened = `Bidding in ${id} opened on ${timeLabel(opensAt.getTime())}, and the calendar changes it only until then`;
  const remedy =
    status === 'open' || status === 'held' ? '. To move its gate, postpone it on its own screen' : '';
  return { code: 'deadline-passed', message: opened + remedy };
}

function planChange(
  entry: CalendarEntry,
  before: StoredAuction,
  delivery: Delivery,
  situation: Situation,
): RowPlan {
  const { now } = situation;
  const dates = {
    offerDueAt: before.offerDueAt.getTime(),
    opensAt: before.opensAt.getTime(),
    closesAt: before.closesAt.getTime(),
    resultsDueAt: before.resultsDueAt.getTime(),
    contestUntil: before.contestUntil.getTime(),
    ...movedDates(datesOf(entry, before), before, now),
  };
  const auction = {
    ...before,
    ...storedDates(dates),
    needsApproval: entry.needsApproval ?? before.needsApproval,
    terms: { ...before.terms, publishesCurve: entry.publishesCurve ?? before.terms.publishesCurve },
  };
  const changes = changesOf(before, auction);
  if (changes.length === 0) return { auctionId: before.id, outcome: 'unchanged', changes };
  const fixed = whyFixed(before, now);
  if (fixed) {
    return changes.map(({ field, from }) => ({
      ...fixed,
      field,
      message: `${fixed.message}. Here, set it back to ${settingText(from)}`,
    }));
  }
  const faults = dateFaults(delivery, dates, situation);
  if (faults.length > 0) return faults;
  const opening = { ...auction, opensAt: new Date(Math.max(now, dates.opensAt)) };
  return { auctionId: before.id, outcome: 'changed', changes: changesOf(before, opening), auction: opening };
}

function findInTimetable(entry: CalendarEntry, { border, year, timetabled }: Situation): TimetabledAuction {
  const direction = entry.direction.trim().toUpperCase();
  const directions = directionsOf(border.id);
  if (!directions.includes(direction)) {
    throw new InputError('direction', `It is no direction of ${border.id}. Use ${directions.join(' or ')}`);
  }
  const { text, horizon, firstDay } = readDelivery(entry.delivery);
  const usual = timetabled.get(auctionId(direction, text, 'base'));
  if (usual) return usual;
  throw new InputError(
    'delivery',
    firstDay.year === year
      ? `The calendar of ${border.rulebook} has no ${horizon} auctions. Name a month, such as ${year}-03`
      : `This is the calendar of ${year}. Save ${text} in that of ${firstDay.year}`,
  );
}

function planRow(entry: CalendarEntry, situation: Situation, seen: Set<string>): RowPlan {
  const { border, officeId, saved } = situation;
  const usual = findInTimetable(entry, situation);
  const id = auctionId(usual.direction, usual.delivery.text, entry.product);
  if (seen.has(id))
    throw new InputError('product', `An earlier row is ${id} too. Change or remove one of them`);
  seen.add(id);
  const auction = saved.get(id);
  if ((auction?.officeId ?? holderOf(border, usual.terms)) !== officeId) {
    return [
      { code: 'forbidden', field: 'direction', message: `Another office holds ${id}. Remove this row` },
    ];
  }
  return auction ? planChange(entry, auction, usual.delivery, situation) : planNew(entry, usual, situation);
}

/** For each row, what saving it would do, or its faults. */
export function planCalendar(entries: readonly CalendarEntry[], situation: Situation): RowPlan[] {
  const seen = new Set<string>();
  return entries.map((entry) => {
    try {
      return planRow(entry, situation, seen);
    } catch (error) {
      return [inputFault(error)];
    }
  });
}
