import { setTimeout as delay } from 'node:timers/promises';
import { billAsOf } from '../../../server/billing/run';
import { openDatabases } from '../../../server/platform/database/database';
import { createLog } from '../../../server/platform/log';
import { HOUR_MS } from '../../../shared/calendar/market-time';
import { type ScratchPostgres, sql } from '../../support/database';
import { type Measurement, median, msText } from '../measure';
import { copyHistory, HISTORY_TABLES } from './copy-history';
import { type Market, type RulebookId, type Seeded, seedMarket, withMarket } from './market';
import { lastResultAt, Pane } from './pane';
import { inEverySetting } from './settings';
import { BIDDERS, fillBooks, OFFERED_MW } from './shared-gate';
import { checkBook, generatedLadder } from './trader';

const [DAYS, TIMES, MOST_RATIO] = [30, 10, 1.5];
const [WARM_UP, ROUNDS] = [25, 50];
// Fewer than a month has, so that both databases answer with a full page.
const PAGE = 25;
const LISTS = [
  ['auctions', '/auctions', 1],
  ['auctions', `/auctions?phase=past&limit=${PAGE}`, PAGE],
  ['auctions', `/auctions?phase=past&having=own-bids&limit=${PAGE}`, PAGE],
  ['notices', `/notices?limit=${PAGE}`, PAGE],
] as const;

async function closeAndCheck(market: Market, auctionIds: readonly string[], checked: string) {
  const pane = new Pane(market.operator);
  await pane.listen();
  await market.closeAt(Date.now() + 10, auctionIds);
  await lastResultAt([pane], auctionIds.length);
  await checkBook(market.operator, checked, market.traders);
}

/** A month in which every company bids every day, cleared and billed by the product. One auction stays open. */
async function tradeForAMonth(postgres: ScratchPostgres, rulebook: RulebookId): Promise<Seeded> {
  const plan = { rulebook, companies: BIDDERS, auctions: DAYS + 1, offeredMw: OFFERED_MW };
  const seeded = await seedMarket(postgres, plan);
  const past = seeded.auctionIds.slice(0, DAYS);
  await withMarket(seeded, 1, async (market) => {
    await fillBooks(market, past);
    await closeAndCheck(market, past, past[0]!);
    while ((await sql(seeded.databaseUrl, 'SELECT FROM "PendingDraw"')).length > 0) await delay(100);
  });
  const databases = openDatabases(seeded.databaseUrl, createLog('error'));
  try {
    const { issued } = await billAsOf(
      databases.general,
      seeded.officeId,
      seeded.deliveryStart + 45 * 24 * HOUR_MS,
    );
    if (issued.length < BIDDERS) throw new Error('The month was not billed');
  } finally {
    await databases.close();
  }
  return seeded;
}

async function duplicate(postgres: ScratchPostgres, seeded: Seeded): Promise<Seeded> {
  const url = new URL(seeded.databaseUrl);
  const name = url.pathname.slice(1);
  await sql(postgres.url, `CREATE DATABASE ${name}_longer TEMPLATE ${name}`);
  url.pathname = `${name}_longer`;
  return { ...seeded, databaseUrl: url.href };
}

/** The median time of a request in each market. They take turns, so that a busy moment slows them alike. */
async function mediansOf(
  markets: readonly Market[],
  request: (market: Market, round: number) => Promise<unknown>,
) {
  const times = markets.map((): number[] => []);
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const [index, market] of round % 2 ? [...markets.entries()].reverse() : markets.entries()) {
      const start = performance.now();
      await request(market, round);
      if (round >= WARM_UP) times[index]!.push(performance.now() - start);
    }
  }
  const [short = NaN, long = NaN] = times.map(median);
  return { short, long, ratio: long / short };
}

async function compare(markets: readonly Market[], rulebook: string): Promise<Measurement[]> {
  const auctionId = markets[0]!.auctionIds[DAYS]!;
  const ladders = Array.from({ length: WARM_UP + ROUNDS }, (_, round) =>
    generatedLadder(`history ${round}`, 10),
  );
  const submitting = await mediansOf(markets, ({ traders }, round) =>
    traders[round % BIDDERS]!.submit(auctionId, ladders[round]!),
  );
  const listings = [];
  for (const [key, path, length] of LISTS) {
    const medians = await mediansOf(markets, async ({ traders }, round) => {
      const page = await traders[round % BIDDERS]!.caller.json<Record<string, unknown[]>>(path);
      if (page[key]?.length !== length) throw new Error(`${path} did not list ${length}`);
    });
    listings.push(medians);
  }
  for (const market of markets) await closeAndCheck(market, [auctionId], auctionId);
  const worst = listings.reduce((first, second) => (second.ratio > first.ratio ? second : first));
  return Object.entries({ Submitting: submitting, Listing: worst }).map(([what, { short, long, ratio }]) => ({
    what: `${what} with ten times the history, ${rulebook}`,
    target: `at most ${MOST_RATIO} × as long`,
    measured: `${ratio.toFixed(2)} × (${msText(long)} against ${msText(short)})`,
    isMet: ratio <= MOST_RATIO,
  }));
}

async function storageOf({ databaseUrl }: Seeded): Promise<Measurement> {
  const sizes = HISTORY_TABLES.map(
    (table) => `SELECT count(*) AS rows, pg_total_relation_size('"${table}"') AS bytes FROM "${table}"`,
  );
  const [total] = await sql<{ rows: number; bytes: number }>(
    databaseUrl,
    `SELECT sum(rows)::float8 AS rows, sum(bytes)::float8 AS bytes FROM (${sizes.join(' UNION ALL ')}) sizes`,
  );
  const [rows, kb] = [total!.rows, total!.bytes / 1000].map((sum) => Math.round(sum / (DAYS * TIMES)));
  return {
    what: '  Stored for an auction of 3,000 bids',
    target: 'none',
    measured: `${rows!} rows, ${kb!} KB`,
    isMet: true,
  };
}

/** Two databases side by side, one with a month of daily auctions behind it and one with ten. */
export function longHistory(): Promise<Measurement[]> {
  return inEverySetting(async ({ postgres, rulebook, serverCount }) => {
    if (serverCount > 1) return [];
    const short = await tradeForAMonth(postgres, rulebook);
    const long = await duplicate(postgres, short);
    await Promise.all([copyHistory(short.databaseUrl, 0), copyHistory(long.databaseUrl, TIMES - 1)]);
    const storage = await storageOf(long);
    const ratios = await withMarket(short, 1, (first) =>
      withMarket(long, 1, (second) => compare([first, second], rulebook)),
    );
    return [...ratios, storage];
  });
}
