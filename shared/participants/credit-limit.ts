import { worstCaseCost } from '../auction/amounts';
import { type Bid, periodsOf } from '../auction/bid';
import type { Specification } from '../auction/specification';
import { cost, type Money, NO_MONEY, sumMoney } from '../units/money';
import { euros } from '../wording';
import { withVat } from './bid-cover';
import { coverOn, type Holdings } from './cover-ledger';
import type { CreditLimitTerms } from './terms';

const atLeastNothing = (amount: Money): Money => (amount.isNegative() ? NO_MONEY : amount);

/** For a gate on this day. What the office owes the company is no collateral. */
export function creditLimit(
  { guarantee }: CreditLimitTerms,
  held: Holdings,
  day: string,
  owed: Money,
): Money {
  return atLeastNothing(coverOn(held, day, guarantee).minus(atLeastNothing(owed)));
}

/** What a ladder takes of the limit: the most that it could cost, with VAT. */
export function creditUsedBy(specification: Specification, bids: readonly Bid[], vatPercent: string): Money {
  return withVat(worstCaseCost(specification, bids), vatPercent);
}

export interface CreditLadder {
  readonly specification: Specification;
  /** With `null` in the place of a bid that is invalid anyway. */
  readonly bids: readonly (Bid | null)[];
}

export interface Credit {
  readonly limit: Money;
  readonly vatPercent: string;
}

function droppedText({ limit }: Credit, couldCost: Money, auctions: number): string {
  const where = auctions > 1 ? ` in the ${auctions} auctions of this gate` : '';
  return `Dropped for the credit limit of ${euros(limit)}. With the bids ahead of it${where}, it could have cost ${euros(couldCost)}, VAT included. The lowest prices go first`;
}

/**
 * For each of one company's ladders that close together, why bids are dropped, by their place in it. They go from the
 * lowest price up until the rest fits; among equal prices, those of the later ladder and row first.
 */
export function dropForCredit(ladders: readonly CreditLadder[], credit: Credit): Map<number, string>[] {
  const worst = ladders.map(({ specification, bids }) =>
    worstCaseCost(
      specification,
      bids.filter((bid) => bid !== null),
    ),
  );
  if (withVat(sumMoney(worst), credit.vatPercent).lessThanOrEqualTo(credit.limit))
    return ladders.map(() => new Map<number, string>());
  const books = ladders.map(({ specification, bids }) => ({
    specification,
    bids,
    periods: specification.offeredMw.map(() => ({ mw: 0, worst: NO_MONEY })),
    dropped: new Map<number, string>(),
  }));
  const bestFirst = books
    .flatMap((book) => book.bids.flatMap((bid, index) => (bid ? { book, bid, index } : [])))
    .sort((first, second) => second.bid.priceCents - first.bid.priceCents);
  // A further bid never lowers the worst case, so taking bids from the top finds the same cut in one pass.
  let net = NO_MONEY;
  for (const { book, bid, index } of bestFirst) {
    for (const period of periodsOf(book.specification, bid).flatMap((each) => book.periods[each] ?? [])) {
      period.mw += bid.mw;
      const amount = cost(bid.priceCents, period.mw, book.specification.billedHours);
      if (amount.lessThanOrEqualTo(period.worst)) continue;
      net = net.plus(amount).minus(period.worst);
      period.worst = amount;
    }
    const couldCost = withVat(net, credit.vatPercent);
    if (couldCost.greaterThan(credit.limit))
      book.dropped.set(index, droppedText(credit, couldCost, ladders.length));
  }
  return books.map(({ dropped }) => dropped);
}

export const CREDIT_REMEDY =
  'At the gate, bids are dropped from the lowest price up until the rest fits. Lower your bids, or have the office book more collateral or a payment before then.';

/** `used` is by all the company's ladders that have no result yet. */
export function creditWarning(limit: Money, used: Money): string | undefined {
  if (used.lessThanOrEqualTo(limit)) return undefined;
  return `Your bids could cost ${euros(used)} with VAT, which is ${euros(used.minus(limit))} above your credit limit of ${euros(limit)}. ${CREDIT_REMEDY}`;
}
