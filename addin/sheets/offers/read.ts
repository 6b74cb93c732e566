import type { Auction } from '../../../shared/api/auctions';
import type { NewOffer } from '../../../shared/api/procedure';
import { at } from '../../../shared/at';
import { checkContestDeadline } from '../../../shared/auction/dates';
import { maintenanceFaults, type MaintenancePeriod } from '../../../shared/auction/offer';
import { readOfferedMw, specify } from '../../../shared/auction/specification';
import type { DateSystem } from '../../../shared/calendar/date-serial';
import { cellText, isBlank, quoted, type Cell } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import type { CellFault, Table } from '../parts/table';
import { readTimeCell } from '../parts/time-cell';
import { AS_TYPED, HEADERS, hourHeader, MOST_HOURS, OFFER_KINDS, type OfferableAuction } from './layout';

export interface OfferDraft {
  readonly auction: OfferableAuction;
  readonly offer: NewOffer;
  /** Whether the resold MW have been added to the figures in the sheet. */
  readonly addsResold: boolean;
}

export interface OfferReading {
  readonly drafts: readonly OfferDraft[];
  readonly faults: Readonly<Record<'offers' | 'maintenance', readonly CellFault[]>>;
}

export interface OfferSheets {
  readonly offers: Table;
  /** Without it, each auction keeps the periods that it has. */
  readonly maintenance: Table | null;
  readonly dateSystem: DateSystem;
  /** The auctions whose offer someone else has changed since the sheet was refreshed. */
  readonly staleIds?: readonly string[];
}

/** One row, which collects its faults in its sheet's list. */
class RowReader {
  constructor(
    private readonly table: Table,
    private readonly row: number,
    private readonly faults: CellFault[],
  ) {}

  cell(header: string): Cell {
    return this.table.cell(this.row, this.table.requiredColumn(header));
  }

  refuse(header: string, message: string): undefined {
    this.faults.push({ cell: { row: this.row, column: this.table.requiredColumn(header) }, message });
    return undefined;
  }

  read<T>(header: string, reader: (cell: Cell) => T): T | undefined {
    try {
      return reader(this.cell(header));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refuse(header, error.message);
      return undefined;
    }
  }

  auction(auctions: readonly OfferableAuction[]): OfferableAuction | undefined {
    const id = cellText(this.cell(HEADERS.auction)).toUpperCase();
    const auction = auctions.find((candidate) => candidate.id === id);
    if (!auction)
      this.refuse(
        HEADERS.auction,
        `${quoted(id)} is not an auction of yours that takes an offer. Copy its name from the Offers sheet, or refresh that`,
      );
    return auction;
  }
}

const readMw = (cell: Cell): number => readOfferedMw(cell);

function instantOf(cell: Cell, dateSystem: DateSystem): number {
  const { instant, problem } = readTimeCell(cell, dateSystem);
  if (instant === undefined) throw new InputError('time', problem);
  return instant;
}

function readFigures(row: RowReader, auction: Auction): (number | undefined)[] {
  const hours = auction.horizon === 'daily' ? auction.offeredMw.length : 0;
  const headers = Array.from({ length: MOST_HOURS }, (_, index) => hourHeader(index + 1));
  const stray = headers.slice(hours).find((header) => !isBlank(row.cell(header)));
  if (stray)
    row.refuse(
      stray,
      hours
        ? `This day has only ${hours} hours. Empty the cell`
        : 'Only a daily auction has hours. Use the MW column',
    );
  const own = headers.slice(0, hours).filter((header) => !isBlank(row.cell(header)));
  const hasUsual = !isBlank(row.cell(HEADERS.mw));
  if (hasUsual && hours > 0 && own.length === hours)
    row.refuse(
      HEADERS.mw,
      'Every hour has its own figure, so this one would count for nothing. Empty it, or the hours',
    );
  const missing =
    own.length === 0 ? HEADERS.mw : headers.slice(0, hours).find((header) => !own.includes(header));
  if (!hasUsual && missing) row.refuse(missing, 'It is empty. Enter the MW on offer, or 0 for none');
  const usual = hasUsual ? row.read(HEADERS.mw, readMw) : undefined;
  return hours === 0
    ? [usual]
    : headers.slice(0, hours).map((header) => (own.includes(header) ? row.read(header, readMw) : usual));
}

