import { expect, test } from 'vitest';
import { book, findRights } from '../../server/rights/ledger';
import { hourAt } from '../../shared/rights/hours';
import { winRights } from '../support/rights';
import { useMarket } from '../support/server';

const market = useMarket();

const from = hourAt(Date.parse('2027-06-07T04:00Z'));
const rightsOf = (auctionId: string) =>
  findRights(market.server.context.databases.general, { from, to: from + 3 }, { auctionId });

test('awards become promised rights, reduced in maintenance, and a cancellation takes them back', async () => {
  const auctionId = await market.publish({ delivery: '2027-06' });
  const maintenance = [{ from: '2027-06-07T05:00:00Z', to: '2027-06-07T06:00:00Z', offeredMw: 45 }];
  await market.operator.call('publishOffer', {
    auctionId,
    body: { status: 'final', offeredMw: [100], maintenance },
  });
  await market.trader.submit(auctionId, [{ mw: 70, price: '5.00' }]);
  await market.rival.submit(auctionId, [{ mw: 50, price: '2.00' }]);
  await market.sister.submit(auctionId, [{ mw: 50, price: '1.00' }]);
  await market.passGate();
  const rights = await rightsOf(auctionId);
  expect(rights.map(({ held }) => [...held])).toEqual([
    [70, 31, 70],
    [30, 13, 30],
  ]);
  expect(rights[0]).toMatchObject({
    pricesCents: [200],
    paidUntilHour: hourAt(Date.parse('2027-05-31T22:00Z')),
  });
  // 70 MW for June's 720 hours at 2.00, less 39 MW for one hour.
  const { notices } = await market.trader.call('listNotices');
  expect(notices.find(({ kind }) => kind === 'result')?.text).toMatch(
    /for 100,800.00 EUR.* 39 MWh off .* 100,722.00 EUR to pay/,
  );

  await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A test' } });
  expect((await rightsOf(auctionId)).flatMap(({ held }) => [...held])).toEqual([0, 0, 0, 0, 0, 0]);
});

test('the ledger takes no right below zero, and changes no entry', async () => {
  const [right] = await rightsOf(
    await winRights(market, { direction: 'AT-CZ', horizon: 'daily', delivery: '2027-06-07' }, { trader: 10 }),
  );
  const debit = (mw: number) =>
    ({ rightId: right!.id, kind: 'forfeit', note: '', runs: [[from + 1, from + 2, -mw]] }) as const;
  await expect(book(market.server.context.databases.general, 0, [debit(6), debit(6)])).rejects.toThrow(
    /hour 8 .* 2 MW too few/,
  );
  await expect(market.sql('DELETE FROM "RightMovement"')).rejects.toThrow('append-only');
});

test('a guarantee is not released while a long-term win that it secures is unpaid', async () => {
  const auction = { direction: 'CZ-AT', horizon: 'monthly', delivery: '2027-08' } as const;
  const auctionId = await winRights(market, auction, { brother: 10 }, { isPaid: false });
  const cover = { participantId: market.companies.D.id, officeId: market.companies.OFFICE.id };
  const guaranteeId = (await market.operator.call('getCover', cover)).guarantees[0]!.id;
  const step = (kind: 'release-requested' | 'guarantee-released') =>
    market.operator.call('bookCoverMovement', { ...cover, body: { kind, guaranteeId } });
  await step('release-requested');
  await expect(step('guarantee-released')).rejects.toThrow(/Aug 2027 is not paid for yet/);

  await market.sql(`UPDATE "Right" SET "paidUntilHour" = "endHour" WHERE "auctionId" = $1`, [auctionId]);
  await step('guarantee-released');
  expect((await market.operator.call('getCover', cover)).guarantees).toEqual([]);
});
