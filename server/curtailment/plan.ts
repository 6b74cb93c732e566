import { createHash } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import type { CurtailmentOrder } from '../../shared/api/curtailment';
import { at } from '../../shared/at';
import { isPaidBySpread } from '../../shared/curtailment/compensation';
import { curtail, type Holding, type Limits } from '../../shared/curtailment/cut';
import { limitsOf, periodFaults, readPeriods, spanOfPeriods } from '../../shared/curtailment/periods';
import type { CurtailmentTerms } from '../../shared/curtailment/terms';
import type { Span } from '../../shared/rights/hours';
import type { Hourly } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { requireOperatorOn } from '../access/borders';
import type { StoredAuction } from '../auctions/auction';
import { findBorder } from '../borders/border';
import { instantText } from '../platform/clock';
import type { Queries } from '../platform/database/database';
import { invalidRequest } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';
import { findRights, type HeldRight, overlapping } from '../rights/ledger';
import { loadPricing, type Pricing } from '../spreads/pricing';
import { offeredIn } from './offers';

/** An order that its operator may give, with its times in UTC. */
export interface Order extends CurtailmentOrder {
  border: Border;
  terms: CurtailmentTerms;
}

export interface Plan {
  span: Span;
  limits: Limits;
  rights: { right: HeldRight; cut: Hourly }[];
  offers: { auction: StoredAuction; held: Hourly; cut: Hourly }[];
  /** Where it pays the spread. */
  pricing: Pricing | null;
  fingerprint: string;
}

export async function readOrder(queries: Queries, user: User, order: CurtailmentOrder): Promise<Order> {
  const direction = order.direction.toUpperCase();
  const border = await findBorder(queries, borderOf(direction));
  requireOperatorOn(user, border);
  const periods = readPeriods(order.periods).map(({ from, to, remainingMw }) => ({
    from: instantText(from),
    to: instantText(to),
    remainingMw,
  }));
  const terms = readRulebook(border.rulebook).curtailment;
  return { direction, periods, isForceMajeure: order.isForceMajeure, cause: order.cause, border, terms };
}

export function orderText({ direction, periods, isForceMajeure, cause }: Order): string {
  return JSON.stringify([direction, periods, isForceMajeure, cause]);
}

/** The hours from the order's first to its last, if they can be curtailed now. */
export function requireCurtailable(order: Order, now: number): Span {
  const periods = readPeriods(order.periods);
  const faults = periodFaults(periods, now);
  if (faults.length === 0) return spanOfPeriods(periods);
  throw invalidRequest(
    faults.map(({ index, field, message }) => ({ field: `periods[${index}].${field}`, message })),
  );
}

/** What the order would cut now. `auctions` are those whose offers go first. */
export async function planCurtailment(
  queries: Queries,
  order: Order,
  span: Span,
  auctions: readonly StoredAuction[],
): Promise<Plan> {
  const { direction } = order;
  const limits = limitsOf(span, readPeriods(order.periods));
  // Only the curtailed hours count, so that a change in the hours between two periods outdates no preview.
  const gaps = limits.flatMap((limitMw, index) => (limitMw === null ? index : []));
  const isInvolved = ({ held }: { held: Hourly }): boolean => {
    for (const index of gaps) held[index] = 0;
    return held.some((mw) => mw > 0);
  };
  const rights = (await findRights(queries, span, { direction })).filter(isInvolved);
  const offers = auctions.map((auction) => ({ auction, held: offeredIn(auction, span) })).filter(isInvolved);
  const offered = offers.map(({ auction, held }): Holding => ({
    holderId: auction.id,
    class: 'offered',
    held,
  }));
  const cuts = curtail([...rights, ...offered], limits, order.terms);
  const pricing = isPaidBySpread(order) ? await loadPricing(queries, direction, span) : null;

  // With the count, an order that is given a second time is never taken for a repeat of the first.
  const earlier = await queries.curtailment.count({ where: { direction, ...overlapping(span) } });
  const hash = createHash('sha256').update(`${earlier} ${orderText(order)}`);
  for (const { id, paidUntilHour, held } of rights)
    hash.update(`${id} ${Math.min(Math.max(paidUntilHour, span.from), span.to)}`).update(held);
  for (const { auction, held } of offers) hash.update(auction.id).update(held);
  if (pricing) hash.update(JSON.stringify([[...pricing.spreads], pricing.caps]));
  return {
    span,
    pricing,
    limits,
    rights: rights.map((right, index) => ({ right, cut: at(cuts, index) })),
    offers: offers.map((offer, index) => ({ ...offer, cut: at(cuts, rights.length + index) })),
    fingerprint: hash.digest('hex'),
  };
}
