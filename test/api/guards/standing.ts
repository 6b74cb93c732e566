import { expect, test } from 'vitest';
import { GATE, iso, type Market } from '../../support/server';
import { MINUTE, moveClock, noticesAbout } from '../procedure/helpers';
import { announce, BIDS, fax, ladderIn, NO_LADDER, open, OPENS, setLimit, stand, whyNot } from './helpers';

const OWN = [{ mw: 5, price: '1.00' }];

export function standingTests(market: Market) {
  test('is submitted at the opening, in its own kind of auction, and clears like any ladder', async () => {
    const { auctionId, standingId } = await stand(market);
    const others = [
      await announce(market, { direction: 'AT-CZ' }),
      await announce(market, { product: 'peak' }),
    ];
    await moveClock(market, OPENS - 1);
    expect(await ladderIn(market, auctionId)).toEqual(NO_LADDER);

    await open(market);
    expect(await ladderIn(market, auctionId)).toEqual({ version: 1, bids: BIDS });
    for (const other of others) expect(await ladderIn(market, other)).toEqual(NO_LADDER);
    const { receipts } = await market.colleague.call('listReceipts', { auctionId });
    expect(receipts).toMatchObject([
      { receivedAt: iso(OPENS), submittedBy: { name: 'trader' }, bidCount: 2 },
    ]);
    expect(await noticesAbout(market, auctionId, 'standing-ladder-placed')).toEqual([
      expect.stringMatching(/^A: 2 bids, received on .* 11:10:00.* in the name of trader/),
    ]);
    const { placements } = await market.colleague.call('getStandingLadder', { standingId });
    expect(placements[0]).toMatchObject({ auctionId, obstacle: null });

    await market.passGate();
    expect((await market.trader.call('getAward', { auctionId })).allocatedMw).toEqual([50]);
  });

  test('gives way to a manual ladder, even one sent as the first, and stays away after a withdrawal', async () => {
    const { auctionId } = await stand(market);
    const withdrawn = await announce(market);
    await open(market);
    const receipt = await market.colleague.submit(auctionId, OWN, 0, 'first');
    expect(await market.colleague.submit(auctionId, OWN, 0, 'first')).toEqual(receipt);
    expect((await market.trader.submitRefused(auctionId, BIDS, 0)).code).toBe('version-conflict');
    await market.trader.withdraw(withdrawn, 1);
    await moveClock(market, OPENS + MINUTE);
    expect(await ladderIn(market, auctionId)).toEqual({ version: 2, bids: OWN });
    expect(await ladderIn(market, withdrawn)).toEqual({ version: 2, bids: [] });
  });

  test('takes auctions that are already open only if asked, and never replaces a ladder there', async () => {
    const [auctionId, manual] = [await market.publish(), await market.publish()];
    await market.colleague.submit(manual, OWN);
    const { id } = await market.trader.call('setStandingLadder', {
      body: { sourceId: auctionId, bids: BIDS },
    });
    await open(market);
    expect(await ladderIn(market, auctionId)).toEqual(NO_LADDER);

    const body = { bids: BIDS, replaces: id, includesOpen: true };
    await market.trader.call('setStandingLadder', { body: { sourceId: auctionId, ...body } });
    await open(market);
    expect(await ladderIn(market, auctionId)).toEqual({ version: 1, bids: BIDS });
    expect(await ladderIn(market, manual)).toEqual({ version: 1, bids: OWN });
  });

  test('is placed once by two servers, and a trader who races them always ends up on top', async () => {
    const second = await market.addServer();
    const { auctionId } = await stand(market);
    const raced = await Promise.all([1, 2, 3, 4].map(() => announce(market)));
    market.clock.time = OPENS;
    await Promise.all([
      market.server.sweeper.sweep(),
      second.sweeper.sweep(),
      ...raced.map((id) => market.colleague.submit(id, OWN)),
    ]);
    await second.sweeper.stop();
    expect((await ladderIn(market, auctionId)).version).toBe(1);
    expect(await noticesAbout(market, auctionId, 'standing-ladder-placed')).toHaveLength(1);
    for (const id of raced) {
      expect((await ladderIn(market, id)).bids).toEqual(OWN);
      expect(await whyNot(market, id)).toEqual([]);
    }
  });

  test('keeps the clock hours on days of 23 and 25 hours', async () => {
    const daily = (delivery: string) => ({ horizon: 'daily' as const, delivery });
    const [night, morning] = [3, 8].map((hour) => ({ hour, mw: hour, price: '1.00' }));
    await stand(market, [night!, morning!], daily('2027-03-27'));
    const [short, long] = [
      await announce(market, daily('2027-03-28')),
      await announce(market, daily('2027-10-31')),
    ];
    await open(market);
    expect((await ladderIn(market, short)).bids).toEqual([{ ...morning, hour: 7 }]);
    expect((await ladderIn(market, long)).bids).toEqual([
      night,
      { ...night, hour: 4 },
      { ...morning, hour: 9 },
    ]);
    expect((await noticesAbout(market, short, 'standing-ladder-placed'))[0]).toContain('has no 02:00');
  });

  test('is placed in a rerun, unless the company had overruled it', async () => {
    const { auctionId: untouched } = await stand(market);
    const withdrawn = await announce(market);
    await open(market);
    await market.trader.withdraw(withdrawn, 1);
    for (const auctionId of [untouched, withdrawn]) {
      await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A wrong offer' } });
      await market.operator.call('rerunAuction', { auctionId, body: { closesAt: iso(GATE) } });
    }
    await open(market);
    expect((await ladderIn(market, `${untouched}-R2`)).bids).toEqual(BIDS);
    expect(await ladderIn(market, `${withdrawn}-R2`)).toEqual(NO_LADDER);
    expect(await whyNot(market, `${withdrawn}-R2`)).toEqual([expect.stringContaining('run again')]);
  });

  test.each(['SI-AT', 'SK-HU'])(
    'gives way to a fax, and returns if that is struck out: %s',
    async (direction) => {
      const { auctionId } = await stand(market, BIDS, { direction });
      await moveClock(market, OPENS + MINUTE);
      const { id: entryId } = await fax(market, auctionId, OWN, OPENS);
      expect((await ladderIn(market, auctionId)).bids).toEqual(OWN);
      await market.operator.call('strikeFallbackEntry', { auctionId, entryId, body: { reason: 'Mistyped' } });
      expect((await ladderIn(market, auctionId)).bids).toEqual(BIDS);
      await fax(market, auctionId, OWN, OPENS);
      expect((await ladderIn(market, auctionId)).bids).toEqual(OWN);
    },
  );

  test("is safe to save twice, never overwrites a colleague's unseen, and can be ended", async () => {
    const { auctionId, standingId } = await stand(market);
    const again = await market.trader.call('setStandingLadder', {
      body: { sourceId: auctionId, bids: BIDS },
    });
    expect(again.id).toBe(standingId);
    const refusal = (body: object) =>
      market.colleague.refused('setStandingLadder', { body: { sourceId: auctionId, ...body } });
    expect((await refusal({ bids: OWN })).code).toBe('already-exists');
    expect(
      (await refusal({ bids: [{ mw: 1.5, price: '1.00' }], replaces: standingId })).faults,
    ).toMatchObject([{ index: 0, code: 'mw-not-whole' }]);
    await market.colleague.call('endStandingLadder', { standingId });
    await open(market);
    expect(await ladderIn(market, auctionId)).toEqual(NO_LADDER);
    expect((await market.trader.call('listStandingLadders')).ladders).toEqual([]);
  });

  test('shows nowhere outside the company, nor does its failure or a limit', async () => {
    const streams = [await market.operator.listen(), await market.rival.listen()];
    await stand(market);
    await stand(market, BIDS, { direction: 'AT-CZ' });
    await setLimit(market, { direction: 'AT-CZ', maxPrice: '6.17' });
    await open(market);
    await market.passGate();
    // A request's line holds its route, but neither a company nor an auction.
    const lines = market.server.logLines.map((line) => line.replace(/v1\/(standing-ladders|bid-limits)/, ''));
    const seen: unknown[] = [lines, await market.rival.call('listStandingLadders')];
    for (const who of ['operator', 'auditor', 'rival'] as const) {
      seen.push(await market[who].call('listAuditEntries', { query: { limit: 200 } }));
      seen.push(await market[who].call('listNotices', { query: { limit: 200 } }));
    }
    seen.push(await market.sql('SELECT title, text FROM "Notice" WHERE "awaitsMail"'));
    seen.push(
      await market.sql('SELECT data FROM "Event" WHERE "companyId" IS DISTINCT FROM $1', [
        market.companies.A.id,
      ]),
    );
    for (const stream of streams) stream.close();
    const text = JSON.stringify([seen, streams.map((stream) => stream.text)]);
    expect(text).toContain('ladder.submitted');
    expect(text).not.toMatch(/standing.ladder|bid.limit|"7\.31|6\.17 EUR/i);
    const own = await market.administrator.call('listAuditEntries', { query: { limit: 200 } });
    expect(JSON.stringify(own)).toMatch(/standing-ladder\.set/);
  });
}
