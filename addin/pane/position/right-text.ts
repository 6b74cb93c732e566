import type { ApiRight } from '../../../shared/api/rights';
import { marketDay, monthLabel } from '../../../shared/calendar/market-time';
import { isLongTerm } from '../../../shared/rights/ledger';
import { withThousands } from '../../../shared/units/quantities';

export function paidText({ isPaid, isSecured, paidUntil, startsAt }: ApiRight): string {
  if (isPaid) return 'Paid';
  if (isSecured && paidUntil === startsAt) return 'Secured by collateral';
  return paidUntil === startsAt
    ? 'Promised'
    : `Paid through ${monthLabel(marketDay(Date.parse(paidUntil) - 1))}`;
}

/** `10 MW at 2.00 EUR/MWh`, or `Up to 10 MW at 0.00 to 9.00 EUR/MWh` where the hours differ. */
export function sizeText({ openingMw, prices, priceUnit, ...right }: ApiRight): string {
  const sorted = prices.toSorted((first, second) => Number(first) - Number(second)).map(withThousands);
  const price = [...new Set([sorted[0], sorted.at(-1)])].join(' to ');
  const isSteady = isLongTerm(right.class) && !right.isTransferred;
  return `${isSteady ? '' : 'Up to '}${withThousands(openingMw)} MW at ${price} ${priceUnit}`;
}
