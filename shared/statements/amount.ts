import { cellText, quoted, type Cell } from '../formats/cell';
import { markAmbiguity, type DecimalMark } from '../formats/decimal-mark';
import { plainFigure } from '../formats/number';
import { money, type Money } from '../units/money';

const SYMBOLS: Readonly<Record<string, string>> = { '€': 'EUR', KČ: 'CZK', FT: 'HUF', $: 'USD', '£': 'GBP' };
const CURRENCY = /EUR|CHF|CZK|HUF|SKK|PLN|USD|GBP|€|Kč|Ft|\$|£/i;
const MOST = money('1e13');

export const DEBIT = /^(?:-|d|dr|db|dbit|debit|s|soll|af|out|ausgang|belastung)$/i;
export const CREDIT = /^(?:\+|c|cr|crdt|credit|h|haben|bij|in|eingang|gutschrift)$/i;

export function currencyIn(text: string): string | undefined {
  const found = CURRENCY.exec(text)?.[0].toUpperCase();
  return found && (SYMBOLS[found] ?? found);
}

/** Whole cents of a sensible size, or what is wrong. */
export function checkedAmount(figure: string | undefined, written: Cell): Money | string {
  if (figure === undefined) return `The amount ${quoted(written)} is not a number`;
  const amount = money(figure);
  if (amount.abs().gte(MOST)) return `The amount ${quoted(written)} is too large`;
  return amount.decimalPlaces() > 2 ? `The amount ${quoted(written)} has more than two decimals` : amount;
}

/** An amount as banks write it: `-1.250,00`, `1,250.00-`, `(1250.00)`, `1250,00 S`, `EUR 1 250`. */
export function readAmount(cell: Cell, mark: DecimalMark | undefined, place: string): Money | string {
  // A spreadsheet keeps 15 digits, and what lies beyond them is the noise of a formula.
  if (typeof cell === 'number')
    return checkedAmount(Number.isFinite(cell) ? cell.toPrecision(15) : undefined, cell);
  const text = cellText(cell).slice(0, 100).replace(CURRENCY, '').replace(/[−–]/g, '-').trim();
  const [, before = '', digits = '', after = ''] =
    /^([-+(]?)\s*(.*?)\s*([-+)]|[a-z]{1,6})?$/is.exec(text) ?? [];
  const signs = before + after;
  const isNegative = signs === '()' || DEBIT.test(signs);
  if (!(isNegative || signs === '' || CREDIT.test(signs)) || /^[-+]/.test(digits))
    return checkedAmount(undefined, cell);

  const ambiguity = markAmbiguity(place, digits);
  if (ambiguity && !mark) throw ambiguity;
  const hasThousands = ambiguity && mark && !digits.includes(mark);
  const amount = checkedAmount(plainFigure(hasThousands ? digits.replace(/[.,]/, '') : digits), cell);
  return isNegative && typeof amount !== 'string' ? amount.neg() : amount;
}
