import type { Bid } from '../auction/bid';
import { BID_HEADINGS, type BidColumn } from '../formats/bids/bid-columns';
import { csvHead, csvLine } from '../formats/write-csv';
import { priceText } from '../units/quantities';

/** One row a bid, under the headings that Tieline's own reader knows. Columns that no bid uses are left out. */
export function writeBidsCsv(bids: readonly Bid[]): string {
  const all: [BidColumn, (bid: Bid) => string | number | undefined][] = [
    ['hour', (bid) => bid.product ?? bid.hour],
    ['lastHour', (bid) => bid.lastHour],
    ['mw', (bid) => bid.mw],
    ['price', (bid) => priceText(bid.priceCents)],
    ['allOrNothing', (bid) => (bid.allOrNothing ? 'yes' : undefined)],
    ['reference', (bid) => bid.reference],
  ];
  const columns = all.filter(([, cell]) => bids.some((bid) => cell(bid) !== undefined));
  return (
    csvHead(columns.map(([name]) => BID_HEADINGS[name])) +
    bids.map((bid) => csvLine(columns.map(([, cell]) => cell(bid)))).join('')
  );
}
