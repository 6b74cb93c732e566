import { expect, test } from 'vitest';
import { newPrivateKey, signerOf } from '../../../server/keys/signer';
import { receiptText } from '../../../shared/proofs/texts';
import { travelTo } from '../../support/rights';
import { GATE, type Market } from '../../support/server';
import { tamper } from '../proofs/helpers';
import { MINUTE, moveClock, noticesAbout, statusOf } from './helpers';

export function contestTests(market: Market) {
  async function cleared() {
    const auctionId = await market.publish({ horizon: 'daily' });
    for (const who of ['trader', 'rival'] as const)
      await market[who].submit(auctionId, [{ hour: 1, mw: 80, price: '5.00' }]);
    await market.passGate();
    return { auctionId, contest: { auctionId, body: { grounds: 'Our bid came first' } } };
  }
  const isProvisional = async (auctionId: string) =>
    (await market.anyone.call('getAuction', { auctionId })).isProvisional;

  test('a result is provisional until its deadline, and until every contest is answered', async () => {
    const { auctionId, contest } = await cleared();
    await moveClock(market, GATE + 30 * MINUTE - 1);
    expect(await isProvisional(auctionId)).toBe(true);
    const { id: contestId } = await market.rival.call('contestResult', contest);
    expect((await market.rival.refused('contestResult', contest)).code).toBe('already-exists');
    expect((await market.trader.call('listContests', { auctionId })).contests).toEqual([]);

    await moveClock(market, GATE + 30 * MINUTE);
    expect((await market.trader.refused('contestResult', contest)).detail).toContain(
      'which was on Mon 11 Jan 2027, 12:30:00 CET',
    );
    expect(await isProvisional(auctionId)).toBe(true);

    const answer = { auctionId, contestId, body: { isUpheld: false, text: 'It came second' } };
    expect((await market.operator.refused('answerContest', { ...answer, contestId: 'none' })).code).toBe(
      'not-found',
    );
    await market.operator.call('answerContest', answer);
    expect((await market.operator.refused('answerContest', answer)).code).toBe('wrong-status');
    expect([await isProvisional(auctionId), await statusOf(market, auctionId)]).toEqual([false, 'cleared']);
    expect(await noticesAbout(market, auctionId, 'contest-answered')).toEqual(['B: It came second.']);
    expect((await market.rival.call('listContests', { auctionId })).contests).toMatchObject([
      { answer: { isUpheld: false }, answerDueAt: null },
    ]);
  });

  // From Monday, a monthly result can be contested until Wednesday.
  test.each([
    ['AT-SI', 'daily', '2027-01-11T12:00:00.000Z', 'Mon 11 Jan 2027, 13:00 CET'],
    ['AT-SI', 'monthly', '2027-01-15T11:00:00.000Z', 'Fri 15 Jan 2027, 12:00 CET'],
  ] as const)(
    'on %s, both sides know when a %s contest must be answered',
    async (direction, horizon, due, label) => {
      const auctionId = await market.publish({ direction, horizon });
      const page = await (await fetch(`${market.server.url}/auctions/${auctionId}`)).text();
      expect(page).toMatch(new RegExp(`Answers to contests due</dt>\\s*<dd>${label}`));
      await market.trader.submit(auctionId, [
        { mw: 1, price: '5.00', ...(horizon === 'daily' && { hour: 1 }) },
      ]);
      await market.passGate();
      const { id: contestId, answerDueAt } = await market.trader.call('contestResult', {
        auctionId,
        body: { grounds: 'Too dear' },
      });
      expect(answerDueAt).toBe(due);
      expect(await noticesAbout(market, auctionId, 'result-contested')).toEqual([
        expect.stringContaining(`Your answer is due by ${label}.`),
      ]);

      // The text gives silence no meaning.
      await travelTo(market, due);
      expect(await isProvisional(auctionId)).toBe(true);
      const body = { isUpheld: false, text: 'It was free' };
      expect((await market.operator.call('answerContest', { auctionId, contestId, body })).answerDueAt).toBe(
        due,
      );
      expect(await isProvisional(auctionId)).toBe(false);
    },
  );

  test('upholding a contest cancels the auction, without saying whose it was', async () => {
    const { auctionId, contest } = await cleared();
    const { id: contestId } = await market.rival.call('contestResult', contest);
    await market.operator.call('answerContest', {
      auctionId,
      contestId,
      body: { isUpheld: true, text: 'Company B is right' },
    });
    expect(await market.anyone.call('getAuction', { auctionId })).toMatchObject({
      status: 'cancelled',
      reason: 'A contest of its result was upheld',
    });
  });

  test('a bidder whose ladder is lost contests with its receipt, and with no other', async () => {
    const [auctionId, otherId] = [await market.publish(), await market.publish({ direction: 'DE-CH' })];
    const bids = [{ mw: 10, price: '5.00' }];
    const receipt = await market.trader.submit(auctionId, bids);
    const others = [
      undefined,
      await market.rival.submit(auctionId, bids),
      await market.trader.submit(otherId, bids),
      { ...receipt, bidCount: 2 },
      { ...receipt, ...signerOf(newPrivateKey()).sign(receiptText(receipt)) },
    ];
    const own = `"auctionId" = '${auctionId}' AND "companyId" = '${market.companies.A.id}'`;
    await tamper(market, `DELETE FROM "LadderVersion" WHERE ${own}`);
    await market.passGate();

    const grounds = 'Our ladder is missing';
    for (const other of others) {
      const contest = { auctionId, body: { grounds, receipt: other } };
      expect((await market.trader.refused('contestResult', contest)).code).toBe('forbidden');
    }
    await market.trader.call('contestResult', { auctionId, body: { grounds, receipt } });
    expect((await market.operator.call('listContests', { auctionId })).contests).toMatchObject([{ grounds }]);
  });

  test('a long-term result can be contested for two working days', async () => {
    // Wednesday 6 January is an Austrian holiday.
    const body = market.newAuction({ closesAt: '2038-01-05T11:00:00Z', delivery: '2038-02' });
    expect((await market.operator.call('createAuction', { body })).contestUntil).toBe(
      '2038-01-08T11:00:00.000Z',
    );
  });
}
