import { at } from '../../../shared/at';
import { periodIncomes } from '../../../shared/auction/amounts';
import { hoursLabel } from '../../../shared/auction/bid';
import type { BidResult } from '../../../shared/auction/bid-result';
import { reportBid, reportParticipants, reportPeriods } from '../../../shared/auction/clearing-report';
import type { Clearing, PeriodOutcome } from '../../../shared/auction/outcome';
import type { Specification } from '../../../shared/auction/specification';
import { deliveryLabel } from '../../../shared/calendar/delivery';
import { marketHours } from '../../../shared/calendar/market-time';
import type { TableBid } from '../../../shared/formats/bids/bid-table';
import { moneyText } from '../../../shared/units/money';
import { priceText, withThousands } from '../../../shared/units/quantities';
import { figures, jsonLines, tableLines, type Column } from '../print';

export interface ClearedFile {
  readonly rulebook: string;
  readonly direction: string;
  readonly specification: Specification;
  readonly bids: readonly TableBid[];
  readonly clearing: Clearing;
  /** One for each bid. */
  readonly results: readonly BidResult[];
}

function* jsonBids({ bids, results }: ClearedFile): Generator {
  for (const [index, { row, participant }] of bids.entries())
    yield { ...reportBid(participant, at(results, index)), row };
}

export function jsonReport(file: ClearedFile): Iterable<string> {
  return jsonLines({
    periods: reportPeriods(file.specification, file.clearing),
    bids: jsonBids(file),
    participants: reportParticipants(file.bids, file.results),
  });
}

function periodLines({ specification, clearing }: ClearedFile): Iterable<string> {
  const incomes = periodIncomes(specification, clearing);
  const hours = marketHours(specification.delivery.firstDay);
  const hourColumns: Column<PeriodOutcome>[] = [
    figures('Hour', (_, index) => index + 1),
    { heading: 'Time', text: (_, index) => at(hours, index).label },
  ];
  return tableLines(clearing.periods, [
    ...(specification.isHourly ? hourColumns : []),
    figures('Offered MW', (period) => period.offeredMw),
    figures('Requested MW', (period) => period.requestedMw),
    figures('Allocated MW', (period) => period.allocatedMw),
    figures('Price', (period) => priceText(period.priceCents)),
    figures('Income EUR', (_, index) => moneyText(at(incomes, index))),
  ]);
}

function bidLines({ specification, bids, results }: ClearedFile): Iterable<string> {
  const hourColumn: Column<TableBid> = {
    heading: 'Hour',
    text: ({ bid }) => (bid ? (bid.product ?? hoursLabel(bid).replace(/^hours? /, '')) : ''),
  };
  return tableLines(bids, [
    { heading: 'Row', text: ({ row }) => String(row), isFigure: true },
    { heading: 'Participant', text: ({ participant }) => participant },
    ...(specification.isHourly ? [hourColumn] : []),
    figures('MW', ({ bid }) => bid?.mw ?? ''),
    figures('Price', ({ bid }) => (bid ? priceText(bid.priceCents) : '')),
    figures('Won MW', (_, index) => at(results, index).allocatedMw),
    { heading: 'Outcome', text: (_, index) => at(results, index).reason },
  ]);
}

function title({ rulebook, direction, specification }: ClearedFile): string {
  const { delivery, product, terms, isHourly, billedHours } = specification;
  const hours = isHourly || terms.priceUnit === 'EUR/MW' ? '' : `, ${withThousands(billedHours)} hours`;
  const sold = isHourly ? '' : ` (${product}${hours})`;
  const auction = `${direction} ${delivery.horizon} auction for ${deliveryLabel(delivery)}${sold}`;
  return `${auction} under ${rulebook}. Prices in ${terms.priceUnit}, net of VAT.`;
}

export function* tableReport(file: ClearedFile): Generator<string> {
  yield title(file);
  yield '';
  yield* periodLines(file);
  yield '';
  if (file.bids.length === 0) {
    yield 'The file has no bids.';
    return;
  }
  yield* bidLines(file);
  yield '';
  yield* tableLines(reportParticipants(file.bids, file.results), [
    { heading: 'Participant', text: ({ participant }) => participant },
    figures('Amount EUR', ({ amount }) => amount),
  ]);
}
