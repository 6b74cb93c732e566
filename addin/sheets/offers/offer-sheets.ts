import * as z from 'zod';
import type { Auction } from '../../../shared/api/auctions';
import { cellText, isBlank } from '../../../shared/formats/cell';
import type { OfferTable } from '../../../shared/formats/mw/offer-table';
import { toBlocks } from '../parts/changes';
import type { Desk } from '../desk/desk';
import { Table } from '../parts/table';
import {
  HEADERS,
  hourHeader,
  MAINTENANCE_COLUMNS,
  maintenanceRegister,
  MOST_HOURS,
  OFFER_COLUMNS,
  offersRegister,
  type OfferableAuction,
} from './layout';
import { readOffers, type OfferReading } from './read';

async function tableOf({ registers }: Desk, key: keyof OfferReading['faults']): Promise<Table | null> {
  const content = await registers.read(key);
  return content && new Table(content, HEADERS.auction);
}

/** The auction of each row that is in use. */
function idsIn(table: Table): string[] {
  const column = table.requiredColumn(HEADERS.auction);
  return table.bodyRows
    .filter((row) => !table.content.cells[row]?.every(isBlank))
    .map((row) => cellText(table.cell(row, column)));
}

// By auction, the published offer that the sheet's row grew from. Offers are public, so the workbook may hold them.
const SEEN_KEY = 'tieline.offers-seen';
const seenSchema = z.record(z.string(), z.string()).catch({});

const figuresOf = ({ offeredMw, maintenance }: Auction): string => JSON.stringify([offeredMw, maintenance]);

/** The auctions that are new to the sheet, or whose offer someone else has changed since. */
async function staleIn({ workbook }: Desk, auctions: readonly Auction[]): Promise<string[]> {
  const seen = seenSchema.parse(await workbook.loadState(SEEN_KEY));
  return auctions.filter((auction) => seen[auction.id] !== figuresOf(auction)).map(({ id }) => id);
}

/** Brings both sheets up to date. What the user has typed stays, unless a colleague has published that offer since. */
export async function fillOfferSheets(
  desk: Desk,
  auctions: readonly OfferableAuction[],
  now: number,
  ownIds: readonly string[] = [],
): Promise<void> {
  const [offers, maintenance] = [await tableOf(desk, 'offers'), await tableOf(desk, 'maintenance')];
  const gone = (offers ? idsIn(offers) : []).filter((id) => !auctions.some((auction) => auction.id === id));
  const staleIds = (await staleIn(desk, auctions)).filter((id) => !ownIds.includes(id));
  await desk.registers.fill('offers', offersRegister(auctions, now, staleIds));
  if (maintenance || auctions.some(({ horizon }) => horizon !== 'daily')) {
    const draftIds = maintenance && idsIn(maintenance).filter((id) => !gone.includes(id));
    await desk.registers.fill('maintenance', maintenanceRegister(auctions, draftIds, staleIds));
  }
  await desk.workbook.saveState(
    SEEN_KEY,
    Object.fromEntries(auctions.map((auction) => [auction.id, figuresOf(auction)])),
  );
}

/** Types these offers into their rows, as the operator would, and shows the first. */
export async function enterOffers(desk: Desk, offers: OfferTable<Auction>['offers']): Promise<void> {
  const table = await desk.registers.readTable('offers', HEADERS.auction);
  const ids = table.requiredColumn(HEADERS.auction);
  const hours = Array.from({ length: MOST_HOURS }, (_, index) => table.requiredColumn(hourHeader(index + 1)));
  const entries = offers.flatMap(({ auction, mw }) => {
    const row = table.bodyRows.find((each) => cellText(table.cell(each, ids)) === auction.id);
    if (row === undefined)
      throw new Error(`${auction.id} no longer takes an offer. Load the others without it.`);
    const isFlat = new Set(mw).size === 1;
    return [
      { row, column: table.requiredColumn(HEADERS.mw), value: isFlat ? (mw[0] ?? null) : null },
      ...hours.map((column, index) => ({ row, column, value: isFlat ? null : (mw[index] ?? null) })),
    ];
  });
  await desk.workbook.write(table.content.id, toBlocks(entries));
  await desk.registers.show('offers', {
    row: entries[0]?.row ?? 0,
    column: table.requiredColumn(HEADERS.status),
  });
}

/** Reads both sheets, and marks their faults. */
export async function checkOfferSheets(
  desk: Desk,
  auctions: readonly OfferableAuction[],
): Promise<OfferReading> {
  const offers = await desk.registers.readTable('offers', HEADERS.auction);
  const maintenance = await tableOf(desk, 'maintenance');
  const reading = readOffers(
    {
      offers,
      maintenance,
      dateSystem: await desk.workbook.dateSystem(),
      staleIds: await staleIn(desk, auctions),
    },
    auctions,
  );
  await desk.registers.markFaults(
    offers,
    OFFER_COLUMNS,
    reading.faults.offers.map(({ cell }) => cell),
  );
  if (maintenance)
    await desk.registers.markFaults(
      maintenance,
      MAINTENANCE_COLUMNS,
      reading.faults.maintenance.map(({ cell }) => cell),
    );
  return reading;
}

/** Takes the mark off the rows that are published, so that the next review does not send them again. */
export async function unmarkOffers(desk: Desk, auctionIds: readonly string[]): Promise<void> {
  const table = await tableOf(desk, 'offers');
  if (!table) return;
  const rows = table.bodyRows.filter((row) =>
    auctionIds.includes(cellText(table.cell(row, table.requiredColumn(HEADERS.auction)))),
  );
  const columns = [HEADERS.status, HEADERS.contestUntil].map((header) => table.requiredColumn(header));
  await desk.workbook.write(
    table.content.id,
    toBlocks(rows.flatMap((row) => columns.map((column) => ({ row, column, value: null })))),
  );
}
