import { Temporal } from 'temporal-polyfill';
import type { AuctionDates } from '../../../shared/auction/dates';
import { FIRST_YEAR, LAST_YEAR, readDelivery } from '../../../shared/calendar/delivery';
import {
  HOUR_MS,
  hoursBetween,
  marketOffsetMs,
  timeLabel,
  timeText,
} from '../../../shared/calendar/market-time';
import { quoted } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { readDirection, type Rulebook } from '../../../shared/rulebooks/rulebook';
import {
  auctionsDelivering,
  type Selection,
  type TimetabledAuction,
} from '../../../shared/timetable/timetable';
import { type Column, jsonLines, tableLines } from '../print';

export interface CalendarFlags {
  readonly rulebook: string;
  readonly from: string;
  readonly to: string;
  readonly direction?: string;
  readonly json?: true;
}

const MOST_YEARS = 10;

function readDay(flag: 'from' | 'to', text: string): Temporal.PlainDate {
  try {
    return readDelivery(text, 'daily').firstDay;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = `${quoted(text)} is not a day in the years ${FIRST_YEAR} to ${LAST_YEAR}`;
    throw new InputError(flag, `${problem}. Write it like 2027-03-28`);
  }
}

function readDirections(rulebook: Rulebook, text: string | undefined): readonly string[] {
  if (text !== undefined) return [readDirection(rulebook, text)];
  if (rulebook.directions !== 'any') return rulebook.directions;
  throw new InputError('direction', `${rulebook.id} serves any border. Name a direction, such as DE-CH`);
}

function readSelection(rulebook: Rulebook, flags: CalendarFlags): Selection {
  const [from, to] = [readDay('from', flags.from), readDay('to', flags.to)];
  if (Temporal.PlainDate.compare(to, from) < 0) {
    throw new InputError('to', `${to.toString()} is before --from, ${from.toString()}. Swap them`);
  }
  const latest = from.add({ years: MOST_YEARS }).subtract({ days: 1 });
  if (Temporal.PlainDate.compare(to, latest) > 0) {
    throw new InputError('to', `One call lists at most ${MOST_YEARS} years. End by ${latest.toString()}`);
  }
  return { directions: readDirections(rulebook, flags.direction), from, to };
}

const hoursOf = ({ delivery }: TimetabledAuction): number =>
  hoursBetween(delivery.firstDay, delivery.dayAfter);

/** `2010-03-26T09:45:00+01:00`. */
function withOffset(instant: number): string {
  const offsetMs = marketOffsetMs(instant);
  return `${new Date(instant + offsetMs).toISOString().slice(0, 19)}+0${offsetMs / HOUR_MS}:00`;
}

function jsonOf(auction: TimetabledAuction): object {
  const { direction, delivery, dates, source } = auction;
  return {
    direction,
    horizon: delivery.horizon,
    delivery: delivery.text,
    hours: hoursOf(auction),
    closes: withOffset(dates.closesAt),
    ...(source === 'proposed' && { proposed: true }),
    offerDue: withOffset(dates.offerDueAt),
    opens: withOffset(dates.opensAt),
    resultsDue: withOffset(dates.resultsDueAt),
  };
}

const timeColumn = (heading: string, date: keyof AuctionDates): Column<TimetabledAuction> => ({
  heading,
  text: ({ dates }) => timeText(dates[date]),
});

const COLUMNS: readonly Column<TimetabledAuction>[] = [
  { heading: 'Delivery', text: ({ delivery }) => delivery.text },
  { heading: 'Horizon', text: ({ delivery }) => delivery.horizon },
  { heading: 'Direction', text: ({ direction }) => direction },
  { heading: 'Hours', text: (auction) => String(hoursOf(auction)), isFigure: true },
  timeColumn('Offer due', 'offerDueAt'),
  { heading: 'Gate', text: ({ dates }) => timeLabel(dates.closesAt) },
  { heading: 'Source', text: ({ source }) => source },
];

export function calendarReport(flags: CalendarFlags): Iterable<string> {
  const rulebook = readRulebook(flags.rulebook);
  const auctions = auctionsDelivering(rulebook, readSelection(rulebook, flags));
  if (flags.json) return jsonLines({ auctions: auctions.map(jsonOf) });
  if (auctions.length > 0) return tableLines(auctions, COLUMNS);
  return [
    `No delivery starts on those days. ${rulebook.id} has only ${rulebook.horizons.join(' and ')} auctions.`,
  ];
}
