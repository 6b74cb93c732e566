import { periodsOf, type Bid } from '../auction/bid';
import { readBid, type BidCells } from '../auction/read-bid';
import type { Specification } from '../auction/specification';
import { priceText, priceTextToCents, withThousands } from '../units/quantities';
import { bidLabel, counted, priceSpan } from '../wording';
import { hoursInPrice } from './limits';

/** The clearing prices of the latest auctions of the same kind. */
export interface PastPrices {
  readonly auctionCount: number;
  readonly lowest: string;
  readonly highest: string;
}

/** A bid that may not be what was meant. It never stops a submission. */
export interface Slip {
  /** The bid's place in the ladder, from 0. */
  readonly index: number;
  readonly kind: 'swapped' | 'far-above' | 'far-below';
  readonly message: string;
}

// Winners pay the clearing price, so sound bids lie well above it. A slipped decimal mark is a factor of ten.
const FAR_FACTOR = 3;
// Where nothing was congested lately, any price would be many times the highest.
const FAR_CENTS_PER_MWH = 200;

interface Yardstick {
  isFarAbove(bid: Bid): boolean;
  isFarBelow(bid: Bid): boolean;
  readonly text: string;
}

function yardstick(specification: Specification, past: PastPrices): Yardstick {
  const [lowest, highest] = [priceTextToCents(past.lowest), priceTextToCents(past.highest)];
  const top = Math.max(highest * FAR_FACTOR, highest + FAR_CENTS_PER_MWH * hoursInPrice(specification));
  const auctions = past.auctionCount === 1 ? 'auction' : counted(past.auctionCount, 'auction');
  return {
    isFarAbove: ({ priceCents }) => priceCents > top,
    isFarBelow: ({ priceCents }) => priceCents * FAR_FACTOR < lowest,
    text: `The last ${auctions} of this kind cleared at ${priceSpan(specification, [lowest, highest])}`,
  };
}

function isAboveOffer(specification: Specification, bid: Bid): boolean {
  const { offerStatus, offeredMw } = specification;
  return (
    offerStatus !== 'none' &&
    periodsOf(specification, bid).some((period) => bid.mw > (offeredMw[period] ?? 0))
  );
}

/** Rows with faults are looked at too: "2.5 MW at 40" should be swapped, not rounded. */
export function findSlips(
  specification: Specification,
  rows: readonly BidCells[],
  past: PastPrices | null,
): Slip[] {
  const usual = past && yardstick(specification, past);
  const readings = rows.map((cells) => ({ cells, ...readBid(cells) }));
  const isOdd = (bid: Bid): boolean => usual?.isFarAbove(bid) === true || isAboveOffer(specification, bid);
  // A ladder's lower steps are meant to be bargains, so only the best bid of a period can be too low.
  const bestCents = new Map<number, number>();
  for (const { bid } of readings) {
    if (!bid) continue;
    for (const period of periodsOf(specification, bid))
      bestCents.set(period, Math.max(bestCents.get(period) ?? 0, bid.priceCents));
  }
  const isBest = (bid: Bid): boolean =>
    periodsOf(specification, bid).every((period) => bestCents.get(period) === bid.priceCents);

  return readings.flatMap(({ cells, bid, faults }, index): Slip | [] => {
    const isSuspect = bid ? isOdd(bid) : faults.some(({ code }) => code === 'mw-not-whole');
    const swapped = isSuspect && readBid({ ...cells, mw: cells.price, price: cells.mw }).bid;
    if (swapped && !isOdd(swapped))
      return {
        index,
        kind: 'swapped',
        message: `MW and price look swapped. Did you mean ${bidLabel(swapped)}?`,
      };
    if (!bid || !usual) return [];
    const price = withThousands(priceText(bid.priceCents));
    if (usual.isFarAbove(bid))
      return { index, kind: 'far-above', message: `${price} is far above past results. ${usual.text}.` };
    if (usual.isFarBelow(bid) && isBest(bid)) {
      const message = `${price} is your highest price, and far below past results. ${usual.text}.`;
      return { index, kind: 'far-below', message };
    }
    return [];
  });
}
