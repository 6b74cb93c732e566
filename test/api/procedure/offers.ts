import { expect, test } from 'vitest';
import { GATE, iso, type Market, START } from '../../support/server';
import { MINUTE, moveClock, noticesAbout, statusOf } from './helpers';

export function offerTests(market: Market) {
  const offer = (auctionId: string, status: string, offeredMw: number[], more = {}) => ({
    auctionId,
    body: { status, offeredMw, ...more },
  });

  test('bids come before the offer, and the clearing holds them against the final one', async () => {
    const auctionId = await market.publish({ horizon: 'daily', offeredMw: undefined });
    await market.trader.submit(
      auctionId,
      [1, 2].map((hour) => ({ hour, mw: 80, price: '5.00' })),
    );
    await market.rival.submit(auctionId, [{ hour: 1, mw: 40, price: '2.00' }]);
    await market.operator.call('publishOffer', offer(auctionId, 'indicative', [100]));
    expect(await noticesAbout(market, auctionId, 'offer-below-bids')).toEqual([]);

    const final = offer(auctionId, 'final', [50, ...Array<number>(23).fill(100)]);
    await market.operator.call('publishOffer', final);
    await market.operator.call('publishOffer', final);
    expect(await noticesAbout(market, auctionId, 'offer-below-bids')).toEqual([
      'A: Your ladder asks for more than is now offered in hour 1. A bid above the offer is invalid. Gate: Mon 11 Jan 2027, 12:00 CET.',
    ]);
    // Two offers to each of four participants: the repeat told nobody.
    expect(await noticesAbout(market, auctionId, 'offer-published')).toHaveLength(8);

    await market.passGate();
    expect((await market.trader.call('getAward', { auctionId })).bids).toMatchObject([
      { status: 'invalid', reasonCode: 'above-offer' },
      { status: 'accepted', allocatedMw: 80 },
    ]);
    expect((await market.operator.refused('publishOffer', final)).detail).toContain(
      'closed on Mon 11 Jan 2027, 12:00:00 CET',
    );
  });

  test('a missing offer raises one alert, and the auction stays sealed until there is one', async () => {
    const due = GATE - 5 * MINUTE;
    const auctionId = await market.publish({ offeredMw: undefined, offerDueAt: iso(due) });
    await market.operator.call('publishOffer', offer(auctionId, 'indicative', [100]));
    await market.trader.submit(auctionId, [{ mw: 80, price: '5.00' }]);
    await moveClock(market, due - 1);
    expect(await noticesAbout(market, auctionId, 'offer-missing')).toEqual([]);
    await moveClock(market, due);
    await market.passGate();
    expect(await noticesAbout(market, auctionId, 'offer-missing')).toEqual([
      expect.stringMatching(/^OFFICE: .*11:55 CET/),
    ]);

    expect(await statusOf(market, auctionId)).toBe('held');
    expect((await market.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');
    expect((await market.rival.submitRefused(auctionId, [{ mw: 1, price: '9.00' }])).code).toBe(
      'gate-closed',
    );
    expect((await market.operator.refused('closeAuction', { auctionId })).code).toBe('condition-not-met');

    await market.operator.call('publishOffer', offer(auctionId, 'final', [60]));
    expect((await market.operator.refused('publishOffer', offer(auctionId, 'final', [70]))).code).toBe(
      'deadline-passed',
    );
    await market.operator.call('closeAuction', { auctionId });
    await market.passGate();
    expect((await market.anyone.call('getResult', { auctionId })).periods).toMatchObject([
      { offeredMw: 60, allocatedMw: 60, price: '5.00' },
    ]);
  });

  test('a missing indicative offer raises one alert, where the rules ask for one', async () => {
    const day = {
      horizon: 'daily',
      offeredMw: undefined,
      offerDueAt: '2027-01-12T08:45:00+01:00',
      closesAt: '2027-01-12T09:15:00+01:00',
    } as const;
    const ids: string[] = [];
    for (const direction of ['SI-AT', 'SI-AT', 'AT-SI'])
      ids.push(await market.publish({ ...day, direction }));
    await market.operator.call('publishOffer', offer(ids[1]!, 'indicative', [100]));
    const alerts = () => Promise.all(ids.map((id) => noticesAbout(market, id, 'indicative-offer-missing')));
    const due = Date.parse('2027-01-11T18:00:00+01:00');
    await moveClock(market, due - 1);
    expect(await alerts()).toEqual([[], [], []]);
    const alert =
      'OFFICE: It was due on Mon 11 Jan 2027, 18:00 CET. Publish it under Offers, or the final one, which is due on Tue 12 Jan 2027, 08:45 CET.';
    for (const time of [due, due + MINUTE]) {
      await moveClock(market, time);
      expect(await alerts()).toEqual([[alert], [], []]);
    }
  });

  test('after the gate, an offer that could make bids invalid needs an extension', async () => {
    const auctionId = await market.publish({ horizon: 'daily', offeredMw: undefined });
    await market.operator.call('publishOffer', offer(auctionId, 'indicative', [100]));
    await market.passGate();
    expect((await market.operator.refused('publishOffer', offer(auctionId, 'final', [99]))).detail).toContain(
      'Extend the auction first',
    );
    await market.operator.call('publishOffer', offer(auctionId, 'final', [100]));
  });

  test('maintenance periods and the contest deadline are published with the offer', async () => {
    const auctionId = await market.publish({ delivery: '2029-03', offeredMw: undefined });
    const period = (from: string, to: string, offeredMw: number) => ({
      from: `2029-${from}:00.000Z`,
      to: `2029-${to}:00.000Z`,
      offeredMw,
    });
    const [early, late] = [period('02-28T23:00', '03-02T16:00', 0), period('03-20T06:00', '03-31T22:00', 40)];
    const faulty = [
      early,
      period('03-02T15:00', '03-03T00:00', 10),
      period('03-30T06:00', '03-31T23:00', 10),
      period('03-10T06:30', '03-11T00:00', 10),
      period('03-15T06:00', '03-16T00:00', 100),
    ];
    const refused = async (more: object, status = 'final') =>
      (await market.operator.refused('publishOffer', offer(auctionId, status, [100], more))).errors?.map(
        ({ field }) => field,
      );
    expect(await refused({ maintenance: faulty })).toEqual([
      'maintenance[1].from',
      'maintenance[2].to',
      'maintenance[3].from',
      'maintenance[4].offeredMw',
    ]);
    expect(await refused({ contestUntil: iso(START) })).toEqual(['contestUntil']);
    expect((await market.anyone.call('getAuction', { auctionId })).offerStatus).toBe('none');

    const contestUntil = iso(GATE + 90 * MINUTE);
    await market.operator.call(
      'publishOffer',
      offer(auctionId, 'final', [100], { maintenance: [late, early], contestUntil }),
    );
    expect(await market.anyone.call('getAuction', { auctionId })).toMatchObject({
      maintenance: [early, late],
      contestUntil,
    });
    expect(await refused({}, 'indicative')).toEqual(['status']);
  });
}
