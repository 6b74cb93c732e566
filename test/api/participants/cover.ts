import { expect, test } from 'vitest';
import { settle } from '../../../server/payments/settle';
import type { NewAuction } from '../../../shared/api/auctions';
import type { NewMovement } from '../../../shared/api/cover';
import { money } from '../../../shared/units/money';
import { inBooks, issue, lineOf } from '../../support/invoices';
import { newcomer } from '../../support/participants';
import { pay } from '../../support/payments';
import { GATE, iso, type Market, START } from '../../support/server';
import { versioned } from '../../support/server-client';
import { UNPAID } from './helpers';

const DAY = 86_400_000;

export function coverTests(market: Market) {
  const database = () => market.server.context.databases.general;
  const daily = (changes: Partial<NewAuction> = {}) =>
    market.publish({ direction: 'SI-AT', horizon: 'daily', ...changes });
  /** With VAT, each MW uses 12.00. */
  const ladder = (...mws: number[]) => mws.map((mw, index) => ({ hour: index + 1, mw, price: '10.00' }));

  /** A company that paid 1,200.00 in yesterday. */
  const DEPOSIT = { kind: 'deposit-paid-in', amount: '1200.00', reference: 'First' } as const;

  async function depositor(cover: NewMovement = DEPOSIT) {
    market.clock.time = START - DAY;
    const company = await newcomer(market, 'AT-SI');
    await company.book(cover);
    market.clock.time = START;
    const trader = await company.signIn();
    return {
      ...company,
      trader,
      free: async () => (await trader.call('getCover', company.cover)).bidding?.free,
    };
  }

  test('ladders share the cover as of 06:00, and a replaced one frees its own', async () => {
    const { trader, book } = await depositor();
    const [first, second] = [await daily(), await daily()];
    await book({ kind: 'deposit-paid-in', amount: '5000.00', reference: 'After 06:00' });
    await trader.submit(first, ladder(60));
    expect((await trader.submitRefused(second, ladder(30, 11, 10))).faults).toMatchObject([
      {
        index: 1,
        code: 'beyond-cover',
        message: expect.stringMatching(/^12.00 EUR of cover is missing/) as string,
      },
    ]);
    await trader.submit(first, ladder(100), 1);
    expect((await trader.call('getEligibility', { auctionId: second })).cover).toMatchObject({
      asOf: '2027-01-11T05:00:00.000Z',
      limit: '1200.00',
      uses: [{ auctionId: first, amount: '1200.00' }],
    });
    await trader.withdraw(first, 2);
    await trader.submit(second, ladder(100));
    await trader.submit(await daily({ closesAt: iso(GATE + DAY) }), ladder(100, 100));
    await database().auction.updateMany({ where: { direction: 'SI-AT' }, data: { state: 'cancelled' } });
  });

  test('of eight ladders that reach two servers at once, only as many are taken as are covered', async () => {
    const { trader, free } = await depositor();
    const clients = [trader, trader.on((await market.addServer()).url)];
    const auctionIds = await Promise.all(Array.from({ length: 8 }, () => daily()));
    for (let round = 0; round < 2; round++) {
      const versions = await Promise.all(
        auctionIds.map(async (auctionId) => (await trader.call('getLadder', { auctionId })).version),
      );
      const replies = await Promise.all(
        auctionIds.map((auctionId, index) =>
          clients[index % 2]!.send('submitLadder', {
            auctionId,
            body: { bids: ladder(30) },
            headers: versioned(versions[index]!),
          }),
        ),
      );
      expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 422, 422, 422, 422, 422]);
      expect(await free()).toBe('120.00');
      for (const [index, { ok }] of replies.entries())
        if (ok) await trader.withdraw(auctionIds[index]!, versions[index]! + 1);
    }
  });

  test('held bids use cover and cancelled ones none; a win stays used, as a debt, until it is settled', async () => {
    // It bids on a guarantee, since a deposit would settle the win at once.
    const bank = { bank: 'Example Bank', rating: 'A', reference: 'G-1', expiresOn: '2099-12-31' } as const;
    const company = await depositor({ kind: 'guarantee-lodged', amount: '50000.00', ...bank });
    const { trader, free, book, refusedBooking, path } = company;
    const [won, held] = [await daily({ offeredMw: [50] }), await daily({ offeredMw: undefined })];
    await trader.submit(won, ladder(40));
    await market.rival.submit(won, [{ hour: 1, mw: 40, price: '2.50' }]);
    await trader.submit(held, ladder(10));
    await market.passGate();
    const [guarantee] = (await trader.call('getCover', company.cover)).guarantees;
    await book(DEPOSIT);
    await book({ kind: 'release-requested', guaranteeId: guarantee!.id });
    // 40 MW at 2.50 and VAT is 120.00, as is the held ladder.
    expect(await free()).toBe('960.00');
    await database().auction.update({ where: { id: held }, data: { state: 'cancelled' } });
    market.clock.time = GATE + 1;
    const details = {
      name: company.name,
      address: 'Here',
      vatNumber: null,
      vatPercent: '0',
      isInsolvent: false,
    };
    await market.operator.call('updateParticipant', { ...path, body: details });
    expect(await free()).toBe('1080.00');

    await market.operator.call('excludeParticipant', { ...path, body: UNPAID });
    expect((await market.operator.refused('readmitParticipant', path)).detail).toContain('120.00 EUR');
    await book({ kind: 'repayment-requested', amount: '1200.00' });
    expect(
      (await refusedBooking({ kind: 'deposit-repaid', amount: '1080.01', reference: '1' })).detail,
    ).toContain('not settled');
    await book({ kind: 'repayment-withdrawn' });
    const { id: rightId, holderId: companyId } = await database().right.findFirstOrThrow({
      where: { auctionId: won, holderId: company.cover.participantId },
    });
    const invoice = await issue(market, {
      companyId,
      purpose: 'daily',
      direction: 'SI-AT',
      lines: [lineOf({ auctionId: won, rightId, quantity: 40, price: '2.50' })],
      items: [{ key: rightId, rightId }],
    });
    // The invoice takes the place of the win.
    expect(await free()).toBe('1080.00');
    const lines = [
      { account: 'deposits', amount: money('20'), companyId },
      { account: 'participants', amount: money('-20'), companyId, invoiceId: invoice.id },
    ] as const;
    await inBooks(market, (books) => settle(books, [{ kind: 'deposit', text: 'From the deposit', lines }]));
    const mistake = await pay(market, '100.00', [invoice], { companyId });
    await market.officeFinance.call('reversePayment', {
      paymentId: mistake.id,
      body: { reason: 'Returned' },
    });
    expect((await trader.call('getCover', company.cover)).unsettled).toBe('100.00');
    await pay(market, '150.00', [invoice], { companyId });
    const deposits = await database().journalLine.aggregate({
      where: { companyId, account: 'deposits' },
      _sum: { amount: true },
    });
    expect(deposits._sum.amount?.toFixed(2)).toBe('-1180.00');
    expect(await trader.call('getCover', company.cover)).toMatchObject({
      deposit: '1180.00',
      unsettled: '0.00',
      bidding: { free: '1180.00' },
    });
    await market.operator.call('readmitParticipant', path);
  });

  test('the office sees the same of a company that has bid and of one that has not, repayment included', async () => {
    const [bidder, idle] = [await depositor(), await depositor()];
    const auctionId = await daily();
    await bidder.trader.submit(auctionId, ladder(100));
    const seen = [];
    for (const company of [bidder, idle]) {
      const finance = await company.signIn('finance');
      const request = { ...company.cover, body: { kind: 'repayment-requested', amount: '1200.00' } };
      expect((await company.trader.refused('bookCoverMovement', request)).code).toBe('forbidden');
      await finance.call('bookCoverMovement', request);
      seen.push({
        refusal: await company.refusedBooking({
          kind: 'deposit-repaid',
          amount: '1200.00',
          reference: 'Back',
        }),
        cover: await market.operator.call('getCover', company.cover),
        movements: await market.operator.call('listCoverMovements', company.cover),
        admission: await company.admission(),
      });
    }
    expect(seen[0]).toEqual(seen[1]);
    expect(seen[0]).toMatchObject({
      refusal: { code: 'condition-not-met' },
      cover: { bidding: null, repayment: { dueOn: '2027-01-18' } },
    });
    expect((await idle.trader.submitRefused(auctionId, ladder(1))).faults?.[0]?.code).toBe('beyond-cover');

    await market.passGate();
    await bidder.book({ kind: 'deposit-repaid', amount: '1200.00', reference: 'Back' });
    expect(await market.operator.call('getCover', bidder.cover)).toMatchObject({
      deposit: '0.00',
      repayment: null,
    });
    await expect(market.sql('DELETE FROM "CoverMovement"')).rejects.toThrow('append-only');
  });
}
