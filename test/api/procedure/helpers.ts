import type { Market } from '../../support/server';

export const MINUTE = 60_000;

/** The notices of one kind about an auction, each as its company's letter and its text. */
export async function noticesAbout(market: Market, auctionId: string, kind: string) {
  const rows = await market.sql<{ name: string; text: string }>(
    `SELECT name, text FROM "Notice" JOIN "Company" ON "Company".id = "companyId"
     WHERE "auctionId" = $1 AND "Notice".kind = $2 ORDER BY name, at`,
    [auctionId, kind],
  );
  return rows.map(({ name, text }) => `${name.replace('Company ', '')}: ${text}`);
}

export async function moveClock(market: Market, instant: number) {
  market.clock.time = instant;
  await market.server.sweeper.sweep();
}

export async function statusOf(market: Market, auctionId: string) {
  return (await market.anyone.call('getAuction', { auctionId })).status;
}
