import { moneyText, money, sumMoney } from '../units/money';

/** What a line says of itself. One from another system may give no more than its amount. */
export interface Figures {
  readonly mw: number | null;
  readonly hours: number | null;
  /** Negative in a credit. */
  readonly quantity: number | null;
  readonly price: string | null;
  /** Net of VAT, with two decimals. */
  readonly amount: string;
}

export interface Line extends Figures {
  readonly text: string;
  /** What it is for, such as one month of one right. Only lines with one subject are compared. */
  readonly subject: string;
  /** Its first hour, which tells it from others of its subject. */
  readonly from: string | null;
}

export interface InvoicedLine extends Line {
  /** Why it cannot be recomputed from the participant's rights, if so. */
  readonly whyUnchecked?: string;
}

/** What is most often overlooked in a line's month. */
export interface Traps {
  /** What a change of the clocks adds to its quantity, and on which day. */
  readonly clockChange?: { readonly mwh: number; readonly day: string };
  readonly maintenanceMwh?: number;
  readonly curtailedMwh?: number;
}

export interface ExpectedLine extends Line {
  /** Of its subject as a whole. */
  readonly title: string;
  readonly auctionId: string | null;
  readonly month: string;
  readonly unit: string;
  readonly isVatExempt: boolean;
  /** Today's. `null` while the office has set no rate. */
  readonly vatPercent: string | null;
  /** After this day, it is missing if no invoice has it. `null` where the office is known to have invoiced it. */
  readonly invoiceBy: string | null;
  readonly traps: Traps;
}

export function amountOf(lines: readonly Pick<Figures, 'amount'>[]): string {
  return moneyText(sumMoney(lines.map(({ amount }) => money(amount))));
}

/** Several lines as one, to hold against an invoice that gives only their sum. */
export function merged(first: ExpectedLine, lines: readonly ExpectedLine[]): ExpectedLine {
  const isCommon = (key: 'price' | 'mw' | 'unit' | 'traps'): boolean =>
    lines.every((line) => line[key] === first[key]);
  const sum = (key: 'quantity' | 'hours'): number | null =>
    lines.some((line) => line[key] === null) ? null : lines.reduce((sum, line) => sum + (line[key] ?? 0), 0);
  return {
    ...first,
    text: first.title,
    mw: isCommon('mw') ? first.mw : null,
    hours: isCommon('mw') ? sum('hours') : null,
    quantity: isCommon('unit') ? sum('quantity') : null,
    price: isCommon('price') ? first.price : null,
    amount: amountOf(lines),
    traps: isCommon('traps') ? first.traps : {},
  };
}
