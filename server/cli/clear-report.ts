import { at } from '../../shared/at';
import { periodIncomes } from '../../shared/auction/amounts';
import { hoursLabel } from '../../shared/auction/bid';
import type { BidResult } from '../../shared/auction/bid-result';
import type { Clearing, PeriodOutcome } from '../../shared/auction/outcome';
import type { Specification } from '../../shared/auction/specification';
import { deliveryLabel } from '../../shared/calendar/delivery';
import { marketHours } from '../../shared/calendar/market-time';
import type { TableBid } from '../../shared/formats/bid-table';
import { moneyText, NO_MONEY, sumMoney, type Money } from '../../shared/units/money';
import { priceText, withThousands } from '../../shared/units/quantities';
import { figures, jsonLines, tableLines, type Column } from './print';

export interface ClearedFile {
  readonly rulebook: string;
  readonly direction: string;
  readonly specification: Specification;
  readonly bids: readonly TableBid[];
  readonly clearing: Clearing;
  /** One for each bid. */
  readonly results: readonly BidResult[];
}

/** In order of first appearance. */
function amountsByParticipant({ bids, results }: ClearedFile): [participant: string, amount: Money][] {
  const amounts = new Map<string, Money>();
  bids.forEach(({ participant }, index) => {
    if (participant === '') return;
    amounts.set(participant, sumMoney([amounts.get(participant) ?? NO_MONEY, at(results, index).amount]));
  });
  return [...amounts];
}

function* jsonBids({ bids, results }: ClearedFile): Generator {
  for (const [index, { row, participant }] of bids.entries()) {
    const { allocatedMw: allocated, status, reason, reasonCode: code, amount } = at(results, index);
    yield { participant, allocated, status, reason, code, amount: moneyText(amount), row };
  }
}

export function jsonReport(file: ClearedFile): Iterable<string> {
  const incomes = periodIncomes(file.specification, file.clearing);
  return jsonLines({
    periods: file.clearing.periods.map((period, index) => ({
      offered: period.offeredMw,
      requested: period.requestedMw,
      allocated: period.allocatedMw,
      price: priceText(period.priceCents),
      income: moneyText(at(incomes, index)),
    })),
    bids: jsonBids(file),
    participants: amountsByParticipant(file).map(([participant, amount]) => ({
      participant,
      amount: moneyText(amount),
    })),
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
  yield* tableLines(amountsByParticipant(file), [
    { heading: 'Participant', text: ([participant]) => participant },
    figures('Amount EUR', ([, amount]) => moneyText(amount)),
  ]);
}
