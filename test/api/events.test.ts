import { expect, test } from 'vitest';
import { connect } from '../support/database';
import { emailOf, iso, PASSWORD, START, useMarket } from '../support/server';
import { eventually, problemOf } from '../support/server-client';

const market = useMarket();
const bid = { mw: 10, price: '1.00' };

test('a stream needs a token, starts with the time, and is not compressed', async () => {
  expect((await problemOf(await fetch(`${market.server.url}/api/v1/events`))).code).toBe('not-signed-in');
  const stream = await market.trader.listen();
  expect(stream.all).toEqual([{ type: 'clock', now: iso(START) }]);
  expect(stream.headers.get('Content-Type')).toContain('text/event-stream');
  expect(stream.headers.get('Content-Encoding')).toBeNull();
});

test("a colleague on another server follows an auction's whole life", async () => {
  const stream = await market.colleague.on((await market.addServer()).url).listen();
  const auctionId = await market.publish();
  await market.trader.submit(auctionId, [bid]);
  await market.rival.submit(auctionId, [bid]);
  await market.trader.withdraw(auctionId, 1);
  await market.passGate();
  await eventually(() =>
    expect(stream.changes()).toEqual([
      { type: 'auction.published', auctionId },
      { type: 'ladder.changed', auctionId, version: 1 },
      { type: 'ladder.changed', auctionId, version: 2 },
      { type: 'auction.closed', auctionId },
      { type: 'auction.cleared', auctionId },
    ]),
  );
});

test('a stream resumes where it broke off, even if it had had no event, however much it missed', async () => {
  const broken = await market.trader.listen();
  broken.close();
  await market.sql(`INSERT INTO "Event" (id, data)
    SELECT gen_random_uuid(), jsonb_build_object('type', 'auction.published', 'auctionId', n::text)
    FROM generate_series(1, 1200) n`);
  const resumed = await market.trader.listen(broken.lastId);
  const missed = Array.from({ length: 1200 }, (_, index) => String(index + 1));
  await eventually(() => expect(resumed.changes().map(({ auctionId }) => auctionId)).toEqual(missed));
});

test('an id from elsewhere starts at the present', async () => {
  await market.publish();
  const stream = await market.trader.listen('no-such-event');
  const auctionId = await market.publish();
  await eventually(() => expect(stream.changes()).toEqual([{ type: 'auction.published', auctionId }]));
});

test('an event that is written first and committed last is not lost', async () => {
  const live = await market.trader.listen();
  const slow = await connect(market.databaseUrl);
  const overtaken = { type: 'auction.closed', auctionId: 'overtaken' };
  await slow.query('BEGIN');
  await slow.query('INSERT INTO "Event" (id, data) VALUES (gen_random_uuid(), $1)', [overtaken]);
  const overtaking = { type: 'auction.published', auctionId: await market.publish() };
  await eventually(() => expect(live.changes()).toEqual([overtaking]));
  const { lastId } = live;
  await slow.query('COMMIT');
  await slow.end();

  await eventually(() => expect(live.changes()).toEqual([overtaking, overtaken]));
  const resumed = await market.trader.listen(lastId);
  await eventually(() => expect(resumed.changes()).toEqual([overtaken]));
});

test('a stream ends when its session is signed out, on any server', async () => {
  const session = await market.anyone.signIn(emailOf('trader'), PASSWORD);
  const [ending, other] = [await session.listen(), await market.trader.listen()];
  await session.on((await market.addServer()).url).call('signOut');
  await eventually(() => expect(ending.end).toBe('clean'));
  expect(other.end).toBeUndefined();
});

test('a stream whose session has expired gets nothing more', async () => {
  market.clock.time = START - 12 * 3_600_000;
  const stream = await (await market.anyone.signIn(emailOf('trader'), PASSWORD)).listen();
  market.clock.time = START;
  await market.publish();
  await eventually(() => expect(stream.end).toBe('clean'));
  expect(stream.changes()).toEqual([]);
});
