import { periodsOf, type Bid } from '../auction/bid';
import { carryOver } from '../auction/carry-over';
import type { Specification } from '../auction/specification';
import { directionLabel } from '../auction/title';
import type { Delivery, Horizon } from '../calendar/delivery';
import { marketHours } from '../calendar/market-time';
import type { Product } from '../calendar/products';
import { counted } from '../wording';

/** A company has at most one standing ladder for each. */
export interface AuctionKind {
  readonly direction: string;
  readonly horizon: Horizon;
  readonly product: Product;
}

/** `AT → SI daily` or `AT → SI monthly peak`. */
export function kindTitle({ direction, horizon, product }: AuctionKind): string {
  return `${directionLabel(direction)} ${horizon}${horizon === 'daily' ? '' : ` ${product}`}`;
}

export function isSameKind(first: AuctionKind, second: AuctionKind): boolean {
  return kindTitle(first) === kindTitle(second);
}

/** The idempotency key of a version that comes from a standing ladder. No request's key can hold a space. */
export function standingKey(auctionId: string, version: number): string {
  return `standing ${auctionId} ${version}`;
}

export function isFromStanding(version: { readonly idempotencyKey: string } | null | undefined): boolean {
  return version?.idempotencyKey.startsWith('standing ') ?? false;
}

export interface Fitted {
  readonly bids: readonly Bid[];
  /** Whole sentences on what differs from the ladder as it was written. */
  readonly remarks: readonly string[];
}

function clockRemarks(from: Delivery, to: Specification): string[] {
  if (!to.isHourly) return [];
  const [written, hours] = [marketHours(from.firstDay).length, to.offeredMw.length];
  if (written === hours) return [];
  if (hours === 23) return ['The day has no 02:00, so any bids for it are left out.'];
  if (written === 23)
    return ['The ladder was written for a day without 02:00, so it has no hourly bids for it.'];
  return hours === 25
    ? ['The day has 02:00 twice, so any bids for it are made twice.']
    : ['The ladder was written for a day with 02:00 twice, and only the first counts.'];
}

/** A standing ladder for the hours of one auction. No MW and no price is ever changed. */
export function fitStanding(bids: readonly Bid[], from: Delivery, to: Specification): Fitted {
  const carried = carryOver(bids, from, to.delivery);
  // Such as a peak block on a Sunday.
  const fitting = carried.filter((bid) => bid.product === undefined || periodsOf(to, bid).length > 0);
  const idle = carried.length - fitting.length;
  return {
    bids: fitting,
    remarks: [
      ...clockRemarks(from, to),
      ...(idle > 0 ? [`The day has no hours for ${counted(idle, 'block bid')}, left out.`] : []),
    ],
  };
}
