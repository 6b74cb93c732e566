import { at } from '../at';
import type { Bid, BookBid } from '../auction/bid';
import { PRODUCTS, type Product } from '../calendar/products';
import type { Cents, Mw } from '../units/quantities';

/** A curve in columns, at 11 bytes a bid: a year of daily auctions has a million. Saved histories hold this form. */
export interface PackedBids {
  readonly mw: Int32Array;
  readonly pricesCents: Int32Array;
  /** 0 where a bid names none. */
  readonly hours: Uint8Array;
  readonly lastHours: Uint8Array;
  /** 1 for all or nothing, 2 for the trader's own, and from 4 on the product of a block. */
  readonly flags: Uint8Array;
}

export interface PastAuction {
  readonly direction: string;
  readonly delivery: string;
  readonly product: Product;
  /** One for each period. */
  readonly offeredMw: readonly number[];
  /** Whether the offer is not published, and is taken to be what was awarded. */
  readonly isOfferInferred: boolean;
  /** In their order of receipt, or in merit order. */
  readonly bids: PackedBids;
}

export interface PastBid extends Bid {
  readonly isOwn?: boolean;
}

/** As an office publishes it. */
export interface CurveBid extends PastBid {
  readonly awardedMw?: number | undefined;
}

const [ALL_OR_NOTHING, OWN, PRODUCT_SHIFT] = [1, 2, 2];

export function packBids(bids: readonly PastBid[]): PackedBids {
  const flagsOf = ({ allOrNothing, isOwn, product }: PastBid): number =>
    (allOrNothing ? ALL_OR_NOTHING : 0) |
    (isOwn ? OWN : 0) |
    (product ? (PRODUCTS.indexOf(product) + 1) << PRODUCT_SHIFT : 0);
  return {
    mw: Int32Array.from(bids, ({ mw }) => mw),
    pricesCents: Int32Array.from(bids, ({ priceCents }) => priceCents),
    hours: Uint8Array.from(bids, ({ hour = 0 }) => hour),
    lastHours: Uint8Array.from(bids, ({ lastHour = 0 }) => lastHour),
    flags: Uint8Array.from(bids, flagsOf),
  };
}

// Made once, since every auction needs the same names.
const anonymous: string[] = [];

/** All but the trader's own. A curve is anonymous, so each bid is a bidder of its own. */
export function rivalsOf({ mw, pricesCents, hours, lastHours, flags }: PackedBids): BookBid[] {
  const rivals: BookBid[] = [];
  for (let place = 0; place < mw.length; place++) {
    const own = flags[place] ?? 0;
    if (own & OWN) continue;
    const [hour = 0, lastHour = 0, product] = [hours[place], lastHours[place], own >> PRODUCT_SHIFT];
    rivals.push({
      participant: (anonymous[place] ??= `#${place}`),
      mw: (mw[place] ?? 0) as Mw,
      priceCents: (pricesCents[place] ?? 0) as Cents,
      hour: hour === 0 ? undefined : hour,
      lastHour: lastHour === 0 ? undefined : lastHour,
      product: product === 0 ? undefined : at(PRODUCTS, product - 1),
      allOrNothing: (own & ALL_OR_NOTHING) !== 0,
    });
  }
  return rivals;
}
