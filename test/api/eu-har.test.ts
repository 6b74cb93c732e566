import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { fetchMonth } from '../../addin/pane/reconciliation/fetch-month';
import { reviewBook } from '../../addin/sheets/bid-book/review';
import type { Connection } from '../../addin/sync/connection';
import type { NewAuction } from '../../shared/api/auctions';
import type { ApiBid } from '../../shared/api/ladders';
import { readDelivery } from '../../shared/calendar/delivery';
import { booksOf } from '../../shared/reconciliation/month';
import { reconcile } from '../../shared/reconciliation/reconcile';
import { textsOf, valid } from '../support/documents';
import { nominate } from '../support/nominations';
import { pay } from '../support/payments';
import { doubtsOf, expectResultsToReplay, verifyAs } from '../support/proofs';
import { travelTo } from '../support/rights';
import { iso, useMarket, type UserName } from '../support/server';
import type { Input, RouteName } from '../support/server-client';
import { billOn, linesOf, openOf, setDay, summary } from './billing/helpers';
import { confirmationOf, issue, noticesOf, orderOf, preview } from './curtailment/helpers';
import { bidDocument } from './documents/helpers';

const market = useMarket();
const direction = 'DE-CH';
const bid = (mw: number, price: string, hour?: number): ApiBid => ({ mw, price, hour });

/** Its gate is a minute from now. */
function offer(delivery: string, mw: number, changes: Partial<NewAuction> = {}) {
  const [{ horizon }, closesAt] = [readDelivery(delivery), iso(market.clock.time + 60_000)];
  return market.publish({ direction, horizon, delivery, offeredMw: [mw], closesAt, ...changes });
}
const passGate = () => travelTo(market, market.clock.time + 60_000);
const rightOf = async (user: UserName, auctionId: string) =>
  (await market[user].call('listRights')).rights.find((right) => right.auctionId === auctionId)!.id;
const creditOfA = async () => {
  const path = { participantId: market.companies.A.id, officeId: market.companies.OFFICE.id };
  return (await market.officeFinance.call('getCover', path)).credit;
};

/** The body for a month with no clock change, with these spreads by `day hour`, and the usual one in all other hours. */
function spreadsOf(
  month: string,
  hours: number,
  figures: Record<string, string>,
  usual: string | null = null,
) {
  const spreadAt = (index: number) => figures[`${Math.floor(index / 24) + 1} ${(index % 24) + 1}`] ?? usual;
  return {
    body: { direction, month, spreads: Array.from({ length: hours }, (_, index) => spreadAt(index)) },
  };
}

// The trader is company A, the rival B, the sister C. VAT is 20 %. April has 720 hours, and its quarter 2,184.
let april = '';

