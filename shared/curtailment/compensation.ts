import { InputError } from '../input-error';
import type { Span } from '../rights/hours';
import { isPaidAt, priceAt, type RightFacts } from '../rights/right';
import type { Rulebook } from '../rulebooks/rulebook';
import { money, type Money } from '../units/money';
import type { CurtailmentTerms } from './terms';

/** What becomes of the price of curtailed MWh. All but the first two are nil. */
export const SETTLEMENTS = [
  'paid-out',
  'off-invoice',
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
  /** For each MWh: the right's auction price, or 0 where nothing is owed. */
  readonly priceCents: number;
  readonly settlement: Settlement;
}

export interface Totals {
  readonly mwh: number;
  readonly paidOut: Money;
  readonly offInvoice: Money;
}

export function curtailmentTerms({ id, curtailment }: Rulebook, field = 'rulebook'): CurtailmentTerms {
  if (curtailment) return curtailment;
  throw new InputError(field, `Tieline has no rules of curtailment for ${id}, so it cannot curtail under it`);
}

export function nilSettlement({ terms, isForceMajeure }: Cause): Settlement | null {
  if (!terms.compensates) return 'not-compensated';
  return isForceMajeure ? 'force-majeure' : null;
}

/** `cut` begins at the hour `from`. A right with a price for each hour gets a line for each. */
export function compensationLines(
  cause: Cause,
  right: RightFacts,
  from: number,
  cut: ArrayLike<number>,
): CompensationLine[] {
  const nil = nilSettlement(cause);
  const lines: { -readonly [Key in keyof CompensationLine]: CompensationLine[Key] }[] = [];
  for (let index = 0; index < cut.length; index++) {
    const mwh = cut[index] ?? 0;
    if (mwh === 0) continue;
    const hour = from + index;
    const settlement = nil ?? (isPaidAt(right, hour) ? 'paid-out' : 'off-invoice');
    const last = lines.at(-1);
    if (last?.settlement === settlement && right.pricesCents.length === 1) {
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
  const amount = (wanted: Settlement): Money => {
    let cents = 0n;
    for (const { mwh, priceCents, settlement } of lines)
      if (settlement === wanted) cents += BigInt(mwh) * BigInt(priceCents);
    return money(`${cents}e-2`);
  };
  return {
    mwh: lines.reduce((sum, { mwh }) => sum + mwh, 0),
    paidOut: amount('paid-out'),
    offInvoice: amount('off-invoice'),
  };
}

/** How a line is settled or, where its amount is nil, why. */
export function settlementText({ settlement, priceCents }: Omit<Priced, 'mwh'>): string {
  if (settlement === 'force-majeure') return 'Nil: force majeure';
  if (settlement === 'not-compensated') return 'Nil: the rules name no compensation';
  if (settlement === 'auction-cancelled') return 'Nil: its auction was cancelled';
  if (priceCents === 0) return 'Nil: the right cost nothing';
  return settlement === 'paid-out' ? 'To be paid' : 'To come off the invoice';
}
