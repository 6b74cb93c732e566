import type { ApiRight } from '../../../shared/api/rights';
import { marketDay, monthLabel } from '../../../shared/calendar/market-time';
import { withThousands } from '../../../shared/units/quantities';

export function paidText({ isPaid, paidUntil, startsAt }: ApiRight): string {
  if (isPaid) return 'Paid';
  return paidUntil === startsAt
    ? 'Promised'
    : `Paid through ${monthLabel(marketDay(Date.parse(paidUntil) - 1))}`;
}

/** `2.00 EUR/MWh`, or `0.00 to 9.00 EUR/MWh` where the hours differ. */
export function pricesText({ prices, priceUnit }: ApiRight): string {
  const sorted = prices.toSorted((first, second) => Number(first) - Number(second)).map(withThousands);
  return `${[...new Set([sorted[0], sorted.at(-1)])].join(' to ')} ${priceUnit}`;
}
