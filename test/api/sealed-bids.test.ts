import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Route } from '../../shared/api/route';
import { routes } from '../../shared/api/routes';
import { PASSWORD, useMarket, USER_NAMES, type UserName } from '../support/server';
import { eventually, type Input, versioned } from '../support/server-client';

const market = useMarket();

type Name = keyof typeof routes;
// Those that read, and those that touch a ladder. The tests of forms and offers cover the office's commands.
const ROUTE_NAMES = (Object.keys(routes) as Name[]).filter(
  (name) => routes[name].method === 'GET' || 'versioned' in routes[name],
);
const INSIDERS: UserName[] = ['trader', 'colleague', 'finance', 'administrator'];
const OVERSEERS: UserName[] = ['operator', 'auditor'];
const OUTSIDERS = USER_NAMES.filter((name) => !INSIDERS.includes(name));

// It loses to the rival's bid, so that no public figure repeats it.
const secret = { mw: 98_761, price: '54321.87', reference: 'top-secret' };
const TRACES = /\b98,?761\b|\b54,?321\.?87\b|top-secret/;
const KEY = 'the-key-of-company-a';

/** A request that gets as far into the route as it can. A new route gets the auction, and is covered too. */
function inputFor(name: Name, auctionId: string): Input {
  const { versioned: isVersioned }: Route = routes[name];
  const special: Partial<Record<Name, Input>> = {
    submitLadder: { body: { bids: [{ mw: 1, price: '1.00' }] } },
    listReceipts: { query: { idempotencyKey: KEY } },
    listAuctions: { query: { limit: 200 } },
  };
  const { id } = market.companies.A;
  const ids = { auctionId, companyId: id, participantId: id, borderId: 'AT-SI' };
  return { ...ids, headers: isVersioned && versioned(7, KEY), ...special[name] };
}

/** What each route answers this user. */
async function answersTo(user: UserName | null, auctionId: string) {
  const ask = async (name: Name) => {
    const response = await market[user ?? 'anyone'].send(name, inputFor(name, auctionId));
    return [name, { status: response.status, text: await response.text() }] as const;
  };
  return new Map(await Promise.all(ROUTE_NAMES.map(ask)));
}

async function routesThatShow(traces: RegExp, user: UserName | null, auctionId: string) {
  return [...(await answersTo(user, auctionId))]
    .filter(([, { text }]) => traces.test(text))
    .map(([name]) => name);
}

test('no route, event or log line shows a bid outside its company, until the gate opens the book', async () => {
  const auctionId = await market.publish();
  const streams = await Promise.all(OUTSIDERS.map((name) => market[name].listen()));
  await market.rival.submit(auctionId, [
    { mw: 100, price: '60000.00' },
    { mw: 5, price: '1.00' },
  ]);
  const { contentHash, salt } = await market.trader.submit(auctionId, [secret], 0, KEY);
  const traces = new RegExp([TRACES.source, contentHash, salt, KEY].join('|'));

  // The search can find what it looks for.
  expect(await routesThatShow(TRACES, 'finance', auctionId)).toEqual(['getLadder']);
  for (const user of [null, ...OUTSIDERS])
    expect(await routesThatShow(traces, user, auctionId), user ?? '').toEqual([]);
  for (const user of OVERSEERS)
    expect((await market[user].refused('getBook', { auctionId })).code).toBe('bids-sealed');

  await market.passGate();
  for (const user of [null, ...OUTSIDERS]) {
    const expected = user && OVERSEERS.includes(user) ? ['getBook', 'getEvidence'] : [];
    expect(await routesThatShow(TRACES, user, auctionId), user ?? '').toEqual(expected);
  }
  for (const [index, stream] of streams.entries()) {
    await eventually(() => expect(stream.changes().at(-1)).toEqual({ type: 'auction.cleared', auctionId }));
    const ladderEvents = stream.changes().filter(({ type }) => type === 'ladder.changed');
    expect(ladderEvents).toHaveLength(OUTSIDERS[index] === 'rival' ? 1 : 0);
    expect(stream.text).not.toMatch(traces);
  }
  const log = market.server.logLines.join('');
  expect(log).toContain('/ladder');
  for (const hidden of [traces, PASSWORD, market.trader.token!]) expect(log).not.toMatch(hidden);
  expect(JSON.stringify(await market.sql('SELECT * FROM "AuditEntry", "Event"'))).not.toMatch(TRACES);
});

test('a bid changes no byte of what anyone else is told, but for the count that the office sees', async () => {
  // Its bids use up cover too.
  const auctionId = await market.publish({ direction: 'SI-AT', horizon: 'daily' });
  const told = async () => {
    const users = [null, 'rival', 'operator', 'auditor', 'officeFinance', 'otherOperator'] as const;
    const answers = await Promise.all(users.map((user) => answersTo(user, auctionId)));
    const streams = await Promise.all([market.rival.listen(), market.operator.listen()]);
    return {
      answers: answers.map((answer) =>
        [...answer].map(([name, { text }]) => `${name} ${text.replace(/"ladderCount":\d+/g, '')}`),
      ),
      streamStarts: streams.map(({ lastId }) => lastId),
    };
  };
  const before = await told();
  await market.trader.submit(auctionId, [{ hour: 1, mw: 87, price: '54.32' }]);
  expect(await told()).toEqual(before);
});

test('neither a database error nor broken JSON puts a bid in a reply or a log, and nothing is half stored', async () => {
  const auctionId = await market.publish();
  const linesBefore = market.server.logLines.length;
  const broken = `{"bids": [${JSON.stringify(secret)} top-secret]}`;
  const problems = [
    await market.trader.refused('submitLadder', { auctionId, body: broken, headers: versioned(0) }),
  ];
  // PostgreSQL quotes the failing row in the first error. The second comes after the ladder has been written.
  for (const table of ['LadderVersion', 'Event']) {
    await market.sql(`ALTER TABLE "${table}" ADD CONSTRAINT out_of_order CHECK (false) NOT VALID`);
    problems.push(await market.trader.submitRefused(auctionId, [secret]));
    await market.sql(`ALTER TABLE "${table}" DROP CONSTRAINT out_of_order`);
  }
  expect(problems.map(({ code }) => code)).toEqual(['invalid-request', 'internal-error', 'internal-error']);
  expect((await market.trader.call('getLadder', { auctionId })).version).toBe(0);
  expect(
    await market.sql(`SELECT FROM "AuditEntry" WHERE subject = $1 AND action LIKE 'ladder%'`, [auctionId]),
  ).toEqual([]);

  const log = market.server.logLines.slice(linesBefore).join('');
  const postgresLog = readFileSync(path.join(market.postgres.folder, 'postgres', 'postgres.log'), 'utf8');
  expect(log).toContain('"23514"');
  expect(postgresLog).toContain('out_of_order');
  for (const text of [JSON.stringify(problems), log, postgresLog]) expect(text).not.toMatch(TRACES);
});
