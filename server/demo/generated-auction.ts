import type { User } from '../../shared/api/accounts';
import { specify } from '../../shared/auction/specification';
import { HOUR_MS } from '../../shared/calendar/market-time';
import type { StoredAuction } from '../auctions/auction';
import { auctionId, draftAuction } from '../auctions/new-auction';
import type { Submission } from '../ladders/version';
import { instantText } from '../platform/clock';
import { demoBorder } from './borders';
import { type Dice, diceFor } from './dice';
import { generatedLadder, generatedOffer } from './generated-bids';
import type { Slot } from './timetable';

/** Who takes part in the generated market. */
export interface Cast {
  officeId: string;
  operator: User;
  /** The newcomer's trader. Their company has a past, but no bids in what is open. */
  newcomer: User;
  rivals: readonly User[];
}

export interface GeneratedAuction {
  auction: StoredAuction;
  submissions: Omit<Submission, 'arrival'>[];
}

const BIDDING_MS = 20 * HOUR_MS;
const DAILY_BIDDERS = 4;

export function idOf({ series, delivery }: Slot): string {
  return auctionId(series.direction, delivery.text, series.product);
}

function biddersIn(
  { series, closesAt }: Slot,
  { rivals, newcomer }: Cast,
  now: number,
  dice: Dice,
): readonly User[] {
  if (closesAt > now) return rivals;
  if (series.horizon !== 'daily') return [...rivals, newcomer];
  // Not everyone bids every day, which also keeps the first start short.
  const first = dice.whole(0, rivals.length - 1);
  const inTurn = [...rivals.slice(first), ...rivals.slice(0, first)];
  return [...(dice.chance(0.7) ? [newcomer] : []), ...inTurn].slice(0, DAILY_BIDDERS);
}

/** A published auction with the ladders that have come in by now. Its id seeds all its figures. */
export function generateAuction(slot: Slot, cast: Cast, now: number): GeneratedAuction {
  const { series, delivery, closesAt } = slot;
  const id = idOf(slot);
  const dice = diceFor(id);
  const opensAt = Math.min(closesAt - BIDDING_MS, now - HOUR_MS);
  const input = {
    ...series,
    delivery: delivery.text,
    offeredMw: generatedOffer(slot, dice),
    closesAt: instantText(closesAt),
    publishesCurve: true,
  };
  const auction: StoredAuction = {
    ...draftAuction(input, demoBorder(series, cast.officeId), opensAt),
    state: 'published',
  };
  const bidders = biddersIn(slot, cast, now, dice);
  const market = {
    specification: specify(auction),
    priceCents: series.usualPriceCents * dice.between(0.9, 1.1),
    appetite: dice.between(1.65, 2.1) / bidders.length,
  };

  const submissions = bidders.map((user) => {
    const own = diceFor(`${id} ${user.company.eic}`);
    const receivedAt = own.whole(opensAt, Math.min(closesAt, now) - 1);
    return {
      auction,
      companyId: user.company.id,
      user,
      bids: generatedLadder(market, own),
      idempotencyKey: `generated-${id}`,
      receivedAt,
    };
  });
  return { auction, submissions };
}
