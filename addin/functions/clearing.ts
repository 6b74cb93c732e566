import { at } from '../../shared/at';
import { clearRows, type BidResult } from '../../shared/auction/bid-result';
import type { Clearing } from '../../shared/auction/outcome';
import { specify } from '../../shared/auction/specification';
import { readHorizon, type Delivery } from '../../shared/calendar/delivery';
import { marketHours } from '../../shared/calendar/market-time';
import { isBlank, type Cell } from '../../shared/formats/cell';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';
import { priceCell } from '../sheets/parts/columns';
import type { Argument, CellFunction, Parameter } from '../workbook/cell-function';
import { deliveryOf, readably, rowsOf, textOf } from './arguments';
import { readBidRange, type BidRange } from './bid-range';
import type { FunctionContext } from './context';

const PARAMETERS: Parameter[] = [
  {
    name: 'bids',
    range: true,
    description:
      'Columns of MW, price and, in a daily auction, hour. With a header row: any order, and also participant, last_hour, all_or_nothing and group',
  },
  {
    name: 'offered',
    range: true,
    description: 'The MW offered. For a daily auction, one figure or one for each hour',
  },
  { name: 'rulebook', description: 'Such as "eu-har" or "at-si-2010"' },
  { name: 'direction', description: 'Such as "AT-SI"' },
  { name: 'horizon', description: '"yearly", "quarterly", "monthly" or "daily"' },
  {
    name: 'delivery',
    description: 'Such as "2027", "2027-Q1", "2027-03" or "2027-03-28", or a date in the period',
  },
];

/** A range of 25 cells serves every day, though desktop Excel passes the empty ones as 0. */
function offersOf(range: Argument | undefined, { horizon, firstDay }: Delivery): Cell[] {
  const periods = horizon === 'daily' ? marketHours(firstDay).length : 1;
  const cells = rowsOf(range).flat();
  const isUsed = (cell: Cell, index: number): boolean => !isBlank(cell) && (cell !== 0 || index < periods);
  return cells.slice(0, cells.findLastIndex(isUsed) + 1);
}

async function clearRange(
  context: FunctionContext,
  [bids, offered, rulebook, direction, horizonName, period]: readonly Argument[],
): Promise<BidRange & { clearing: Clearing; results: BidResult[] }> {
  const horizon = readHorizon(textOf(horizonName));
  const delivery = await deliveryOf(context, period, horizon);
  const specification = specify({
    terms: termsFor(readRulebook(textOf(rulebook)), textOf(direction), horizon),
    horizon,
    delivery: delivery.text,
    // The product changes only amounts, which these functions do not give.
    product: 'base',
    offeredMw: offersOf(offered, delivery),
  });
  const range = readBidRange(rowsOf(bids), specification.isHourly);
  const readings = range.rows.filter((row) => row !== null);
  return { ...range, ...clearRows(specification, readings, { groups: range.groups }) };
}

export function clearFunction(context: FunctionContext): CellFunction {
  return {
    id: 'CLEAR',
    description:
      "Clears a range of bids with the server's own code, and spills the MW won, status and reason of each row",
    parameters: PARAMETERS,
    spills: true,
    call: readably(async (args) => {
      const { hasHeader, rows, results } = await clearRange(context, args);
      let next = 0;
      const lines = rows.map((row) => {
        if (!row) return ['', '', ''];
        const { allocatedMw, status, reason } = at(results, next++);
        return [allocatedMw, status, reason];
      });
      if (hasHeader) return [['MW won', 'Status', 'Reason'], ...lines];
      return lines.length > 0 ? lines : [['', '', '']];
    }),
  };
}

export function priceFunction(context: FunctionContext): CellFunction {
  return {
    id: 'PRICE',
    description: 'The price at which a range of bids clears. For a daily auction it spills one for each hour',
    parameters: PARAMETERS,
    spills: true,
    call: readably(async (args) => {
      const { clearing } = await clearRange(context, args);
      return clearing.periods.map((period) => [priceCell(period.priceCents)]);
    }),
  };
}
