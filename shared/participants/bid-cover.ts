import type { Temporal } from 'temporal-polyfill';
import { periodsOf, type Bid } from '../auction/bid';
import type { LadderFault } from '../auction/ladder';
import type { Specification } from '../auction/specification';
import { marketInstant } from '../calendar/market-time';
import type { Rulebook } from '../rulebooks/rulebook';
import { costInCents, fromCents, type Money } from '../units/money';
import { coverOn, holdingsAfter, type Movement } from './cover-ledger';
import { isInScope, type AuctionKind, type BidCoverTerms } from './terms';
import { euros } from '../wording';

/** The terms under which bids in such an auction use cover, if they do. */
export function bidCoverFor(
  { participation: { bidCover } }: Rulebook,
  kind: AuctionKind,
): BidCoverTerms | null {
  return isInScope(bidCover?.scope, kind) ? bidCover : null;
}

/** Rounded half up to the cent. */
export function withVat(net: Money, vatPercent: string): Money {
  return net.plus(net.times(vatPercent).div(100)).toDecimalPlaces(2);
}

function bidCents(specification: Specification, bid: Bid): bigint {
  return costInCents(
    bid.priceCents,
    bid.mw,
    periodsOf(specification, bid).length * specification.billedHours,
  );
}

/** Price × MW × hours of each bid, net of VAT. */
export function ladderValue(specification: Specification, bids: readonly Bid[]): Money {
  return fromCents(bids.reduce((sum, bid) => sum + bidCents(specification, bid), 0n));
}

/** The cover that a ladder uses: its value, plus VAT on that. */
export function coverUsedBy(specification: Specification, bids: readonly Bid[], vatPercent: string): Money {
  return withVat(ladderValue(specification, bids), vatPercent);
}

/**
 * What all of a company's bids together may use, for an auction on this day, given all that it has ever won
 * in such auctions. Cover that came after the cut-off waits for the next day; cover that is asked back goes at once.
 */
export function coverForBids(
  terms: BidCoverTerms,
  auctionDay: Temporal.PlainDate,
  movements: readonly Movement[],
  won: Money,
): Money {
  const worth = (counted: readonly Movement[]): Money => {
    const held = holdingsAfter(counted);
    return coverOn(held, auctionDay.toString(), terms.guarantee).plus(held.settled);
  };
  const cutOff = marketInstant(auctionDay, terms.asOf);
  const [then, now] = [worth(movements.filter(({ at }) => at <= cutOff)), worth(movements)];
  return (then.lessThan(now) ? then : now).minus(won);
}

/** Takes the bids in turn. One that does not fit uses nothing, so a smaller one behind it may still fit. */
export function beyondCover(
  specification: Specification,
  bids: readonly Bid[],
  { free, vatPercent }: { readonly free: Money; readonly vatPercent: string },
): LadderFault[] {
  if (coverUsedBy(specification, bids, vatPercent).lessThanOrEqualTo(free)) return [];
  let taken = 0n;
  return bids.flatMap((bid, index): LadderFault[] => {
    const withBid = taken + bidCents(specification, bid);
    const missing = withVat(fromCents(withBid), vatPercent).minus(free);
    if (missing.lessThanOrEqualTo(0)) {
      taken = withBid;
      return [];
    }
    const message = `${euros(missing)} of cover is missing for this bid, VAT included. Lower it, or lower other bids`;
    return [{ index, code: 'beyond-cover', field: 'mw', message }];
  });
}
