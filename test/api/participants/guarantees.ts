import { expect, test } from 'vitest';
import { newcomer } from '../../support/participants';
import { GATE, type Market, START } from '../../support/server';
import { BIDS, noticesOf } from './helpers';

export function guaranteeTests(market: Market) {
  const database = () => market.server.context.databases.general;

  test('a guarantee that is asked back before the gate voids bids, and after the gate it does not', async () => {
    const auctionId = await market.publish({ direction: 'AT-CH' });
    const ids = [];
    for (const requestedAt of [GATE - 1, GATE + 1]) {
      const { id, cover, book, signIn } = await newcomer(market, 'AT-CH');
      await book({
        kind: 'guarantee-lodged',
        bank: 'Bank',
        reference: '1',
        amount: '50000.00',
        rating: 'A',
        expiresOn: '2027-12-31',
      });
      await (await signIn()).submit(auctionId, BIDS);
      const guaranteeId = (await market.operator.call('getCover', cover)).guarantees[0]!.id;
      market.clock.time = requestedAt;
      await book({ kind: 'release-requested', guaranteeId });
      market.clock.time = START;
      ids.push(id);
    }
    // The sweep that closes the gate comes after both requests.
    market.clock.time = GATE + 2;
    await market.server.sweeper.sweep();
    const { barred } = await database().closing.findUniqueOrThrow({ where: { auctionId } });
    expect(Object.keys(barred as object)).toEqual([ids[0]]);
  });

  test('a guarantee gets one notice for each expiry, only grows, and is released on request', async () => {
    const { id, cover, book, refusedBooking } = await newcomer(market, 'AT-CH');
    const terms = { amount: '60000.00', rating: 'A', expiresOn: '2027-02-11' } as const;
    await book({ kind: 'guarantee-lodged', bank: 'Bank', reference: '1', ...terms });
    const guaranteeId = (await market.operator.call('getCover', cover)).guarantees[0]!.id;
    async function noticesAt(time: string) {
      market.clock.time = Date.parse(time);
      await market.server.sweeper.sweep();
      market.clock.time = START;
      return (await noticesOf(market, id, 'guarantee-expiring')).length;
    }
    expect(await noticesAt('2027-01-11T23:59:59+01:00')).toBe(0);
    expect(await noticesAt('2027-01-12T00:00:00+01:00')).toBe(1);
    await book({ kind: 'guarantee-amended', guaranteeId, ...terms, amount: '70000.00' });
    expect(await noticesAt('2027-01-12T00:00:00+01:00')).toBe(1);
    expect(
      (await refusedBooking({ kind: 'guarantee-amended', guaranteeId, ...terms })).errors?.[0]?.field,
    ).toBe('amount');
    await book({
      kind: 'guarantee-amended',
      guaranteeId,
      ...terms,
      amount: '70000.00',
      expiresOn: '2027-02-12',
    });
    expect(await noticesAt('2027-01-13T00:00:00+01:00')).toBe(2);

    expect((await refusedBooking({ kind: 'guarantee-released', guaranteeId })).code).toBe('wrong-status');
    await book({ kind: 'release-requested', guaranteeId });
    await book({ kind: 'guarantee-released', guaranteeId });
    expect((await market.operator.call('getCover', cover)).guarantees).toEqual([]);
  });
}
