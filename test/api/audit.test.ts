import { expect, test } from 'vitest';
import { about, audit } from '../../server/audit/audit';
import type { AuditEntry } from '../../shared/api/audit';
import { emailOf, GATE, iso, OTHER_BORDER, START, useMarket } from '../support/server';
import type { Client } from '../support/server-client';

const market = useMarket();

const BIDS = [{ mw: 37, price: '123.45', reference: 'secret' }];
const database = () => market.server.context.databases.general;
const userOf = async (client: Client) => (await client.call('getSession')).user;

const read = (client: Client, query: Record<string, string | number> = {}) =>
  client.call('listAuditEntries', { query: { limit: 1000, ...query } });

const actions = async (client: Client, query?: Record<string, string>) =>
  (await read(client, query)).entries.map(({ action }) => action);

test('before the gate the office cannot tell from its log that anyone has bid, and after it sees who but not what', async () => {
  const auctionId = await market.publish();
  const views = () =>
    Promise.all([
      read(market.operator),
      read(market.auditor, { auctionId }),
      read(market.operator, { limit: 1 }),
      read(market.rival),
    ]);
  const before = await views();
  await market.trader.submit(auctionId, BIDS);
  await market.colleague.withdraw(auctionId, 1);
  await market.trader.submit(auctionId, BIDS, 2);
  const subject = about({ id: auctionId, borderId: 'AT-CZ' });
  await audit(database(), {
    at: START,
    by: null,
    action: 'cover.exceeded',
    ...subject,
    concernedId: market.companies.A.id,
  });
  expect(await views()).toEqual(before);
  expect(await actions(market.finance, { auctionId })).toEqual([
    'cover.exceeded',
    'ladder.submitted',
    'ladder.withdrawn',
    'ladder.submitted',
  ]);

  await market.passGate();
  const after = await read(market.auditor, { auctionId: auctionId.toLowerCase() });
  expect(after.entries.find(({ action }) => action === 'ladder.withdrawn')).toMatchObject({
    at: iso(START),
    subject: auctionId,
    user: 'colleague',
    email: null,
    company: 'Company A',
  });
  expect(after.entries.find(({ action }) => action === 'auction.closed')).toMatchObject({
    at: iso(GATE),
    user: null,
  });
  expect(JSON.stringify(after)).not.toMatch(/123\.45|secret/);
  expect(await actions(market.rival, { auctionId })).toEqual([]);
  expect(await actions(market.otherOperator, { auctionId })).toEqual([]);
});

test.each(['held', 'cancelled'] as const)(
  'an auction that is %s without a closing stays sealed',
  async (state) => {
    const auctionId = await market.publish();
    await market.trader.submit(auctionId, BIDS);
    await database().auction.update({
      where: { id: auctionId },
      data: { state, holdsAtGate: true, reason: 'Outage' },
    });
    await market.passGate();
    expect(await actions(market.operator, { auctionId })).toEqual(['auction.published', 'auction.created']);
  },
);

test('a form that the office entered is seen by the office and by its owner alone, also before the gate', async () => {
  const auctionId = await market.publish();
  await audit(database(), {
    at: START,
    by: await userOf(market.operator),
    action: 'fallback.entered',
    ...about({ id: auctionId, borderId: 'AT-CZ' }),
    concernedId: market.companies.A.id,
  });
  const entered = {
    action: 'fallback.entered',
    user: 'operator',
    company: 'Company OFFICE',
    concerned: 'Company A',
  };
  expect((await read(market.auditor, { auctionId })).entries[0]).toMatchObject({
    ...entered,
    email: emailOf('operator'),
  });
  expect((await read(market.trader, { auctionId })).entries).toMatchObject([{ ...entered, email: null }]);
  expect(await actions(market.rival, { auctionId })).toEqual([]);
});

test("a company's sign-ins are its own affair", async () => {
  const signedIn = async (client: Client) => {
    const { entries } = await read(client);
    return [
      ...new Set(entries.filter(({ action }) => action === 'session.started').map(({ company }) => company)),
    ];
  };
  expect(await signedIn(market.operator)).toEqual(['Company OFFICE']);
  expect(await signedIn(market.otherOperator)).toEqual(['Company OTHER']);
  expect(await signedIn(market.administrator)).toEqual(['Company A']);
});

test("an office sees what is done on a border that it shares, but not the other TSO's auctions", async () => {
  const by = await userOf(market.otherOperator);
  const body = market.newAuction({ direction: OTHER_BORDER });
  const { id } = await market.otherOperator.call('createAuction', { body });
  await audit(database(), {
    at: START,
    by,
    action: 'border.changed',
    subject: OTHER_BORDER,
    borderId: OTHER_BORDER,
  });
  const seen = async () =>
    (await read(market.operator)).entries
      .filter(({ borderId }) => borderId === OTHER_BORDER)
      .map(({ action }) => action);
  expect(await seen()).toEqual([]);

  await database().border.update({
    where: { id: OTHER_BORDER },
    data: { partnerId: market.companies.OFFICE.id },
  });
  expect(await seen()).toEqual(['border.changed']);
  await market.otherOperator.call('discardAuction', { auctionId: id });
  expect(await seen()).toEqual(['border.changed']);
});

test('pages hold each entry of a span once, latest first', async () => {
  const by = await userOf(market.sister);
  const times = [0, 1, 2, 2, 2, 3, 4];
  await audit(
    database(),
    ...times.map((at, index) => ({ at, by, action: 'test.made', subject: `${index}` }) as const),
  );
  const span = { from: iso(1), before: iso(4), limit: 2 };
  let page = await read(market.sister, span);
  expect(page.total).toBe(5);
  const entries: AuditEntry[] = [...page.entries];
  while (page.nextCursor) {
    page = await read(market.sister, { ...span, cursor: page.nextCursor });
    entries.push(...page.entries);
  }
  expect(entries.map(({ subject }) => subject)).toEqual(['5', '4', '3', '2', '1']);
  expect((await read(market.sister, { before: '0000-01-01T00:00:00Z' })).total).toBe(0);
  expect((await market.sister.refused('listAuditEntries', { query: { cursor: 'MTI' } })).code).toBe(
    'invalid-request',
  );
});
