import { expect, test } from 'vitest';
import { travelTo } from '../../support/rights';
import type { Market } from '../../support/server';
import { heldAt, noticesOf, previewed, transferOf, whileExcluded, win } from './helpers';

export function transferTests(market: Market) {
  test('a transfer moves MW once accepted, goes onward at its first price, and takes the compensation along', async () => {
    const { trader, rival, sister, operator } = market;
    const { rightId } = await win(market, 'AT-SI', '2028-01');
    const request = transferOf(market, rightId, '2028-01-20', 6);
    const [offer, again] = await Promise.all([
      trader.call('offerTransfer', request),
      trader.call('offerTransfer', request),
    ]);
    expect(again).toEqual(offer);
    expect(offer).toMatchObject({
      status: 'pending',
      mwh: 144,
      price: '2.00',
      deadline: '2028-01-18T11:00:00.000Z',
    });
    const changed = { body: { ...request.body, days: { ...request.body.days, mw: 5 } } };
    expect((await trader.refused('offerTransfer', changed)).code).toBe('idempotency-key-reused');
    expect(await heldAt(trader, 'AT-SI', '2028-01-20T12:00Z')).toBe(10);
    expect(await noticesOf(market, 'B', 'transfer-offered')).toContain(
      'Company A offers Company B 6 MW (144 MWh) for Thu 20 Jan 2028',
    );

    const transferId = offer.id;
    const accepted = await rival.call('acceptTransfer', { transferId });
    expect(await rival.call('acceptTransfer', { transferId })).toEqual(accepted);
    expect((await trader.refused('withdrawTransfer', { transferId })).code).toBe('wrong-status');
    await expect(market.sql(`UPDATE "Transfer" SET runs = '[]' WHERE id = $1`, [transferId])).rejects.toThrow(
      'append-only',
    );
    expect(await noticesOf(market, 'A', 'transfer-accepted')).toContain('cannot be undone');

    const onward = await rival.call(
      'offerTransfer',
      transferOf(market, accepted.rightId!, '2028-01-20', 6, { transfereeId: market.companies.C.id }),
    );
    expect((await sister.call('acceptTransfer', { transferId: onward.id })).price).toBe('2.00');
    const held = [trader, rival, sister].map((client) => heldAt(client, 'AT-SI', '2028-01-20T12:00Z'));
    expect(await Promise.all(held)).toEqual([4, 0, 6]);

    const first = await operator.call('listTransfers', { query: { limit: 1 } });
    const second = await operator.call('listTransfers', { query: { limit: 1, cursor: first.nextCursor! } });
    expect([first, second].map(({ transfers }) => transfers[0]?.id)).toEqual([onward.id, transferId]);
    expect((await trader.call('listTransfers')).transfers.map(({ id }) => id)).toEqual([transferId]);
    expect((await market.otherOperator.call('listTransfers')).transfers).toEqual([]);

    await operator.call('issueCurtailment', await previewed(market, 'AT-SI', '2028-01-20', 0));
    expect((await sister.call('listCompensation')).lines).toMatchObject([{ mwh: 144, amount: '288.00' }]);
  });

  test('more than is held or nominated names the first hour short, and only to the holder', async () => {
    const { trader, rival } = market;
    const { rightId } = await win(market, 'AT-CH', '2027-10');
    const byHour = (mw: number[], from = '2027-10-31T00:00:00Z') =>
      transferOf(market, rightId, '', 0, { days: undefined, hours: { from, mw } });
    expect((await trader.refused('offerTransfer', byHour([10, 13, 20]))).detail).toBe(
      'In hour 4 (02:00–03:00 CET) of Sun 31 Oct 2027, 13 MW are asked for and 10 MW are available: 3 MW too few. Lower that hour to 10 MW or less.',
    );
    const { id: transferId } = await trader.call('offerTransfer', byHour([0, 3, 0, 8, 0]));
    expect(await rival.call('getTransfer', { transferId })).toMatchObject({
      from: '2027-10-31T01:00:00.000Z',
      mw: [3, 0, 8],
      rightId: null,
    });

    const schedules = [{ kind: 'long-term', baseVersion: 0, mw: Array<number>(25).fill(4) }];
    await trader.call('nominate', { body: { direction: 'AT-CH', day: '2027-10-31', schedules } });
    expect((await trader.refused('offerTransfer', byHour([7]))).detail).toContain('6 MW are available');
    expect(await rival.refused('acceptTransfer', { transferId })).toMatchObject({
      code: 'not-enough-capacity',
      detail:
        'The company that offered this no longer has the MW free in hour 6 (04:00–05:00) of Sun 31 Oct 2027. Ask it for a new offer.',
    });
    expect((await rival.call('declineTransfer', { transferId })).status).toBe('declined');

    // The largest request that the contract allows is still within the limit of a body.
    const year = await trader.refused('offerTransfer', byHour(Array<number>(8784).fill(100_000)));
    const bad = [
      byHour([0]),
      byHour([1], '2027-10-31T00:30:00Z'),
      byHour([1.5]),
      transferOf(market, rightId, '', 0, { days: undefined }),
    ];
    const problems = [
      year,
      ...(await Promise.all(bad.map((request) => trader.refused('offerTransfer', request)))),
    ];
    expect(problems.map(({ errors }) => errors?.[0]?.field)).toEqual([
      'hours',
      'hours.mw',
      'hours.from',
      'hours.mw[0]',
      'days',
    ]);
    expect((await trader.refused('getTransfer', { transferId: 'x' })).status).toBe(404);
  });

  test('it needs a paid right and two admitted companies, and lapses at its deadline', async () => {
    const { trader, rival } = market;
    const { rightId } = await win(market, 'CZ-AT', '2027-02', { isPaid: false, product: 'peak' });
    const request = () => transferOf(market, rightId, '2027-02-08', 5);
    expect((await trader.refused('offerTransfer', request())).detail).toContain(
      'only promised in hour 9 (08:00',
    );
    await market.operator.call('markRightsPaid', { body: { rightIds: [rightId] } });
    const { id: transferId, mwh, deadline } = await trader.call('offerTransfer', request());
    expect([mwh, deadline]).toEqual([60, '2027-02-04T11:00:00.000Z']);

    await whileExcluded(market, 'B', 'AT-CZ', async () => {
      expect((await trader.call('listTransferees', { borderId: 'AT-CZ' })).companies).toEqual(
        (['C', 'D'] as const).map((code) => ({ id: market.companies[code].id, name: `Company ${code}` })),
      );
      expect((await trader.refused('offerTransfer', request())).code).toBe('condition-not-met');
      expect((await rival.refused('acceptTransfer', { transferId })).code).toBe('not-admitted');
    });
    await whileExcluded(market, 'A', 'AT-CZ', async () => {
      expect((await trader.refused('offerTransfer', request())).code).toBe('not-admitted');
      expect((await rival.refused('acceptTransfer', { transferId })).code).toBe('condition-not-met');
    });

    await travelTo(market, Date.parse(deadline) - 1);
    expect((await rival.call('getTransfer', { transferId })).status).toBe('pending');
    await travelTo(market, deadline);
    expect((await rival.call('getTransfer', { transferId })).status).toBe('lapsed');
    expect((await rival.refused('acceptTransfer', { transferId })).code).toBe('deadline-passed');
    expect((await trader.refused('offerTransfer', request())).detail).toBe(
      'A transfer must be made before 12:00, 2 working days before the first day of use, and before its MW are due for nomination. For this one that was on Thu 4 Feb 2027, 12:00 CET.',
    );
  });

  test("on Slovakia–Hungary the holder's word is enough", async () => {
    const { rightId } = await win(market, 'SK-HU', '2028-02');
    expect(
      (await market.trader.call('offerTransfer', transferOf(market, rightId, '2028-02-10', 10))).status,
    ).toBe('accepted');
    expect(await heldAt(market.rival, 'SK-HU', '2028-02-10T12:00Z')).toBe(10);
  });
}
