import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { DOCUMENTS } from '../../../shared/entsoe/codes';
import type { Line } from '../../../shared/entsoe/describe';
import type { MarketDocument } from '../../../shared/entsoe/read-document';
import { capitalised } from '../../wording';
import type { SheetLayout } from '../../workbook/workbook';
import type { Value } from '../parts/changes';
import { TWO_DECIMALS, WHOLE_NUMBER, type Column } from '../parts/columns';
import { titledTable } from '../parts/title-block';

type Filled = Column & { readonly cell: (line: Line) => Value };

function words(lines: readonly Line[], header: string, text: (line: Line) => string): Filled {
  const longest = lines.reduce((most, line) => Math.max(most, text(line).length), header.length + 2);
  return {
    header,
    width: Math.min(longest * 8 + 20, 320),
    numberFormat: '@',
    cell: (line) => text(line) || null,
  };
}

/** In a whole column, or else with every decimal that the document gives. */
function figure(
  lines: readonly Line[],
  header: string,
  name: 'quantity' | 'price' | 'bidQuantity' | 'bidPrice',
  usual: string,
): Filled {
  const decimals = lines.reduce((most, line) => Math.max(most, line[name]?.split('.')[1]?.length ?? 0), 0);
  const isFiner = decimals > (usual === WHOLE_NUMBER ? 0 : 2);
  return {
    header,
    width: 112,
    numberFormat: isFiner ? `#,##0.${'0'.repeat(Math.min(decimals, 8))}_)` : usual,
    cell: (line) => (line[name] === undefined ? null : Number(line[name])),
  };
}

/** Any document's curves, one row for each position. Columns that it does not fill are left out. */
export function documentLayout(
  document: MarketDocument,
  lines: readonly Line[],
  fileName: string,
  now: number,
): SheetLayout {
  const name = capitalised(DOCUMENTS[document.kind].name);
  const columns = [
    words(lines, 'Series', ({ series }) => series.id),
    words(lines, 'Content', ({ series }) => series.content),
    words(lines, 'Direction', ({ series }) => series.direction),
    words(lines, 'From', ({ from }) => timeText(from)),
    words(lines, 'To', ({ to }) => timeText(to)),
    figure(lines, 'Quantity', 'quantity', WHOLE_NUMBER),
    words(lines, 'Unit', ({ series }) => series.quantityUnit),
    figure(lines, 'Price', 'price', TWO_DECIMALS),
    words(lines, 'Price unit', ({ series }) => series.priceUnit),
    figure(lines, 'Bid quantity', 'bidQuantity', WHOLE_NUMBER),
    figure(lines, 'Bid price', 'bidPrice', TWO_DECIMALS),
    words(lines, 'Horizon', ({ series }) => capitalised(series.contract)),
    words(lines, 'Auction', ({ series }) => series.auctionId),
  ].filter(({ cell }) => lines.some((line) => cell(line) !== null));
  return titledTable({
    name,
    title: `ENTSO-E ${DOCUMENTS[document.kind].name}`,
    facts: [
      { label: 'File', text: fileName },
      { label: 'Sender', text: document.senderEic },
      { label: 'Read', text: timeLabel(now - (now % 60_000)) },
    ],
    note: 'Times are Central European. A value that the document gives once for several rows stands in each of them.',
    columns: columns.map(({ cell: _cell, ...column }) => column),
    rows: lines.map((line) => columns.map(({ cell }) => cell(line))),
  });
}
