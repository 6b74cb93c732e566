import { findProduct } from '../calendar/products';
import { cellText, isBlank, quoted, type Cell } from '../formats/cell';
import { asWhole, readNumber } from '../formats/number';
import { readYesOrNo } from '../formats/yes-or-no';
import { MAX_MW, MAX_PRICE_CENTS, MAX_REFERENCE_LENGTH } from '../limits';
import { priceText, toCents, toMw, withThousands, type Cents, type Mw } from '../units/quantities';
import type { Bid, BidHours } from './bid';
import type { BidField, Fault, FaultCode } from './fault';

/** One bid as it stands in a sheet, a range, a file or a request. */
export interface BidCells {
  readonly mw: Cell;
  readonly price: Cell;
  /** `7`, `7 to 10`, or a product. */
  readonly hour?: Cell;
  readonly lastHour?: Cell;
  readonly allOrNothing?: Cell;
  readonly reference?: Cell;
}

/** The bid, or else every fault of its cells. */
export type BidReading<B extends Bid = Bid> =
  | { readonly bid: B; readonly faults?: undefined }
  | { readonly bid?: undefined; readonly faults: readonly Fault[] };

type Refuse = (field: BidField, code: FaultCode, message: string) => null;

const OTHER_UNIT = { mw: /€|EUR/i, price: /\d\s*MW/i };

function readFigure(cell: Cell, field: 'mw' | 'price', refuse: Refuse): number | null {
  const [name, example] = field === 'mw' ? ['MW', '10'] : ['Price', '12.50'];
  if (isBlank(cell)) return refuse(field, 'missing', `${name} is empty. Enter a number such as ${example}`);
  const reading = readNumber(cell);
  if (reading.kind === 'unreadable') {
    const message = `${name} ${quoted(cell)} is not a number. Enter one such as ${example}`;
    return refuse(field, 'unreadable', message);
  }
  if (typeof cell === 'string' && OTHER_UNIT[field].test(cell)) {
    const message = `${name} ${quoted(cell)} has the wrong unit. Check that MW and price are not swapped`;
    return refuse(field, 'unreadable', message);
  }
  if (reading.kind === 'number') return reading.value;
  const form = field === 'mw' ? 'whole MW' : 'at most two decimals';
  const readings = `${reading.asDecimal} or ${reading.asThousands}`;
  const message = `${name} ${quoted(cell)} could mean ${readings}. Write ${form}, with no thousands mark`;
  return refuse(field, 'ambiguous-number', message);
}

function readMw(cell: Cell, refuse: Refuse): Mw | null {
  const value = readFigure(cell, 'mw', refuse);
  if (value === null) return null;
  const mw = asWhole(value);
  if (mw === null) return refuse('mw', 'mw-not-whole', `${value} MW is not a whole number. Round it`);
  if (mw < 1 || mw > MAX_MW) {
    return refuse('mw', 'mw-out-of-range', `${mw} MW is out of range. Bid 1 to ${withThousands(MAX_MW)} MW`);
  }
  return toMw(mw);
}

function readPrice(cell: Cell, refuse: Refuse): Cents | null {
  const value = readFigure(cell, 'price', refuse);
  if (value === null) return null;
  const cents = asWhole(value * 100);
  if ((cents ?? value * 100) < 0 || (cents ?? value * 100) > MAX_PRICE_CENTS) {
    const highest = withThousands(priceText(MAX_PRICE_CENTS));
    return refuse('price', 'price-out-of-range', `Price ${value} is out of range. Bid 0.00 to ${highest}`);
  }
  if (cents === null) {
    return refuse('price', 'price-not-whole-cents', `Price ${value} has more than two decimals. Round it`);
  }
  return toCents(cents);
}

function readHourNumber(cell: Cell): number | undefined {
  const reading = readNumber(typeof cell === 'string' ? cell.replace(/^\s*H(?=\d)/i, '') : cell);
  return reading.kind === 'number' ? (asWhole(reading.value) ?? undefined) : undefined;
}

/** `7`, `H07`, `7 to 10`, `7-10` or a product; `null` for anything else. */
export function readHours(cell: Cell): BidHours | null {
  if (isBlank(cell)) return {};
  const hour = readHourNumber(cell);
  if (hour !== undefined) return { hour };
  const text = cellText(cell);
  const [, first, last] = /^(\d{1,2})\s*(?:-|–|to)\s*(\d{1,2})$/i.exec(text) ?? [];
  if (first !== undefined) return { hour: Number(first), lastHour: Number(last) };
  const product = findProduct(text);
  return product ? { product } : null;
}

function readBidHours({ hour = null, lastHour = null }: BidCells, refuse: Refuse): BidHours | null {
  const hours = readHours(hour);
  if (!hours) {
    const message = `Hour ${quoted(hour)} is not the number of an hour. Enter one such as 1 for 00:00–01:00`;
    return refuse('hour', 'unreadable', message);
  }
  if (isBlank(lastHour)) return hours;
  const last = readHourNumber(lastHour);
  if (last === undefined || hours.product !== undefined || hours.lastHour !== undefined) {
    const message = `Last hour ${quoted(lastHour)} does not end a block. Give two hours, such as 7 and 10`;
    return refuse('lastHour', 'unreadable', message);
  }
  return { ...hours, lastHour: last };
}

function readAllOrNothing(cell: Cell, refuse: Refuse): boolean | null {
  if (cell === null) return false;
  const text = cellText(cell);
  if (text === '') return false;
  const answer = text.toLowerCase() === 'x' || readYesOrNo(text);
  if (answer !== undefined) return answer;
  return refuse('allOrNothing', 'unreadable', `All or nothing is ${quoted(cell)}. Enter yes or no`);
}

function readReference(cell: Cell, refuse: Refuse): string | null {
  if (cell === null) return '';
  const text = cellText(cell);
  if (text.length > MAX_REFERENCE_LENGTH) {
    const message = `The reference has ${text.length} characters. Shorten it to ${MAX_REFERENCE_LENGTH}`;
    return refuse('reference', 'reference-too-long', message);
  }
  // PostgreSQL stores neither a NUL nor half of a surrogate pair.
  if (text.includes('\0') || /\p{Surrogate}/u.test(text)) {
    return refuse('reference', 'unreadable', 'The reference holds a broken character. Type it again');
  }
  return text;
}

/** Reads the cells and checks Tieline's own limits. The rulebook's rules come later, in `findFaults`. */
export function readBid(cells: BidCells): BidReading {
  const faults: Fault[] = [];
  const refuse: Refuse = (field, code, message) => {
    faults.push({ code, field, message });
    return null;
  };
  const hours = readBidHours(cells, refuse);
  const mw = readMw(cells.mw, refuse);
  const priceCents = readPrice(cells.price, refuse);
  const allOrNothing = readAllOrNothing(cells.allOrNothing ?? null, refuse);
  const reference = readReference(cells.reference ?? null, refuse);
  if (faults.length > 0 || mw === null || priceCents === null) return { faults };
  const bid: Bid = Object.assign(
    { mw, priceCents },
    hours,
    allOrNothing ? { allOrNothing } : null,
    reference ? { reference } : null,
  );
  return { bid };
}

/** Nothing in MW and price, or zeros: what is left of an unused row, and how Excel can pass empty cells. */
export function isNoBid({ mw, price }: BidCells): boolean {
  const isNothing = (cell: Cell): boolean => {
    const reading = readNumber(cell);
    return reading.kind === 'number' ? reading.value === 0 : isBlank(cell);
  };
  return isNothing(mw) && isNothing(price);
}
