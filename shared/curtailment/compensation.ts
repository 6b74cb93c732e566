import type { Span } from '../rights/hours';
import { isPaidAt, priceAt, type RightFacts } from '../rights/right';
import { money, type Money } from '../units/money';
import type { CurtailmentTerms } from './terms';

/** Those of MWh that are paid the day-ahead spread. The last has no price yet, which is not a price of 0. */
export const BY_SPREAD = ['spread', 'spread-capped', 'awaits-spread'] as const;

/** What curtailed MWh are paid, and how. The last three are nil. */
export const SETTLEMENTS = [
  'paid-out',
  'off-invoice',
  'price-repaid',
  ...BY_SPREAD,
  'force-majeure',
  'not-compensated',
  'auction-cancelled',
] as const;
export type Settlement = (typeof SETTLEMENTS)[number];

export interface Cause {
  readonly terms: CurtailmentTerms;
  readonly isForceMajeure: boolean;
}

/** Curtailed MWh of one right that have one price and are settled in one way. Its span is their extent. */
export interface CompensationLine extends Span {
  readonly mwh: number;
  /** For each MWh: the right's auction price or the spread, or 0 where nothing is owed. */
  readonly priceCents: number;
  readonly settlement: Settlement;
}

export interface Totals {
  readonly mwh: number;
  readonly paidOut: Money;
  readonly offInvoice: Money;
  /** Those that wait for their spread, if any do. They are in neither amount. */
  readonly unpricedMwh?: number;
}

export function nilSettlement({ terms, isForceMajeure }: Cause): Settlement | null {
  if (!terms.compensates) return 'not-compensated';
  return isForceMajeure && !terms.repaysForceMajeure ? 'force-majeure' : null;
}

export function isPaidBySpread(cause: Cause): boolean {
  return cause.terms.paysSpread === true && !cause.isForceMajeure && !nilSettlement(cause);
}

/** `cut` begins at the hour `from`. A right with a price for each hour gets a line for each, and so does one
 * that is paid the spread: `priceBySpread` prices those. */
export function compensationLines(
  cause: Cause,
  right: RightFacts,
  from: number,
  cut: ArrayLike<number>,
): CompensationLine[] {
  const nil = nilSettlement(cause);
  const own = isPaidBySpread(cause) ? 'awaits-spread' : cause.isForceMajeure ? 'price-repaid' : null;
  const lines: { -readonly [Key in keyof CompensationLine]: CompensationLine[Key] }[] = [];
  for (let index = 0; index < cut.length; index++) {
    const mwh = cut[index] ?? 0;
    if (mwh === 0) continue;
    const hour = from + index;
    const settlement = nil ?? own ?? (isPaidAt(right, hour) ? 'paid-out' : 'off-invoice');
    const last = lines.at(-1);
    if (settlement === 'awaits-spread') {
      lines.push({ from: hour, to: hour + 1, mwh, priceCents: 0, settlement });
    } else if (last?.settlement === settlement && right.pricesCents.length === 1) {
      last.to = hour + 1;
      last.mwh += mwh;
    } else {
      lines.push({ from: hour, to: hour + 1, mwh, priceCents: nil ? 0 : priceAt(right, hour), settlement });
    }
  }
  return lines;
}

type Priced = Pick<CompensationLine, 'mwh' | 'priceCents' | 'settlement'>;

/** In whole cents, which is as exact as decimals and much quicker over a week of hourly lines. */
export function totalsOf(lines: readonly Priced[]): Totals {
  const amount = (isOffInvoice: boolean): Money => {
    let cents = 0n;
    for (const { mwh, priceCents, settlement } of lines)
      if ((settlement === 'off-invoice') === isOffInvoice) cents += BigInt(mwh) * BigInt(priceCents);
    return money(`${cents}e-2`);
  };
  const unpricedMwh = lines.reduce(
    (sum, line) => sum + (line.settlement === 'awaits-spread' ? line.mwh : 0),
    0,
  );
  return {
    ...(unpricedMwh > 0 && { unpricedMwh }),
    mwh: lines.reduce((sum, { mwh }) => sum + mwh, 0),
    paidOut: amount(false),
    offInvoice: amount(true),
  };
}

/** How a line is settled or, where its amount is nil, why. */
export function settlementText({ settlement, priceCents }: Omit<Priced, 'mwh'>): string {
  if (settlement === 'force-majeure') return 'Nil: force majeure';
  if (settlement === 'not-compensated') return 'Nil: the rules name no compensation';
  if (settlement === 'auction-cancelled') return 'Nil: its auction was cancelled';
  if (settlement === 'awaits-spread') return 'Waits for the day-ahead spread';
  if (settlement === 'spread')
    return priceCents === 0 ? 'Nil: no positive spread' : 'Paid the day-ahead spread';
  if (settlement === 'spread-capped')
    return priceCents === 0 ? "Nil: the year's cap is used up" : "Spread, reduced to the year's cap";
  if (priceCents === 0) return 'Nil: the right cost nothing';
  if (settlement === 'price-repaid') return 'Force majeure: price repaid';
  return settlement === 'paid-out' ? 'To be paid' : 'To come off the invoice';
}
