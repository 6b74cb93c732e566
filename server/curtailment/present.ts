import type { CurtailmentTotals, RightCompensation } from '../../shared/api/curtailment';
import { auctionTitle, directionLabel } from '../../shared/auction/title';
import type { CompensationLine, Totals } from '../../shared/curtailment/compensation';
import { startOf } from '../../shared/rights/hours';
import { cost, moneyText } from '../../shared/units/money';
import { priceText } from '../../shared/units/quantities';
import { readAuction } from '../auctions/auction';
import { instantText } from '../platform/clock';
import type { Queries } from '../platform/database/database';

export function presentTotals({ mwh, paidOut, offInvoice, unpricedMwh }: Totals): CurtailmentTotals {
  return { mwh, paidOut: moneyText(paidOut), offInvoice: moneyText(offInvoice), unpricedMwh };
}

export function amountOf({ priceCents, mwh }: CompensationLine): string {
  return moneyText(cost(priceCents, mwh, 1));
}

/** Looks the rights up at once, and presents a line of any of them. */
export async function linePresenter(
  queries: Queries,
  rightIds: readonly string[],
): Promise<(rightId: string, line: CompensationLine) => RightCompensation> {
  const rights = await queries.right.findMany({
    where: { id: { in: [...new Set(rightIds)] } },
    select: { id: true, class: true, direction: true, sourceId: true, auction: true },
  });
  const facts = new Map(
    rights.map(({ id, auction, direction, sourceId, ...right }) => {
      const origin = auction ? auctionTitle(readAuction(auction)) : `${directionLabel(direction)} intraday`;
      return [id, { class: right.class, title: sourceId ? `${origin}, by transfer` : origin }];
    }),
  );
  return (rightId, line) => {
    const right = facts.get(rightId);
    if (!right) throw new Error(`There is no right ${rightId}`);
    return {
      rightId,
      ...right,
      from: instantText(startOf(line.from)),
      to: instantText(startOf(line.to)),
      mwh: line.mwh,
      price: priceText(line.priceCents),
      amount: amountOf(line),
      settlement: line.settlement,
    };
  };
}
