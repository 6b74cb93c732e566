import type { Auction } from '../../../shared/api/auctions';
import { at } from '../../../shared/at';
import type { Bid } from '../../../shared/auction/bid';
import type { Preview, RivalBid } from '../../../shared/auction/preview';
import { readBid } from '../../../shared/auction/read-bid';
import { specify, type Specification } from '../../../shared/auction/specification';
import { auctionTitle } from '../../../shared/auction/title';
import { cellText } from '../../../shared/formats/cell';
import type { Position, SheetContent, SheetLayout } from '../../workbook/workbook';
import type { Entry, Value } from '../parts/changes';
import { hoursCell, priceCell, type Column } from '../parts/columns';
import { HEADERS, stepColumns } from '../ladder/layout';
import { isUnused } from '../ladder/read';
import { cellAt, SheetShapeError, Table, type CellFault } from '../parts/table';
import { findFact, titledTable, unitText } from '../parts/title-block';

const BIDDER = 'Bidder';
const SOURCE = 'Source';
const SPARE_ROWS = 10;

type SourceBid = Bid & { readonly participant?: string };

/** Bids to put in the rivals' sheet, and where they come from. */
export interface RivalSource {
  readonly bids: readonly SourceBid[];
  readonly text: string;
}

export const OWN_ASSUMPTIONS: RivalSource = { bids: [], text: 'Your own assumptions' };

/** The bids that the trader assumes the others will make. */
export interface Rivals {
  readonly bids: readonly RivalBid[];
  /** One for each bid. */
  readonly cells: readonly Position[];
  /** Rows that cannot be read. The preview goes on without them. */
  readonly skipped: readonly CellFault[];
  readonly hasSheet: boolean;
  readonly source: string;
}

const NO_RIVALS: Rivals = { bids: [], cells: [], skipped: [], hasSheet: false, source: '' };

function rivalColumns(specification: Specification): Column[] {
  const hour: Column = { header: HEADERS.hour, width: 76, isInput: true, align: 'left' };
  return [
    ...(specification.isHourly ? [hour] : []),
    ...stepColumns(specification, null),
    { header: `${BIDDER} (optional)`, width: 150, isInput: true, numberFormat: '@' },
  ];
}

function rivalValues({ isHourly, terms }: Specification, bid: SourceBid): Value[] {
  return [
    ...(isHourly ? [hoursCell(bid)] : []),
    bid.mw,
    priceCell(bid.priceCents),
    ...(terms.allOrNothingAllowed ? [bid.allOrNothing ? 'yes' : null] : []),
    bid.participant || null,
  ];
}

/** Hour by hour, blocks last; within an hour they stay in merit order. */
function inSheetOrder(bids: readonly SourceBid[]): SourceBid[] {
  const rank = (bid: Bid): number => (typeof hoursCell(bid) === 'string' ? 99 : (bid.hour ?? 0));
  return [...bids].sort((first, second) => rank(first) - rank(second));
}

export function rivalsLayout(auction: Auction, source: RivalSource): SheetLayout {
  const specification = specify(auction);
  return titledTable({
    name: `Rivals ${auction.id}`,
    title: `Assumed rivals: ${auctionTitle(auction)}`,
    facts: [
      { label: SOURCE, text: source.text },
      { label: 'Unit', text: unitText(specification) },
    ],
    note: 'The preview clears your ladder against these bids. Edit them freely: they are assumptions, and are never sent.',
    columns: rivalColumns(specification),
    rows: [
      ...inSheetOrder(source.bids).map((bid) => rivalValues(specification, bid)),
      ...Array.from({ length: SPARE_ROWS }, () => []),
    ],
  });
}

/** The cells that put these bids in place of all that the sheet holds. */
export function rivalEntries(
  content: SheetContent,
  specification: Specification,
  source: RivalSource,
): Entry[] {
  const table = new Table(content, HEADERS.mw);
  const columns = rivalColumns(specification).map(({ header }) => table.column(header));
  const rows = inSheetOrder(source.bids).map((bid) => rivalValues(specification, bid));
  const fact = findFact(table, [SOURCE]);
  const cells = Array.from({ length: Math.max(rows.length, table.bodyRows.length) }, (_, index) =>
    columns.flatMap((column, place) =>
      column === undefined
        ? []
        : { row: table.headerRow + 1 + index, column, value: rows[index]?.[place] ?? null },
    ),
  );
  return [...(fact ? [{ ...fact.text, value: source.text }] : []), ...cells.flat()];
}

function readTable(content: SheetContent, { isHourly }: Specification): Rivals {
  const table = new Table(content, HEADERS.mw);
  const [mw, price] = [table.requiredColumn(HEADERS.mw), table.requiredColumn(HEADERS.price)];
  const hour = isHourly ? table.requiredColumn(HEADERS.hour) : undefined;
  const [allOrNothing, bidder] = [table.column(HEADERS.allOrNothing), table.column(BIDDER)];
  const fact = findFact(table, [SOURCE]);
  const rivals = { bids: [] as RivalBid[], cells: [] as Position[], skipped: [] as CellFault[] };
  for (const row of table.bodyRows) {
    const cells = {
      hour: table.cell(row, hour),
      mw: table.cell(row, mw),
      price: table.cell(row, price),
      allOrNothing: table.cell(row, allOrNothing),
    };
    if (isUnused(cells)) continue;
    const { bid, faults } = readBid(cells);
    const cell = { row, column: mw };
    if (bid) {
      rivals.bids.push({ ...bid, bidder: cellText(table.cell(row, bidder)) });
      rivals.cells.push(cell);
    } else rivals.skipped.push({ cell, message: faults.map((fault) => fault.message).join('. ') });
  }
  return { ...rivals, hasSheet: true, source: fact ? cellText(cellAt(content, fact.text)) : '' };
}

/** Nothing that is wrong with the assumptions may keep a trader from bidding, so this never throws for it. */
export function readRivals(content: SheetContent | null, specification: Specification): Rivals {
  try {
    return content ? readTable(content, specification) : NO_RIVALS;
  } catch (error) {
    if (!(error instanceof SheetShapeError)) throw error;
    return {
      ...NO_RIVALS,
      hasSheet: true,
      skipped: [{ cell: { row: 0, column: 0 }, message: error.message }],
    };
  }
}

/** The rows that play no part in the preview: unreadable, or invalid under the auction's rules. */
export function leftOutRivals(rivals: Rivals, preview: Preview): CellFault[] {
  const invalid = preview.rivalFaults.flatMap((faults, index) =>
    faults ? { cell: at(rivals.cells, index), message: at(faults, 0).message } : [],
  );
  return [...rivals.skipped, ...invalid];
}
