import { randomUUID } from 'node:crypto';
import type { NewAuction } from '../../../shared/api/auctions';
import { winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import type { Client } from '../../support/server-client';

/** The trader's company wins 10 MW at 2.00 for a month or a year. */
export async function win(
  market: Market,
  direction: string,
  delivery: string,
  {
    isPaid = true,
    price = '2.00',
    ...changes
  }: Partial<NewAuction> & { isPaid?: boolean; price?: string } = {},
) {
  const horizon = delivery.length === 4 ? 'yearly' : 'monthly';
  const auctionId = await winRights(
    market,
    { direction, horizon, delivery, ...changes },
    { trader: 10 },
    { isPaid, price },
  );
  const [right] = await market.sql<{ id: string }>(`SELECT id FROM "Right" WHERE "auctionId" = $1`, [
    auctionId,
  ]);
  return { auctionId, rightId: right!.id };
}

/** So many MW for one day, to the rival's company. */
export const transferOf = (market: Market, rightId: string, day: string, mw: number, changes = {}) => ({
  body: {
    idempotencyKey: randomUUID(),
    rightId,
    transfereeId: market.companies.B.id,
    days: { first: day, last: day, mw },
    ...changes,
  },
});

export const resaleOf = (rightId: string, delivery: string, ...mw: number[]) => ({
  body: { idempotencyKey: randomUUID(), rightId, delivery, mw },
});

/** What the reader's rights hold at an instant, added up from the movements. */
export async function heldAt(client: Client, direction: string, instant: string) {
  const [day, time] = [instant.slice(0, 10), Date.parse(instant)];
  const { movements } = await client.call('listRightMovements', { query: { direction, from: day, to: day } });
  return movements
    .flatMap(({ runs }) => runs)
    .filter(({ from, to }) => Date.parse(from) <= time && time < Date.parse(to))
    .reduce((sum, { mw }) => sum + mw, 0);
}

export async function noticesOf(market: Market, company: 'A' | 'B' | 'OFFICE', kind: string) {
  const rows = await market.sql<{ text: string }>(
    `SELECT text FROM "Notice" WHERE "companyId" = $1 AND kind = $2`,
    [market.companies[company].id, kind],
  );
  return rows.map(({ text }) => text).join('\n');
}

export async function whileExcluded(
  market: Market,
  company: 'A' | 'B',
  borderId: string,
  check: () => Promise<void>,
) {
  const set = (status: string, cause: string | null) =>
    market.sql(
      `UPDATE "Admission" SET status = $1, cause = $2, reason = $2 WHERE "companyId" = $3 AND "borderId" = $4`,
      [status, cause, market.companies[company].id, borderId],
    );
  await set('excluded', 'default');
  await check().finally(() => set('admitted', null));
}

/** A curtailment of one day in winter, ready to be confirmed. */
export async function previewed(market: Market, direction: string, day: string, remainingMw: number) {
  const from = Date.parse(`${day}T00:00+01:00`);
  const periods = [
    { from: new Date(from).toISOString(), to: new Date(from + 86_400_000).toISOString(), remainingMw },
  ];
  const order = { direction, periods, isForceMajeure: false, cause: 'A line is down' };
  const { fingerprint } = await market.operator.call('previewCurtailment', { body: order });
  return { body: { ...order, fingerprint } };
}