test('a quarterly right is returned, and the gate holds two ladders to one credit limit', async () => {
  const { trader, rival, sister, operator, companies } = market;
  // This leaves company A its guarantee of 50,000.
  await market.sql(
    `INSERT INTO "CoverMovement" ("companyId", "officeId", number, kind, at, amount, reference)
     SELECT "companyId", "officeId", 3, 'deposit-drawn', at, amount, '' FROM "CoverMovement"
     WHERE "companyId" = $1 AND "officeId" = $2 AND kind = 'deposit-paid-in'`,
    [companies.A.id, companies.OFFICE.id],
  );
  const quarter = await offer('2027-Q2', 20);
  await rival.submit(quarter, [bid(20, '2.00')]);
  await sister.submit(quarter, [bid(1, '0.01')]);
  await passGate();
  const resale = { idempotencyKey: 'return', rightId: await rightOf('rival', quarter), mw: [5] };
  const toDaily = await rival.refused('resellRight', { body: { ...resale, delivery: '2027-04-02' } });
  expect(toDaily.detail).toContain('Name a month');
  await rival.call('resellRight', { body: { ...resale, delivery: '2027-04' } });

  await travelTo(market, '2027-03-19T10:00Z');
  april = await offer('2027-04', 25);
  await market.server.sweeper.sweep();
  expect((await operator.call('getAuction', { auctionId: april })).offeredMw).toEqual([30]);
  const back = await offer('2027-04', 30, { direction: 'CH-DE' });
  const held = await offer('2027-05', 30);
  await market.sql(`UPDATE "Auction" SET "holdsAtGate" = true WHERE id = $1`, [held]);
  // At worst 10 MW × 4.00 × 720 h, or 34,560 with VAT; and 30 MW × 1.20 × 720 h, or 31,104.
  expect((await trader.submit(april, [bid(10, '1.00'), bid(10, '4.00')])).warning).toBeUndefined();
  expect((await trader.submit(back, [bid(10, '1.50'), bid(20, '1.20')])).warning).toContain(
    'could cost 65,664.00 EUR with VAT, which is 15,664.00 EUR above your credit limit of 50,000.00 EUR',
  );
  await trader.submit(held, [bid(30, '9.00')]);
  await sister.submit(april, [bid(25, '3.00')]);
  expect(await creditOfA()).toEqual({ owed: '0.00', limit: '50000.00' });
  await passGate();

  // The ladder that stays sealed plays no part. 34,560 and 10 MW × 1.50 × 720 h × 1.2 = 12,960 fit.
  const [won, wonBack] = await Promise.all(
    [april, back].map((auctionId) => trader.call('getAward', { auctionId })),
  );
  expect([won, wonBack].map((award) => award!.bids.map(({ reasonCode }) => reasonCode))).toEqual([
    ['beyond-credit-limit', 'served'],
    ['served', 'beyond-credit-limit'],
  ]);
  expect(wonBack!.bids[1]!.reason).toContain(
    'credit limit of 50,000.00 EUR. With the bids ahead of it in the 2 auctions of this gate, it could have cost 65,664.00 EUR',
  );
  expect([won!.amount, wonBack!.amount]).toEqual(['21600.00', '0.00']);
  expect(await noticesOf(market, 'trader', 'bids-dropped')).toHaveLength(2);
  expect(await creditOfA()).toEqual({ owed: '25920.00', limit: '24080.00' });

  const auction = await operator.call('getAuction', { auctionId: back });
  const { ladders } = await operator.call('getBook', { auctionId: back });
  expect(reviewBook(auction, ladders).results.map(({ reason }) => reason)).toEqual(
    wonBack!.bids.map(({ reason }) => reason),
  );
  expect(reviewBook(auction, ladders, 100).totals[0]!.allocatedMw).toEqual([10]);
  await expectResultsToReplay(market);
  expect(doubtsOf(await verifyAs(trader, back)).at(-1)).toMatch(
    /^open award: .*20 MW at 1.20 was dropped for your credit limit/,
  );
  await operator.call('cancelAuction', { auctionId: held, body: { reason: 'Not needed' } });
  // The return is paid 5 MW × 720 h × 3.00, although the right cost 2.00.
  expect((await rival.call('listResales')).resales).toMatchObject([
    { status: 'settled', amount: '10800.00' },
  ]);
});

test('a win that waits for approval keeps its share of the limit from the next gate', async () => {
  await travelTo(market, '2027-03-22T10:00Z');
  // Each could cost 10 MW × 2.00 × 720 h × 1.2 = 17,280, of the 24,080 that are left.
  const first = await offer('2027-06', 10, { needsApproval: true });
  await market.trader.submit(first, [bid(10, '2.00')]);
  await passGate();
  const second = await offer('2027-09', 10);
  await market.trader.submit(second, [bid(10, '2.00')]);
  await passGate();
  const { bids } = await market.trader.call('getAward', { auctionId: second });
  expect(bids[0]!.reason).toContain('credit limit of 6,800.00 EUR');
  await market.operator.call('cancelAuction', { auctionId: first, body: { reason: 'Not needed' } });
});

test('a standing ladder and a bid document are warned of the credit limit too', async () => {
  // 10 MW × 9.00 × 720 h × 1.2.
  const [auctionId, bids] = [await offer('2027-11', 10), [bid(10, '9.00')]];
  const warning = '77,760.00 EUR with VAT, which is 53,680.00 EUR above your credit limit';
  const body = { sourceId: auctionId, bids, includesOpen: true };
  const { id: standingId } = await market.trader.call('setStandingLadder', { body });
  await market.server.sweeper.sweep();
  await market.trader.call('endStandingLadder', { standingId });
  expect((await noticesOf(market, 'trader', 'standing-ladder-placed'))[0]).toContain(warning);
  const response = await market.trader.send('sendBidDocument', {
    body: await bidDocument(market, auctionId, bids),
    headers: { 'Content-Type': 'application/xml' },
  });
  const xml = valid(await response.text());
  expect([response.status, ...textsOf(xml, 'code')]).toEqual([200, 'A01', 'A10']);
  expect(textsOf(xml, 'text')[1]).toContain(warning);
  await market.operator.call('cancelAuction', { auctionId, body: { reason: 'Not needed' } });
});

