import { InputError } from '../../input-error';
import { BID_HEADINGS, bidColumnOf, findBidColumns, type BidColumn, type BidColumns } from './bid-columns';
import { cellText, isBlank, quoted, type Cell } from '../cell';
import { assertUnit, bare } from '../tables/columns';
import { isClockSpan } from '../hours';
import type { Table } from '../tables/table';

const STEP_COLUMNS: readonly (BidColumn | undefined)[] = ['mw', 'price', 'allOrNothing'];
const NUMBER_LAST = /^(\D+?)(?:step|bid|stufe|gebot)?(\d{1,3})$/;
const NUMBER_FIRST = /^(?:step|bid|stufe|gebot)?(\d{1,3})(\D+)$/;
const LETTERS = new Map<string, BidColumn>(Object.entries({ q: 'mw', p: 'price' } as const));

/** `MW 2`, `Preis 2`, `Step 2 price`, `Q2`. */
export function stepHeading(cell: Cell): { column: BidColumn; step: number } | undefined {
  const heading = bare(cellText(cell));
  const [last, first] = [NUMBER_LAST.exec(heading), NUMBER_FIRST.exec(heading)];
  const [name = '', step] = last ? [last[1], last[2]] : [first?.[2], first?.[1]];
  const column = LETTERS.get(name) ?? bidColumnOf(name);
  return column && STEP_COLUMNS.includes(column) ? { column, step: Number(step) } : undefined;
}

function numberedSteps(header: readonly Cell[]): BidColumns[] {
  const steps = new Map<number, BidColumns>();
  let isTwice = false;
  for (const [index, cell] of header.entries()) {
    const { column, step = 0 } = stepHeading(cell) ?? {};
    if (!column) continue;
    isTwice ||= steps.get(step)?.[column] !== undefined;
    steps.set(step, { ...steps.get(step), [column]: index });
  }
  const isWhole = ({ mw, price }: BidColumns): boolean => mw !== undefined && price !== undefined;
  if (![...steps.values()].some(isWhole)) return [];
  const half = [...steps].find(([, step]) => !isWhole(step));
  if (half || isTwice) {
    const problem = half ? `Step ${half[0]} lacks its MW or its price` : 'A step has the same heading twice';
    throw new InputError(
      'file',
      `${problem}. Give each step one column of each, such as "MW 2" and "Price 2"`,
    );
  }
  return [...steps].sort(([a], [b]) => a - b).map(([, step]) => step);
}

/** `MW, Price, MW, Price`, as under a row that says `Step 1` and `Step 2`. */
function repeatedSteps(header: readonly Cell[]): BidColumns[] {
  const [mws = [], prices = [], flags = []] = STEP_COLUMNS.map((column) =>
    header.flatMap((cell, index) => (bidColumnOf(cell) === column ? index : [])),
  );
  const isAlike = (places: number[]): boolean =>
    new Set(places.map((at) => bare(cellText(header[at])))).size < 2;
  const arePairs =
    mws.length === prices.length && mws.every((at, step) => Math.abs(at - (prices[step] ?? 0)) === 1);
  if (mws.length < 2 || !arePairs || !isAlike(mws) || !isAlike(prices)) return [];
  const own = flags.length === mws.length ? flags : [];
  return mws.map((mw, step) => ({
    mw,
    price: prices[step],
    ...(own.length > 0 && { allOrNothing: own[step] }),
  }));
}

/** A column headed `Time` is the time of receipt, unless it holds `06:00-07:00`. */
function withoutClockColumn({ rows }: Table, { time, ...columns }: BidColumns): BidColumns {
  if (time === undefined) return columns;
  const sample = rows.slice(0, 50).filter((cells) => !isBlank(cells[time]));
  return sample.some((cells) => isClockSpan(cells[time])) ? { hour: time, ...columns } : { ...columns, time };
}

/** The columns of each bid in a row: one set in a long table, and one a step where the steps go across. */
export function findSteps(table: Table): BidColumns[] {
  const { header } = table;
  const steps = [...repeatedSteps(header), ...numberedSteps(header)];
  const taken = new Set(steps.flatMap((step) => Object.values(step)));
  const { mw, price, ...common } = withoutClockColumn(
    table,
    findBidColumns(header.map((cell, index) => (taken.has(index) ? null : cell))),
  );
  for (const step of steps)
    for (const column of ['mw', 'price'] as const) assertUnit(column, header[step[column] ?? -1] ?? null);
  if (steps.length === 0) return [{ ...common, mw, price }];
  if (mw !== undefined && price !== undefined) {
    // `MW, Price, MW 2, Price 2` has two steps. Beside a step 1, the plain pair sums up or is a result.
    if (!header.some((cell) => stepHeading(cell)?.step === 1)) steps.unshift({ mw, price });
  } else if (price !== undefined) {
    const problem = `${quoted(header[price])} belongs to no step`;
    throw new InputError('file', `${problem}. Rename it, or give it a column "${BID_HEADINGS.mw}"`);
  }
  return steps.map((step) => ({ ...common, ...step }));
}