const PERIOD_HEADERS = { from: HEADERS.from, to: HEADERS.to, offeredMw: HEADERS.remaining };

function readPeriods(
  rows: readonly RowReader[],
  auction: Auction,
  dateSystem: DateSystem,
): NewOffer['maintenance'] {
  const read = rows.flatMap((row): (MaintenancePeriod & { row: RowReader })[] => {
    const [from, to] = [HEADERS.from, HEADERS.to].map((header) =>
      row.read(header, (cell) => instantOf(cell, dateSystem)),
    );
    const offeredMw = row.read(HEADERS.remaining, readMw);
    return from === undefined || to === undefined || offeredMw === undefined
      ? []
      : [{ from, to, offeredMw, row }];
  });
  for (const { index, field, message } of maintenanceFaults(specify(auction), read))
    at(read, index).row.refuse(PERIOD_HEADERS[field], message);
  return read.map(({ from, to, offeredMw }) => ({
    from: new Date(from).toISOString(),
    to: new Date(to).toISOString(),
    offeredMw,
  }));
}

/** The offers in the rows that are marked for publishing. They may be sent only if there is no fault. */
export function readOffers(
  { offers, maintenance, dateSystem, staleIds }: OfferSheets,
  auctions: readonly OfferableAuction[],
): OfferReading {
  const faults = { offers: [] as CellFault[], maintenance: [] as CellFault[] };
  const periodRows = maintenance?.bodyRows
    .map((row) => new RowReader(maintenance, row, faults.maintenance))
    .filter((row) => Object.values(PERIOD_HEADERS).some((header) => !isBlank(row.cell(header))))
    .map((row) => ({ row, auction: row.auction(auctions) }));
  const seen = new Set<Auction>();

  const drafts = offers.bodyRows.flatMap((index): OfferDraft[] => {
    const row = new RowReader(offers, index, faults.offers);
    const wanted = cellText(row.cell(HEADERS.status)).toLowerCase();
    const auction = wanted ? row.auction(auctions) : undefined;
    if (!auction) return [];
    if (seen.has(auction))
      row.refuse(HEADERS.status, `Another row publishes ${auction.id} too. Empty one of the two`);
    seen.add(auction);
    if (staleIds?.includes(auction.id))
      row.refuse(
        HEADERS.status,
        'Its offer has been changed on the server. Refresh the sheet to get those figures',
      );
    const addsResold = wanted !== AS_TYPED;
    const status = addsResold ? OFFER_KINDS.find((kind) => kind === wanted) : 'final';
    if (!status)
      row.refuse(
        HEADERS.status,
        `${quoted(wanted)} is neither indicative nor final. Choose one, or empty the cell`,
      );
    const offeredMw = readFigures(row, auction).map((mw, period) =>
      mw !== undefined && addsResold ? mw + (auction.resoldMw?.[period] ?? 0) : mw,
    );
    const contestUntil = row.read(HEADERS.contestUntil, (cell) => {
      if (isBlank(cell)) return undefined;
      const instant = instantOf(cell, dateSystem);
      checkContestDeadline(Date.parse(auction.resultsDueAt), instant);
      return new Date(instant).toISOString();
    });
    if (!status || !offeredMw.every((mw) => mw !== undefined)) return [];
    const own = periodRows?.filter((period) => period.auction === auction).map((period) => period.row);
    const periods = own ? readPeriods(own, { ...auction, offeredMw }, dateSystem) : auction.maintenance;
    return [{ auction, addsResold, offer: { status, offeredMw, contestUntil, maintenance: periods } }];
  });
  return { drafts, faults };
}