test('rights are used before they are paid for, and all that they earn is netted on one invoice', async () => {
  const { trader, sister, brother, operator, officeFinance, companies } = market;
  await travelTo(market, '2027-03-23T10:00Z');
  await nominate(market, 'trader', { direction, day: '2027-04-01' }, 10);

  // 25 of 45 MW go, pro rata over A's 10 and C's 20 monthly and B's 15 quarterly MW, each share rounded up.
  const order = orderOf(direction, {
    from: '2027-04-20T08:00:00Z',
    to: '2027-04-20T10:00:00Z',
    remainingMw: 20,
  });
  expect(await preview(market, order)).toMatchObject({
    cuts: [{ cutMw: [6, 6] }, { cutMw: [9, 9] }, { cutMw: [12, 12] }],
    paidOut: '0.00',
    unpricedMwh: 54,
    hours: [{ spread: null }, { spread: null }],
  });
  await issue(market, order);
  const storm = orderOf(direction, {
    from: '2027-04-21T08:00:00Z',
    to: '2027-04-21T09:00:00Z',
    remainingMw: 0,
  });
  // 30 MW × 3.00 and 15 MW × 2.00.
  expect(await issue(market, { ...storm, isForceMajeure: true })).toMatchObject({ paidOut: '120.00' });

  await travelTo(market, '2027-04-01T07:00Z');
  const daily = await offer('2027-04-02', 5);
  await brother.submit(daily, [bid(5, '1.50', 1)]);
  await sister.submit(daily, [bid(1, '0.01', 1)]);
  await passGate();

  const rightId = await rightOf('sister', april);
  const transferFor = (day: string) => ({
    body: {
      idempotencyKey: randomUUID(),
      rightId,
      transfereeId: companies.A.id,
      days: { first: day, last: day, mw: 5 },
    },
  });
  await travelTo(market, '2027-04-08T11:59+02:00');
  const { id: transferId } = await sister.call('offerTransfer', transferFor('2027-04-10'));
  await trader.call('acceptTransfer', { transferId });
  await travelTo(market, '2027-04-08T12:00+02:00');
  expect((await sister.refused('offerTransfer', transferFor('2027-04-10'))).code).toBe('deadline-passed');

  // The 10th working day of May.
  await travelTo(market, '2027-05-14T10:00Z');
  const ofA = <Item extends { company: { id: string } }>(items: Item[]) =>
    items.filter(({ company }) => company.id === companies.A.id);
  expect(
    ofA((await officeFinance.call('previewBilling')).items).map(({ stopped }) => stopped?.slice(0, 98)),
  ).toEqual([
    undefined,
    expect.stringMatching(/spread is missing, first for hour 11 .* 20 Apr 2027/),
    expect.stringMatching(/spread is missing, first for hour 1 .* 3 Apr 2027/),
    expect.stringMatching(/spread is missing, first for hour 1 .* 1 Apr 2027/),
  ]);

  // 1 April is nominated and 2 April has an auction, so their spreads pay nothing. A slip can be put right.
  const spreads = { '1 1': '7.00', '2 1': '99.00', '10 5': '2.00', '20 11': '12.50', '20 12': '-3.00' };
  await operator.call('enterSpreads', spreadsOf('2027-04', 720, { '20 11': '125.00' }));
  await operator.call('enterSpreads', spreadsOf('2027-04', 720, spreads, '0.00'));
  const opposite = await operator.call('getSpreads', { query: { direction: 'CH-DE', month: '2027-04' } });
  expect(opposite.spreads.slice(466, 469)).toEqual(['-12.50', '3.00', '0.00']);

  const all = await billOn(market, '2027-05-14');
  const issued = ofA(all);
  expect(issued.map(summary)).toEqual([
    'invoice monthly 21600.00 25920.00 transfer 2027-05-21',
    'credit-note curtailment -105.00 -126.00 netting 2027-06-28',
    'credit-note unused -95.00 -114.00 netting 2027-06-28',
    // The 10 MW of the opposite direction, in the one hour whose spread is negative.
    'credit-note unused -30.00 -36.00 netting 2027-06-28',
  ]);
  expect(await linesOf(market, issued[1])).toEqual(['curtailment -6 × 12.50', 'curtailment -10 × 3.00']);
  // The daily price; then the spread on its own MW, on the 4 that the curtailment left, and on the 5 received.
  expect(await linesOf(market, issued[2])).toEqual([
    'resale -10 × 1.50',
    'resale -10 × 2.00',
    'resale -4 × 12.50',
    'resale -5 × 2.00',
  ]);
  expect(await openOf(market, issued)).toEqual(['25644.00', '0.00', '0.00', '0.00']);
  // B: the quarter's 87,360, less the return's 10,800, 142.50 for curtailment, and 105 + 22.50 + 30 + 75 unused.
  const ofB = all.filter(({ company }) => company.id === companies.B.id);
  expect(await openOf(market, ofB)).toEqual(['91422.00', '0.00', '0.00', '0.00']);
  expect(await creditOfA()).toEqual({ owed: '25644.00', limit: '24356.00' });
  await pay(market, '25644.00', issued.slice(0, 1));
  expect(await creditOfA()).toEqual({ owed: '0.00', limit: '50000.00' });
  expect(await billOn(market, '2027-05-14')).toEqual([]);
  const late = await operator.refused('enterSpreads', spreadsOf('2027-04', 720, { '20 11': '13.00' }));
  expect(late.detail).toContain('has credited that month');
});

