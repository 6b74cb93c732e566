import type { Auction } from '../../../shared/api/auctions';
import type { Award, ClearedBid, Result } from '../../../shared/api/results';
import { isBlock } from '../../../shared/auction/bid';
import { specify } from '../../../shared/auction/specification';
import { auctionTitle } from '../../../shared/auction/title';
import { marketHours, timeLabel } from '../../../shared/calendar/market-time';
import { capitalised } from '../../wording';
import type { SheetContent, SheetLayout, Workbook } from '../../workbook/workbook';
import { changedBlocks, type Value } from '../parts/changes';
import { hoursCell, TWO_DECIMALS, WHOLE_NUMBER, type Column } from '../parts/columns';
import { AMOUNT, CLEARING_PRICE, HEADERS, LABELS, REASON, statusColumn, WON } from '../ladder/layout';
import { cancelledLine, resultLine } from '../ladder/summary';
import { Table } from '../parts/table';
import { auctionFact, bannerArea, findFact, titledTable, unitText } from '../parts/title-block';

type ResultColumn = Column & { readonly value: (bid: ClearedBid) => Value };

function resultColumns(hourLabels: readonly string[] | null, bids: readonly ClearedBid[]): ResultColumn[] {
  const time = (bid: ClearedBid): Value =>
    isBlock(bid) ? 'Block' : (hourLabels?.[(bid.hour ?? 0) - 1] ?? null);
  const columns: (ResultColumn | false)[] = [
    hourLabels !== null && { header: HEADERS.hour, width: 68, align: 'left', value: hoursCell },
    hourLabels !== null && { header: HEADERS.time, width: 122, value: time },
    { header: HEADERS.mw, width: 68, numberFormat: WHOLE_NUMBER, value: (bid) => bid.mw },
    { header: HEADERS.price, width: 80, numberFormat: TWO_DECIMALS, value: (bid) => Number(bid.price) },
    bids.some((bid) => bid.allOrNothing) && {
      header: HEADERS.allOrNothing,
      width: 120,
      value: (bid) => (bid.allOrNothing ? 'yes' : null),
    },
    bids.some((bid) => bid.reference) && {
      header: HEADERS.reference,
      width: 110,
      value: (bid) => bid.reference ?? null,
    },
    { ...statusColumn(null), value: (bid) => capitalised(bid.status) },
    { ...WON, value: (bid) => bid.allocatedMw },
    { ...CLEARING_PRICE, value: (bid) => (bid.clearingPrice === null ? null : Number(bid.clearingPrice)) },
    { ...AMOUNT, value: (bid) => Number(bid.amount) },
    { ...REASON, value: (bid) => bid.reason },
  ];
  return columns.filter((column) => column !== false);
}

/** The server's own record: one row for each bid that was cleared, whatever the ladder sheet holds by now. */
export function resultLayout(
  auction: Auction,
  result: Result,
  award: Award,
  reduction?: string,
): SheetLayout {
  const specification = specify(auction);
  const hours = specification.isHourly ? marketHours(specification.delivery.firstDay) : null;
  const columns = resultColumns(hours?.map((hour) => hour.label) ?? null, award.bids);
  return titledTable({
    name: `Result ${auction.id}`,
    title: `Result: ${auctionTitle(auction)}`,
    facts: [
      auctionFact(auction),
      { label: 'Unit', text: unitText(specification) },
      { label: LABELS.result, text: resultLine(specification, result, award), style: 'resultBanner' },
    ],
    note: `${reduction ? `${reduction} ` : ''}Version ${award.version} of your ladder, as the server cleared it. Published ${timeLabel(Date.parse(result.publishedAt), 'second')}.`,
    columns,
    rows: award.bids.map((bid) => columns.map((column) => column.value(bid))),
  });
}

/** Says on a result sheet that it no longer counts. Its figures stay, as the record of what was cancelled. */
export async function voidResult(workbook: Workbook, content: SheetContent, auction: Auction): Promise<void> {
  const banner = findFact(new Table(content, HEADERS.mw), [LABELS.result]);
  const blocks = banner ? changedBlocks(content, [{ ...banner.text, value: cancelledLine(auction) }]) : [];
  if (!banner || blocks.length === 0) return;
  await workbook.write(content.id, blocks);
  await workbook.format(content.id, [
    { area: bannerArea(banner.label, content.cells[0]?.length ?? 1), style: 'fault' },
  ]);
}
