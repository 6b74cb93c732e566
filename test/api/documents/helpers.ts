import { type ApiBid, fromApiBid } from '../../../shared/api/ladders';
import { specify } from '../../../shared/auction/specification';
import { readAreaEic } from '../../../shared/entsoe/areas';
import { type BidHeading, writeBidDocument } from '../../../shared/entsoe/write-bids';
import type { Market } from '../../support/server';

/** Company A's bids for an auction, named after it. */
export async function bidDocument(
  market: Market,
  auctionId: string,
  bids: ApiBid[],
  changes: Partial<BidHeading> = {},
) {
  const auction = await market.anyone.call('getAuction', { auctionId });
  const [outArea, inArea] = auction.direction.split('-').map((area) => readAreaEic('', area));
  const heading = {
    version: '7:1',
    id: auctionId,
    revision: 1,
    createdAt: 0,
    auctionId,
    outArea: outArea!,
    inArea: inArea!,
  } as const;
  const parties = { traderEic: market.companies.A.eic, officeEic: market.companies.OFFICE.eic };
  return writeBidDocument({ ...heading, ...parties, ...changes }, specify(auction), bids.map(fromApiBid));
}
