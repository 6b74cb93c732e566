import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { Calendar, CalendarRow } from '../../shared/api/calendar';
import { readDelivery } from '../../shared/calendar/delivery';
import { PRODUCTS } from '../../shared/calendar/products';
import { directionsOf, holderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { auctionsDelivering, calendarOrder, type TimetabledAuction } from '../../shared/timetable/timetable';
import { visibleAuctions } from '../access/auctions';
import { operatedOffice } from '../access/roles';
import { readAuction, statusAt, type StoredAuction } from '../auctions/auction';
import { auctionId } from '../auctions/new-auction';
import { findBorder } from '../borders/border';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Border, Prisma } from '../platform/prisma-client/client';
import { isoDates } from './announce';

/** The yearly, quarterly and monthly auctions that the timetable foresees, by the id of their base product. */
export function timetabledIn(border: Border, year: number): Map<string, TimetabledAuction> {
  const rulebook = readRulebook(border.rulebook);
  const auctions = auctionsDelivering(
    rulebook,
    {
      directions: directionsOf(border.id),
      from: new Temporal.PlainDate(year, 1, 1),
      to: new Temporal.PlainDate(year, 12, 31),
    },
    rulebook.horizons.filter((horizon) => horizon !== 'daily'),
  );
  return new Map(
    auctions.map((auction) => [auctionId(auction.direction, auction.delivery.text, 'base'), auction]),
  );
}

/** The latest run of each such auction that exists, by the id of its first run. */
export async function savedIn(
  queries: Queries,
  border: Border,
  year: number,
  filter: Prisma.AuctionWhereInput = {},
): Promise<Map<string, StoredAuction>> {
  const rows = await queries.auction.findMany({
    where: { borderId: border.id, horizon: { not: 'daily' }, delivery: { startsWith: `${year}` }, ...filter },
    orderBy: { run: 'asc' },
  });
  return new Map(
    rows
      .map(readAuction)
      .map((auction) => [auctionId(auction.direction, auction.delivery, auction.product), auction]),
  );
}

function inCalendarOrder(rows: readonly CalendarRow[]): CalendarRow[] {
  return rows
    .map((row) => ({ row, direction: row.direction, delivery: readDelivery(row.delivery) }))
    .sort(
      (first, second) =>
        calendarOrder(first, second) ||
        PRODUCTS.indexOf(first.row.product) - PRODUCTS.indexOf(second.row.product),
    )
    .map(({ row }) => row);
}

export async function getCalendar(
  { databases: { general }, clock }: Context,
  user: User | undefined,
  borderId: string,
  year: number,
): Promise<Calendar> {
  const border = await findBorder(general, borderId);
  const officeId = operatedOffice(user);
  const now = await clock.now(general);
  const saved = await savedIn(general, border, year, visibleAuctions(user));
  const savedRows = [...saved.values()].map((auction): CalendarRow => ({
    ...auction,
    ...isoDates(auction),
    publishesCurve: auction.terms.publishesCurve,
    source: 'saved',
    auction: { id: auction.id, status: statusAt(auction, now) },
    isOwn: auction.officeId === officeId,
  }));
  const foreseenRows = [...(officeId ? timetabledIn(border, year) : [])]
    .filter(([id, { terms }]) => !saved.has(id) && holderOf(border, terms) === officeId)
    .map(([, { direction, delivery, terms, dates, source }]): CalendarRow => ({
      direction,
      horizon: delivery.horizon,
      delivery: delivery.text,
      product: 'base',
      ...isoDates(dates),
      needsApproval: false,
      publishesCurve: terms.publishesCurve,
      source: source === 'annex' ? source : 'proposed',
      auction: null,
      isOwn: true,
    }));
  const rows = inCalendarOrder([...savedRows, ...foreseenRows]);
  return { borderId: border.id, rulebook: border.rulebook, year, asOf: new Date(now).toISOString(), rows };
}
