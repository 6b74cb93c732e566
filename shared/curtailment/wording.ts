import { clockLabel, timeLabel } from '../calendar/market-time';
import { startOf, type Span } from '../rights/hours';
import { money, type Money } from '../units/money';
import { withThousands } from '../units/quantities';
import { euros } from '../wording';
import type { Totals } from './compensation';

/** `Mon 1 Mar 2027, 08:00 CET to 12:00 CET`. The day is named again only if it is another. */
export function spanLabel({ from, to }: Span): string {
  const [start, end] = [timeLabel(startOf(from)), timeLabel(startOf(to))];
  const isOneDay = start.split(',')[0] === end.split(',')[0];
  return `${start} to ${isOneDay ? clockLabel(startOf(to)) : end}`;
}

export function energyLabel(mwh: number): string {
  return `${withThousands(mwh)} MWh`;
}

/** What a holder gets, as a sentence without its full stop; `null` if that is nothing. */
export function owedText({ paidOut, offInvoice, unpricedMwh }: Omit<Totals, 'mwh'>): string | null {
  const parts = [
    ...(unpricedMwh
      ? [`${energyLabel(unpricedMwh)} will be paid the day-ahead spread once it is known`]
      : []),
    ...(paidOut.isZero() ? [] : [`${euros(paidOut)} will be paid to you`]),
    ...(offInvoice.isZero() ? [] : [`${euros(offInvoice)} will be taken off your invoices`]),
  ];
  return parts.length > 0 ? `${parts.join(' and ')}, net of VAT` : null;
}

/** What a curtailment costs its TSO: what is paid out, and what is no longer invoiced. */
export function costOf({ paidOut, offInvoice }: Record<'paidOut' | 'offInvoice', string>): Money {
  return money(paidOut).plus(offInvoice);
}
