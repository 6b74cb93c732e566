import { expect, test } from 'vitest';
import { newcomer } from '../../support/participants';
import { type Market, START } from '../../support/server';
import { MINUTE } from '../procedure/helpers';
import { announce, BIDS, ladderIn, NO_LADDER, open, setLimit, stand, whyNot } from './helpers';

export function obstacleTests(market: Market) {
  async function expectNotPlaced(auctionId: string, why: RegExp) {
    await market.server.sweeper.sweep();
    expect(await ladderIn(market, auctionId)).toEqual(NO_LADDER);
    expect(await whyNot(market, auctionId)).toEqual([expect.stringMatching(why)]);
  }

  test('is above the offer: it is tried again with the next, and waits for none that is not there yet', async () => {
    const bids = [{ hour: 1, mw: 30, price: '1.00' }];
    const { auctionId } = await stand(market, bids, { horizon: 'daily', offeredMw: [20] });
    const early = await announce(market, { horizon: 'daily', offeredMw: undefined });
    await open(market);
    expect((await ladderIn(market, early)).bids).toEqual(bids);
    await expectNotPlaced(auctionId, /30 MW is more than the 20 MW offered.*tried again/);
    await market.operator.call('publishOffer', { auctionId, body: { status: 'final', offeredMw: [30] } });
    await open(market);
    expect((await ladderIn(market, auctionId)).bids).toEqual(bids);
  });

  test('has no bid for any hour of a short day', async () => {
    await stand(market, [{ hour: 3, mw: 1, price: '1.00' }], { horizon: 'daily' });
    const short = await announce(market, { horizon: 'daily', delivery: '2028-03-26' });
    await open(market);
    await expectNotPlaced(short, /no 02:00.*No bid is left/);
  });

  test('is above a limit that was set since', async () => {
    const { auctionId } = await stand(market);
    await setLimit(market, { maxMw: 49 });
    await open(market);
    await expectNotPlaced(auctionId, /20 MW at 2.00: .*to 50 MW, above your company's limit of 49 MW/);
  });

  test('is beyond the cover', async () => {
    market.clock.time = START - 24 * 60 * MINUTE;
    const company = await newcomer(market, 'AT-SI');
    await company.book({ kind: 'deposit-paid-in', amount: '100.00', reference: 'First' });
    market.clock.time = START;
    const trader = await company.signIn();
    const auctionId = await announce(market, { direction: 'SI-AT', horizon: 'daily' });
    const body = { sourceId: auctionId, bids: [{ hour: 1, mw: 11, price: '10.00' }] };
    await trader.call('setStandingLadder', { body });
    await open(market);
    expect((await trader.call('getLadder', { auctionId })).version).toBe(0);
    expect(await whyNot(market, auctionId)).toEqual([
      expect.stringMatching(/11 MW at 10.00 in hour 1: .*cover/),
    ]);
  });

  test('missed an auction that opened and closed between two sweeps', async () => {
    const { auctionId } = await stand(market);
    await market.passGate();
    await expectNotPlaced(auctionId, /gate closed on .* before the server could place it\.$/);
  });

  test('is of a suspended trader, until a colleague takes it over', async () => {
    const { auctionId, standingId } = await stand(market);
    const suspend = (at: Date | null) =>
      market.sql(`UPDATE "User" SET "suspendedAt" = $1 WHERE name = 'trader'`, [at]);
    await suspend(new Date());
    try {
      await open(market);
      expect(await whyNot(market, auctionId)).toEqual([expect.stringContaining('may no longer bid')]);
      expect((await market.colleague.call('getStandingLadder', { standingId })).isPaused).toBe(true);
      const body = { bids: BIDS, replaces: standingId, includesOpen: true };
      await market.colleague.call('setStandingLadder', { body: { sourceId: auctionId, ...body } });
      await open(market);
      const { receipt } = await market.colleague.call('getLadder', { auctionId });
      expect(receipt).toMatchObject({ version: 1, submittedBy: { name: 'colleague' } });
    } finally {
      await suspend(null);
    }
  });
}
