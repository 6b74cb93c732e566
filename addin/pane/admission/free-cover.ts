import type { Auction } from '../../../shared/api/auctions';
import type { Eligibility } from '../../../shared/api/cover';
import type { Bid } from '../../../shared/auction/bid';
import { specify } from '../../../shared/auction/specification';
import { groupBy } from '../../../shared/group-by';
import { coverUsedBy } from '../../../shared/participants/bid-cover';
import { creditUsedBy } from '../../../shared/participants/credit-limit';
import { money, sumMoney, type Money } from '../../../shared/units/money';

export interface PlannedLadder {
  readonly auction: Auction;
  readonly bids: readonly Bid[];
}

export type CoveredLadder = PlannedLadder & { readonly cover: NonNullable<Eligibility['cover']> };

export interface FreeCover {
  readonly office: string;
  readonly isCreditLimit: boolean;
  readonly asOf: number;
  readonly before: Money;
  /** Negative if cover is missing. */
  readonly after: Money;
}

/** For each office and kind of limit, what is free now, and once these ladders have replaced those in force in their auctions. */
export function freeCover(ladders: readonly CoveredLadder[]): FreeCover[] {
  const accounts = groupBy(ladders, ({ cover }) => `${cover.officeId} ${String(cover.isCreditLimit)}`);
  return [...accounts.values()].map((planned) => {
    // Auctions on different days may have different limits. All the ladders fit only within the lowest.
    const { auction, cover } = planned.reduce((lowest, next) =>
      money(next.cover.limit).lessThan(lowest.cover.limit) ? next : lowest,
    );
    const kept = cover.uses.filter(
      ({ auctionId }) => !planned.some((ladder) => ladder.auction.id === auctionId),
    );
    const left = (uses: typeof kept): Money =>
      money(cover.limit).minus(sumMoney(uses.map(({ amount }) => money(amount))));
    const usedBy = cover.isCreditLimit ? creditUsedBy : coverUsedBy;
    const used = planned.map((ladder) => usedBy(specify(ladder.auction), ladder.bids, cover.vatPercent));
    return {
      office: auction.office,
      isCreditLimit: cover.isCreditLimit === true,
      asOf: Date.parse(cover.asOf),
      before: left(cover.uses),
      after: left(kept).minus(sumMoney(used)),
    };
  });
}