test.each(['trader', 'rival'] as const)("the %s's reconciliation expects every line", async (user) => {
  setDay(market, '2027-05-14');
  const call = (name: RouteName, input: Input = {}) =>
    market[user].call(name, JSON.parse(JSON.stringify(input)) as Input);
  const connection = { call, clock: { now: () => market.clock.time } } as unknown as Connection;
  const facts = await fetchMonth(connection, market.companies[user === 'trader' ? 'A' : 'B'].id, '2027-04');
  const { bills, uninvoiced } = reconcile(booksOf(facts, []).books);
  expect(bills).toHaveLength(4);
  const findings = bills.flatMap(({ lines }) => lines.map(({ finding }) => finding.kind));
  expect(new Set(findings)).toEqual(new Set(['agrees']));
  expect(uninvoiced.filter(({ expected }) => expected.month === '2027-04')).toEqual([]);
});

test("compensation stays within the year's cap, and a run issues nothing that lacks a price", async () => {
  const { operator, officeFinance } = market;
  await travelTo(market, '2027-05-15T10:00Z');
  const order = orderOf(direction, {
    from: '2027-05-25T08:00:00Z',
    to: '2027-05-25T09:00:00Z',
    remainingMw: 0,
  });
  const early = await confirmationOf(market, order);
  await operator.call('enterSpreads', spreadsOf('2027-05', 744, { '25 11': '9000.00' }));
  expect((await operator.refused('issueCurtailment', early)).code).toBe('preview-outdated');
  // B's 20 MW would get 180,000. The income is 87,360 + 64,800 + 7.50, and April took 27 MWh × 12.50.
  expect(await preview(market, order)).toMatchObject({
    paidOut: '151830.00',
    caps: [{ year: 2027, income: '152167.50', left: '151830.00', isReached: true }],
  });
  await issue(market, order);
  // Another 5 MW at 4.00 raise the income, and so the cap, by 20.
  const daily = await offer('2027-08-02', 5);
  await market.brother.submit(daily, [bid(5, '4.00', 1)]);
  await market.sister.submit(daily, [bid(1, '0.01', 1)]);
  await passGate();
  await travelTo(market, '2027-05-16T10:00Z');
  expect((await noticesOf(market, 'rival', 'compensation-priced'))[0]).toContain(
    '151,850.00 EUR will be paid',
  );
  await operator.call('setCompensationCap', { body: { direction, year: 2027, amount: '200000.00' } });
  expect((await noticesOf(market, 'rival', 'compensation-priced'))[0]).toContain(
    '180,000.00 EUR will be paid',
  );

  await travelTo(market, '2027-06-14T10:00Z');
  expect(await officeFinance.call('runBilling')).toMatchObject({
    issued: [{ purpose: 'curtailment', net: '-180000.00' }],
    stopped: [{ purpose: 'unused', firstMonth: '2027-05', gross: null }],
  });
});

test('bids that a lower offer has made invalid take nothing of the credit limit', async () => {
  await travelTo(market, '2027-06-15T10:00Z');
  const [lowered, other] = [await offer('2028-04', 10), await offer('2028-06', 10)];
  // Over 720 h and with VAT, 77,760 and 17,280: of the two, only the lower bid fits the 50,000.
  await market.trader.submit(lowered, [bid(10, '9.00')]);
  await market.trader.submit(other, [bid(10, '2.00')]);
  await market.operator.call('publishOffer', {
    auctionId: lowered,
    body: { status: 'final', offeredMw: [9] },
  });
  await passGate();
  const codeIn = async (auctionId: string) =>
    (await market.trader.call('getAward', { auctionId })).bids[0]!.reasonCode;
  expect([await codeIn(lowered), await codeIn(other)]).toEqual(['total-above-offer', 'served']);
});
