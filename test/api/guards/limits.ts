import { expect, test } from 'vitest';
import type { Market } from '../../support/server';
import { noticesAbout } from '../procedure/helpers';
import { BIDS, fax, ladderIn, setLimit } from './helpers';

export function limitTests(market: Market) {
  test("the strictest limit refuses a ladder, standing or not, and binds only the company's own", async () => {
    const auctionId = await market.publish();
    await setLimit(market, { maxPrice: '50.00', maxMw: 50 });
    await setLimit(market, { direction: 'cz-at', horizon: 'monthly', maxPrice: '7.30' });
    await setLimit(market, { direction: 'AT-CZ', maxMw: 0 });
    const faults = [{ index: 0, field: 'price', code: 'above-price-limit' }];
    expect(await market.trader.submitRefused(auctionId, BIDS)).toMatchObject({
      code: 'ladder-refused',
      faults,
    });
    expect(
      await market.trader.refused('setStandingLadder', { body: { sourceId: auctionId, bids: BIDS } }),
    ).toMatchObject({ faults });
    await market.rival.submit(auctionId, BIDS);

    await setLimit(market, { direction: 'CZ-AT', horizon: 'monthly' });
    await market.trader.submit(auctionId, BIDS);
    expect((await market.trader.call('listBidLimits')).limits).toHaveLength(2);
    expect((await market.rival.call('listBidLimits')).limits).toEqual([]);
  });

  test('a lower limit leaves a ladder in force, and lets it be withdrawn', async () => {
    const auctionId = await market.publish();
    await market.trader.submit(auctionId, BIDS);
    await setLimit(market, { maxMw: 0 });
    expect((await ladderIn(market, auctionId)).bids).toEqual(BIDS);
    expect((await market.trader.withdraw(auctionId, 1)).bidCount).toBe(0);
  });

  test.each([
    ['direction', { direction: 'AT-XX' }],
    ['maxPrice', { maxPrice: '5' }],
    ['maxMw', { maxMw: 1.5 }],
  ])('a limit with a wrong %s is refused', async (field, changes) => {
    const body = { direction: 'all', horizon: 'all', maxPrice: null, maxMw: 1, ...changes };
    expect((await market.administrator.refused('setBidLimit', { body })).errors).toMatchObject([{ field }]);
  });

  test('a faxed bid above a limit is left out, and only the company is told', async () => {
    const auctionId = await market.publish({ direction: 'SK-HU' });
    await setLimit(market, { maxMw: 40 });
    expect((await fax(market, auctionId, BIDS)).faults).toEqual([]);
    expect((await ladderIn(market, auctionId)).bids).toEqual([BIDS[0]]);
    expect(await noticesAbout(market, auctionId, 'form-left-out')).toEqual([
      expect.stringMatching(/^A: 20 MW at 2.00 is left out: .*limit of 40 MW/),
    ]);
  });

  test('past prices are those of cleared auctions of the same kind', async () => {
    const kind = { direction: 'AT-CH', offeredMw: [10] };
    const auctionId = await market.publish({ ...kind, closesAt: '2027-01-12T11:00:00Z' });
    expect(await market.anyone.call('getPastPrices', { auctionId })).toEqual({ past: null });
    for (const [price, direction] of [
      ['3.00', 'AT-CH'],
      ['12.50', 'AT-CH'],
      ['90.00', 'CH-AT'],
    ] as const) {
      const earlier = await market.publish({ ...kind, direction });
      await market.trader.submit(earlier, [{ mw: 10, price }]);
      await market.rival.submit(earlier, [{ mw: 10, price: '0.50' }]);
    }
    await market.passGate();
    expect(await market.anyone.call('getPastPrices', { auctionId })).toEqual({
      past: { auctionCount: 2, lowest: '3.00', highest: '12.50' },
    });
  });
}
