import { expect, test } from 'vitest';
import { databaseClock } from '../../server/platform/clock';
import { type Receipt, receiptSchema } from '../../shared/api/ladders';
import { useMarket } from '../support/server';
import { type Client, eventually, problemOf, versioned } from '../support/server-client';

// As in production: the database's clock, running.
const market = useMarket({ clock: databaseClock });

/** Replaces the ladder again and again, through each server in turn, until it is too late. */
async function bidUntilLate(clients: Client[], auctionId: string, receipts: Receipt[]) {
  for (let version = 0; ; version++) {
    const body = { bids: [{ mw: version + 1, price: '1.00' }] };
    const client = clients[version % clients.length]!;
    const response = await client.send('submitLadder', { auctionId, body, headers: versioned(version) });
    if (!response.ok) return problemOf(response);
    receipts.push(receiptSchema.parse(await response.json()));
  }
}

test.each([1, 2])(
  'with submissions racing the gate on %i server(s), the book is exactly what was acknowledged',
  async (count) => {
    const urls = [market.server.url, ...(count > 1 ? [(await market.addServer()).url] : [])];
    const traders = [market.trader, market.rival, market.sister, market.brother];
    const distant = { delivery: `219${count}-01`, closesAt: '2190-01-01T00:00:00Z' };
    const auctions = [
      await market.publish(distant),
      await market.publish({ ...distant, direction: 'AT-CZ' }),
    ];
    const races = auctions.flatMap((auctionId) =>
      traders.map((trader) => {
        const receipts: Receipt[] = [];
        const refusal = bidUntilLate(
          urls.map((url) => trader.on(url)),
          auctionId,
          receipts,
        );
        return { auctionId, receipts, refusal };
      }),
    );

    // The gate is set only once all are bidding, so that a slow machine cannot miss the race.
    await eventually(() => expect(races.every(({ receipts }) => receipts.length >= 2)).toBe(true));
    await market.sql(
      `UPDATE "Auction" SET "closesAt" = clock_timestamp() + interval '2 seconds' WHERE id = ANY($1)`,
      [auctions],
    );
    for (const { receipts, refusal } of races) {
      expect(await refusal).toMatchObject({ code: 'gate-closed', bindingVersion: receipts.length });
    }

    for (const auctionId of auctions) {
      await eventually(() => market.anyone.call('getResult', { auctionId }));
      const { ladders } = await market.operator.call('getBook', { auctionId });
      const { closesAt } = await market.anyone.call('getAuction', { auctionId });
      const acknowledged = races
        .filter((race) => race.auctionId === auctionId)
        .map(({ receipts }) => receipts);
      const cleared = ladders.map(({ company, contentHash, bids }) => [company.id, contentHash, bids[0]?.mw]);
      const last = acknowledged.map((receipts) => receipts.at(-1)!);
      expect(cleared.sort()).toEqual(
        last.map(({ companyId, contentHash, version }) => [companyId, contentHash, version]).sort(),
      );
      expect(last.filter(({ receivedAt }) => receivedAt >= closesAt)).toEqual([]);

      const stored = await market.sql('SELECT FROM "LadderVersion" WHERE "auctionId" = $1', [auctionId]);
      expect(stored).toHaveLength(acknowledged.flat().length);
      const steps = await market.sql(
        `SELECT action FROM "AuditEntry" WHERE subject = $1 AND "userId" IS NULL ORDER BY id`,
        [auctionId],
      );
      expect(steps).toEqual([{ action: 'auction.closed' }, { action: 'auction.cleared' }]);
    }
  },
);
