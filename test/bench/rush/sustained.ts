import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { POOL_SIZES } from '../../../server/platform/database/database';
import { sql } from '../../support/database';
import type { Measurement } from '../measure';
import { Caller } from './http';
import { type Market, seedMarket, withMarket } from './market';
import { lastResultAt, Pane } from './pane';
import { inEverySetting } from './settings';
import { checkBook, generatedLadder, type Ladder, Trader } from './trader';

const [CLIENTS, STEPS] = [32, 10];
const [WARM_UP_LADDERS, TURN_MS, TURNS] = [1_000, 1_000, 3];
const LEAST_SHARE = 0.25;

/** Clients that each replace their ladder as soon as they have a receipt. */
class Load {
  sent = 0;
  #timed = { ladders: 0, ms: 0 };

  constructor(
    readonly traders: readonly Trader[],
    readonly auctionId: string,
    readonly ladders: readonly Ladder[],
  ) {}

  async run(ms: number) {
    const end = performance.now() + ms;
    await Promise.all(
      this.traders.map(async (trader) => {
        while (performance.now() < end)
          await trader.submit(this.auctionId, this.ladders[this.sent++ % this.ladders.length]!);
      }),
    );
  }

  async time(ms: number) {
    const [start, before] = [performance.now(), this.sent];
    await this.run(ms);
    this.#timed.ms += performance.now() - start;
    this.#timed.ladders += this.sent - before;
  }

  get timedLadders() {
    return this.#timed.ladders;
  }

  get perSecond() {
    return (1000 * this.#timed.ladders) / this.#timed.ms;
  }
}

async function startBareRoute(databaseUrl: string) {
  const env = { ...process.env, DATABASE_URL: databaseUrl, POOL_SIZE: String(POOL_SIZES.submissions) };
  const child = fork(new URL('bare-route.js', import.meta.url), { env, execArgv: [] });
  const [{ port }] = (await once(child, 'message')) as [AddressInfo];
  return { url: `http://127.0.0.1:${port}`, stop: () => child.kill() };
}

async function compare(market: Market, bareUrls: readonly string[], label: string): Promise<Measurement> {
  const { traders, operator, servers, databaseUrl } = market;
  const auctionId = market.auctionIds[0]!;
  const ladders = Array.from({ length: 101 }, (_, index) => generatedLadder(`sustained ${index}`, STEPS));
  const strangers = traders.map(
    ({ caller, number }) => new Trader(new Caller(bareUrls[number % bareUrls.length]!, caller.token), number),
  );
  const [ours, bare] = [new Load(traders, auctionId, ladders), new Load(strangers, auctionId, ladders)];
  const cpuMs = async () =>
    (await Promise.all(servers.map((server) => server.usage()))).reduce((sum, usage) => sum + usage.cpuMs, 0);

  for (const load of [bare, ours]) while (load.sent < WARM_UP_LADDERS) await load.run(TURN_MS / 2);
  const cpuBefore = await cpuMs();
  for (let turn = 0; turn < TURNS; turn++) {
    await bare.time(TURN_MS);
    await ours.time(TURN_MS);
  }
  const cpuEach = ((await cpuMs()) - cpuBefore) / ours.timedLadders;

  const pane = new Pane(operator);
  await pane.listen();
  await market.closeAt(Date.now() + 10);
  await lastResultAt([pane], 1);
  await checkBook(operator, auctionId, traders);
  const stored = await sql(
    databaseUrl,
    `SELECT WHERE (SELECT count(*) FROM bare) = $1 AND (SELECT count(*) FROM "LadderVersion") = $2
      AND (SELECT count(*) FROM "AuditEntry" WHERE action = 'ladder.submitted') = $2
      AND (SELECT count(*) FROM "Event" WHERE data ->> 'type' = 'ladder.changed') = $2`,
    [bare.sent, ours.sent],
  );
  if (stored.length === 0) throw new Error('The rows do not match the receipts');

  const share = ours.perSecond / bare.perSecond;
  const rates = `${ours.perSecond.toFixed(0)} against ${bare.perSecond.toFixed(0)}`;
  return {
    what: `Sustained ladders a second, ${label}`,
    target: `at least ${LEAST_SHARE} × a bare route`,
    measured: `${share.toFixed(2)} × (${rates}; ${cpuEach.toFixed(1)} ms of CPU each)`,
    isMet: share >= LEAST_SHARE,
  };
}

/** Tieline and as many bare routes take turns, on the same database and with the same bodies. */
export function sustained(): Promise<Measurement[]> {
  return inEverySetting(async ({ postgres, rulebook, serverCount, label }) => {
    const seeded = await seedMarket(postgres, {
      rulebook,
      companies: CLIENTS,
      auctions: 1,
      offeredMw: 1_600,
    });
    await sql(seeded.databaseUrl, 'CREATE TABLE bare (id serial PRIMARY KEY, body jsonb NOT NULL)');
    const routes = await Promise.all(
      Array.from({ length: serverCount }, () => startBareRoute(seeded.databaseUrl)),
    );
    try {
      const urls = routes.map(({ url }) => url);
      return [await withMarket(seeded, serverCount, (market) => compare(market, urls, label))];
    } finally {
      for (const route of routes) route.stop();
    }
  });
}
