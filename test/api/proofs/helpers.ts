import { type Market, START } from '../../support/server';

export const MINUTE = 60_000;
export const bid = (mw: number, price: string) => ({ mw, price });

/** As one who owns the database and has turned its triggers off. */
export async function tamper(market: Market, statement: string) {
  await market.sql(`SET session_replication_role = replica; ${statement}`);
}

export async function publishWithCurve(market: Market, changes: Parameters<Market['publish']>[0] = {}) {
  const auctionId = await market.publish(changes);
  await market.sql(`UPDATE "Auction" SET terms = terms || '{"publishesCurve": true}' WHERE id = $1`, [
    auctionId,
  ]);
  return auctionId;
}

/** Of 100 MW, the trader wins 30 at 9.00 and then 60 at 5.00, just ahead of the rival, who gets the last 10. */
export async function closeRace(market: Market, hasCurve: boolean) {
  const auctionId = await (hasCurve ? publishWithCurve(market) : market.publish());
  await market.trader.submit(auctionId, [bid(60, '5.00')]);
  market.clock.time = START + MINUTE;
  const rivals = await market.rival.submit(auctionId, [bid(50, '5.00')]);
  market.clock.time = START + 2 * MINUTE;
  const receipt = await market.trader.submit(auctionId, [bid(30, '9.00'), bid(60, '5.00')], 1);
  const of = (code: 'A' | 'B') =>
    `"auctionId" = '${auctionId}' AND "companyId" = '${market.companies[code].id}'`;
  return { auctionId, receipt, rivals, traders: of('A'), theRivals: of('B') };
}
