import type { NewAuction } from '../../shared/api/auctions';
import type { ApiBid } from '../../shared/api/ladders';
import { iso, type Market, type UserName } from './server';

/**
 * Clears an auction a second from now on the test clock, and leaves the clock there. Each of these users' companies
 * wins the MW named, at this price. The rights are paid for unless `isPaid` is false. It returns the auction's id.
 */
export async function winRights(
  market: Market,
  auction: Pick<NewAuction, 'direction' | 'horizon' | 'delivery'> & Partial<NewAuction>,
  wins: Partial<Record<UserName, number>>,
  { price = '2.00', isPaid = true } = {},
) {
  const gate = market.clock.time + 1000;
  const offeredMw = [Object.values(wins).reduce((sum, mw) => sum + mw, 0)];
  const auctionId = await market.publish({ offeredMw, ...auction, closesAt: iso(gate) });
  const periods = (await market.anyone.call('getAuction', { auctionId })).offeredMw;
  const inEachPeriod = (bid: ApiBid) =>
    periods.map((_, period) => (auction.horizon === 'daily' ? { ...bid, hour: period + 1 } : bid));
  for (const [index, [name, mw]] of Object.entries(wins).entries()) {
    // One MW more than is offered, so that there is a price.
    const loser = index === 0 && price !== '0.00' ? inEachPeriod({ mw: 1, price: '0.01' }) : [];
    await market[name as UserName].submit(auctionId, [...inEachPeriod({ mw, price }), ...loser]);
  }
  market.clock.time = gate;
  await market.server.sweeper.sweep();
  if (isPaid)
    await market.sql(`UPDATE "Right" SET "paidUntilHour" = "endHour" WHERE "auctionId" = $1`, [auctionId]);
  return auctionId;
}

/** Moves the test clock by any length of time, with everyone still signed in, and does what has become due. */
export async function travelTo(market: Market, time: string | number) {
  await market.sql(`UPDATE "Session" SET "expiresAt" = '2300-01-01'`);
  market.clock.time = typeof time === 'string' ? Date.parse(time) : time;
  await market.server.sweeper.sweep();
}
