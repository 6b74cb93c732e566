import { hoursLabel, isBlock, type BidHours } from '../../../shared/auction/bid';
import { moneyText, type Money } from '../../../shared/units/money';
import { priceText } from '../../../shared/units/quantities';
import { capitalised } from '../../wording';
import type { Format } from '../../workbook/workbook';

export interface Column extends Pick<Format, 'numberFormat' | 'align' | 'choices'> {
  readonly header: string;
  /** In CSS pixels, with room for the filter button. */
  readonly width: number;
  /** Whether the user types in it. */
  readonly isInput?: boolean;
}

// `_)` leaves a little room between a figure and the text beside it.
export const WHOLE_NUMBER = '#,##0_)';
export const TWO_DECIMALS = '#,##0.00_)';
// Shows a stray decimal instead of rounding it away, so that the fault can be seen.
export const TYPED_MW = 'General';
export const TYPED_PRICE = '0.00###';

export const YES_OR_NO = ['yes', 'no'];

const FILTER_BUTTON_WIDTH = 30;

/** In CSS pixels, with enough for the widest font that a spreadsheet may fall back on. */
export function boldWidth(text: string): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  return 10 * text.length + count(/[A-Z]/g) + 5 * count(/[MWmw%]/g) - 4 * count(/[ijlft I().,]/g);
}

/** The formats of adjacent columns, from the header row down through `rows` more. */
export function columnFormats(
  columns: readonly Column[],
  { row, column: first, rows }: { readonly row: number; readonly column: number; readonly rows: number },
): Format[] {
  return columns.flatMap(({ header, width, isInput, ...look }, index): Format[] => [
    {
      area: { row, column: first + index, rows: 1, columns: 1 },
      style: isInput ? 'header' : 'outputHeader',
      align: 'left',
      columnWidth: Math.max(width, boldWidth(header) + FILTER_BUTTON_WIDTH),
    },
    {
      area: { row: row + 1, column: first + index, rows, columns: 1 },
      style: isInput ? 'input' : 'output',
      ...look,
    },
  ]);
}

/** Cells hold doubles. Each of these is only shown there; nothing is calculated from it. */
export function priceCell(priceCents: number): number {
  return Number(priceText(priceCents));
}

export function amountCell(amount: Money): number {
  return Number(moneyText(amount));
}

/** `7`, `7 to 10` or `Peak`: what `readHours` reads back. */
export function hoursCell(hours: BidHours): string | number | null {
  if (hours.product) return capitalised(hours.product);
  return isBlock(hours) ? hoursLabel(hours).replace('hours ', '') : (hours.hour ?? null);
}
