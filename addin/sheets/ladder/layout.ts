import type { Auction } from '../../../shared/api/auctions';
import { specify, type Specification } from '../../../shared/auction/specification';
import { auctionTitle } from '../../../shared/auction/title';
import { marketHours, timeLabel } from '../../../shared/calendar/market-time';
import { PRODUCTS } from '../../../shared/calendar/products';
import type { SheetLayout } from '../../workbook/workbook';
import type { Value } from '../parts/changes';
import {
  hoursCell,
  TWO_DECIMALS,
  TYPED_MW,
  TYPED_PRICE,
  WHOLE_NUMBER,
  YES_OR_NO,
  type Column,
} from '../parts/columns';
import {
  auctionFact,
  offerText,
  titledTable,
  unitText,
  type Fact,
  type TitledTable,
} from '../parts/title-block';

/** Saved workbooks are read by these headers and labels, so they stay as they are. */
export const HEADERS = {
  hour: 'Hour',
  time: 'Time',
  offer: 'Offer',
  mw: 'MW',
  price: 'Price',
  allOrNothing: 'All or nothing',
  reference: 'Reference',
  status: 'Status',
  clearingPrice: 'Clearing price',
  won: 'MW won',
  amount: 'Amount',
  reason: 'Reason',
} as const;

export const LABELS = { server: 'Server', preview: 'Preview', result: 'Result' } as const;

const FIRST_STEPS = 3;
const LONG_TERM_ROWS = 20;
const SPARE_BLOCK_ROWS = 4;

/** Steps across a daily sheet are numbered; the one step of a long-term row is not. */
export function stepHeader(header: string, step: number | null): string {
  return step === null ? header : `${header} ${step}`;
}

export function stepColumns({ terms }: Specification, step: number | null): Column[] {
  const allOrNothing = { header: stepHeader(HEADERS.allOrNothing, step), width: 128, choices: YES_OR_NO };
  return [
    { header: stepHeader(HEADERS.mw, step), width: 68, numberFormat: TYPED_MW },
    { header: stepHeader(HEADERS.price, step), width: 76, numberFormat: TYPED_PRICE },
    ...(terms.allOrNothingAllowed ? [allOrNothing] : []),
  ].map((column) => ({ ...column, isInput: true }));
}

export function statusColumn(step: number | null): Column {
  return {
    header: stepHeader(HEADERS.status, step),
    width: step === null ? 106 : 128,
    numberFormat: 'General',
  };
}

export const CLEARING_PRICE: Column = {
  header: HEADERS.clearingPrice,
  width: 118,
  numberFormat: TWO_DECIMALS,
};
export const WON: Column = { header: HEADERS.won, width: 82, numberFormat: WHOLE_NUMBER };
export const AMOUNT: Column = { header: `${HEADERS.amount} (EUR)`, width: 128, numberFormat: TWO_DECIMALS };
export const REASON: Column = { header: HEADERS.reason, width: 720 };

function longTermTable(specification: Specification): { columns: Column[]; rows: Value[][] } {
  // Last, so that the reason is in view on a small screen.
  const reference = { header: HEADERS.reference, width: 160, isInput: true, numberFormat: '@' };
  return {
    columns: [
      ...stepColumns(specification, null),
      statusColumn(null),
      WON,
      CLEARING_PRICE,
      AMOUNT,
      REASON,
      reference,
    ],
    rows: Array.from({ length: LONG_TERM_ROWS }, () => []),
  };
}

function blockRows({ terms, productPeriods }: Specification): Value[][] {
  if (!terms.blockBidsAllowed) return [];
  const products = PRODUCTS.filter((product) => productPeriods[product].length > 0);
  return [
    ...products.map((product) => [hoursCell({ product }), `Block, ${productPeriods[product].length} hours`]),
    ...Array.from({ length: SPARE_BLOCK_ROWS }, () => [null, 'Block, as 7-10']),
  ];
}

function dailyTable(specification: Specification): { columns: Column[]; rows: Value[][] } {
  const steps = Array.from({ length: FIRST_STEPS }, (_, index) => index + 1);
  const hours = marketHours(specification.delivery.firstDay);
  return {
    // The inputs stand together, so that a whole grid of MW and prices can be pasted at once.
    columns: [
      { header: HEADERS.hour, width: 64, align: 'left' },
      { header: HEADERS.time, width: hours.length > 24 ? 128 : 108 },
      { header: HEADERS.offer, width: 64, numberFormat: WHOLE_NUMBER },
      ...steps.flatMap((step) => stepColumns(specification, step)),
      CLEARING_PRICE,
      WON,
      AMOUNT,
      ...steps.map(statusColumn),
      REASON,
    ],
    rows: [
      ...hours.map(({ hour, label }) => [hour, label, specification.offeredMw[hour - 1] ?? null]),
      ...blockRows(specification),
    ],
  };
}

/** The facts that the server may change while the sheet is in use. */
export function auctionFacts(auction: Auction, specification: Specification): Fact[] {
  return [
    { label: 'Offer', text: offerText(specification) },
    { label: 'Gate', text: timeLabel(Date.parse(auction.closesAt)) },
  ];
}

type Heading = Pick<TitledTable, 'name' | 'title' | 'facts' | 'note'>;

function tableOf(specification: Specification): Pick<TitledTable, 'columns' | 'rows'> {
  return specification.isHourly ? dailyTable(specification) : longTermTable(specification);
}

function layOut({ isHourly, terms }: Specification, table: TitledTable): SheetLayout {
  const layout = titledTable({ ...table, frozenColumns: isHourly ? 1 : 0 });
  if (!terms.blockBidsAllowed || !layout.table) return layout;

  const row = layout.table.row + layout.table.rows - SPARE_BLOCK_ROWS;
  // As text, or Excel would turn a typed 7-10 into a date.
  const spareHours = { area: { row, column: 0, rows: SPARE_BLOCK_ROWS, columns: 1 }, numberFormat: '@' };
  return { ...layout, formats: [...layout.formats, { ...spareHours, style: 'input' }] };
}

export function ladderLayout(auction: Auction): SheetLayout {
  const specification = specify(auction);
  const heading: Heading = {
    name: `Bids ${auction.id}`,
    title: `Bid ladder: ${auctionTitle(auction)}`,
    facts: [
      auctionFact(auction),
      ...auctionFacts(auction, specification),
      { label: 'Unit', text: unitText(specification) },
      { label: LABELS.server, text: 'Nothing is submitted' },
      { label: LABELS.preview, text: 'Type a bid to see how it would clear', style: 'previewBanner' },
    ],
    note: 'Type or paste MW and prices into the yellow cells; formulas work too. Nothing is sent until you submit in the pane.',
  };
  return layOut(specification, { ...heading, ...tableOf(specification) });
}

/** A ladder for an auction that is held elsewhere, so with no statuses and no results. */
export function inputsLayout(specification: Specification, heading: Heading): SheetLayout {
  const { columns, rows } = tableOf(specification);
  const hasOffer = specification.offerStatus !== 'none';
  const given: string[] = [HEADERS.hour, HEADERS.time, ...(hasOffer ? [HEADERS.offer] : [])];
  // Last, so that a step which is added lands inside the table, and is sorted with its hour.
  const notes = specification.isHourly ? [{ header: 'Your notes', width: 160, numberFormat: '@' }] : [];
  return layOut(specification, {
    ...heading,
    columns: [
      ...columns.filter(({ header, isInput = false }) => isInput || given.includes(header)),
      ...notes,
    ],
    rows: rows.map((row) => row.slice(0, given.length)),
  });
}
