import { expect, test } from 'vitest';
import type { Market } from '../../support/server';
import { heldAt, noticesOf, previewed, resaleOf, transferOf, win } from './helpers';

export function raceTests(market: Market) {
  test('of two transfers of the same MW that are accepted at once, one wins, on two servers too', async () => {
    const { trader, rival, sister } = market;
    const { rightId } = await win(market, 'AT-SI', '2029-01');
    const second = await market.addServer();
    for (const [day, other] of [
      ['2029-01-10', sister],
      ['2029-01-11', sister.on(second.url)],
      ['2029-01-12', sister.on(second.url)],
    ] as const) {
      const toB = await trader.call('offerTransfer', transferOf(market, rightId, day, 7));
      const toC = await trader.call(
        'offerTransfer',
        transferOf(market, rightId, day, 7, { transfereeId: market.companies.C.id }),
      );
      const replies = await Promise.all([
        rival.send('acceptTransfer', { transferId: toB.id }),
        other.send('acceptTransfer', { transferId: toC.id }),
      ]);
      expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
      const held = await Promise.all(
        [trader, rival, sister].map((client) => heldAt(client, 'AT-SI', `${day}T12:00Z`)),
      );
      expect(held).toEqual(replies[0].ok ? [3, 7, 0] : [3, 0, 7]);
    }
    // Its sweeper would race the clock of the tests to come.
    await second.sweeper.stop();
  });

  test('a transfer and a curtailment cannot both spend the same MW', async () => {
    const { trader, rival, operator } = market;
    const { rightId } = await win(market, 'AT-SI', '2029-02');
    for (const day of ['2029-02-10', '2029-02-11']) {
      const { id: transferId } = await trader.call('offerTransfer', transferOf(market, rightId, day, 7));
      const order = await previewed(market, 'AT-SI', day, 4);
      const [curtailed, accepted] = await Promise.all([
        operator.send('issueCurtailment', order),
        rival.send('acceptTransfer', { transferId }),
      ]);
      expect([curtailed.status, accepted.status]).toEqual(accepted.ok ? [409, 200] : [201, 409]);
      const held = await Promise.all(
        [trader, rival].map((client) => heldAt(client, 'AT-SI', `${day}T12:00Z`)),
      );
      expect(held).toEqual(accepted.ok ? [3, 7] : [4, 0]);
    }
  });

  test('a curtailment ends what can no longer be honoured, and leaves the rest', async () => {
    const { trader, rival } = market;
    const { rightId } = await win(market, 'AT-SI', '2029-12');
    const day = '2029-12-10';
    for (const mw of [4, 5]) await trader.call('offerTransfer', transferOf(market, rightId, day, mw));
    for (const mw of [3, 2]) await trader.call('resellRight', resaleOf(rightId, day, mw));
    await market.operator.call('issueCurtailment', await previewed(market, 'AT-SI', day, 4));

    const query = { limit: 2 };
    const reason = expect.stringContaining('5 MW are asked for and 4 MW are available') as unknown;
    expect((await trader.call('listTransfers', { query })).transfers).toMatchObject([
      { status: 'void', reason },
      { status: 'pending' },
    ]);
    expect((await rival.call('listTransfers', { query })).transfers[0]).toMatchObject({
      status: 'void',
      reason: null,
    });
    expect(await noticesOf(market, 'B', 'transfer-voided')).toMatch(/^[^:]*can no longer transfer[^:]*$/);
    expect((await trader.call('listResales', { query })).resales.map(({ status }) => status)).toEqual([
      'void',
      'pending',
    ]);
  });
}
