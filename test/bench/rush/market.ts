import { randomUUID } from 'node:crypto';
import { Temporal } from 'temporal-polyfill';
import { draftAuction } from '../../../server/auctions/new-auction';
import { openDatabases, type Queries } from '../../../server/platform/database/database';
import { createLog } from '../../../server/platform/log';
import { migrate } from '../../../server/platform/database/migrations';
import { sha256 } from '../../../server/platform/sha256';
import { HOUR_MS, marketDay, marketInstant } from '../../../shared/calendar/market-time';
import { directionsOf } from '../../../shared/rulebooks/border';
import { admit } from '../../support/admit';
import { type ScratchPostgres, sql } from '../../support/database';
import { Caller } from './http';
import { serve, type Server } from './processes';
import { Trader } from './trader';

/** The two kinds of daily auction in which a ladder costs most: against a deposit, and against a credit limit. */
export type RulebookId = 'at-si-2010' | 'eu-har';

export interface Plan {
  rulebook: RulebookId;
  companies: number;
  auctions: number;
  /** In each hour of each auction. */
  offeredMw: number;
  /** Many directions on one day, in place of one direction on many days. */
  isOneDay?: boolean;
}

function slotsOf({ isOneDay, auctions }: Plan, firstDay: Temporal.PlainDate) {
  return Array.from({ length: auctions }, (_, index) => {
    if (!isOneDay) return { borderId: 'AT-SI', direction: 'SI-AT', day: firstDay.add({ days: index }) };
    const borderId = `SI-X${String.fromCharCode(65 + Math.floor(index / 2))}`;
    return { borderId, direction: directionsOf(borderId)[index % 2]!, day: firstDay };
  });
}

/** Days of 24 hours only, whenever this is run. */
function firstDelivery(now: number) {
  return Temporal.PlainDate.from({ year: marketDay(now).year + 2, month: 4, day: 1 });
}

async function seed(queries: Queries, plan: Plan) {
  const now = Date.now();
  const companies = Array.from({ length: plan.companies + 1 }, (_, index) => ({
    id: randomUUID(),
    name: `Company ${index}`,
    eic: `99X${index}`.padEnd(16, 'X'),
    kind: index === 0 ? ('office' as const) : ('participant' as const),
  }));
  await queries.company.createMany({ data: companies });
  await queries.user.createMany({
    data: companies.map(({ id, name, kind }) => ({
      id,
      name,
      companyId: id,
      email: `${id}@bench.example`,
      role: kind === 'office' ? 'operator' : 'trader',
      passwordHash: '',
    })),
  });
  const [officeId = '', ...companyIds] = companies.map(({ id }) => id);
  const slots = slotsOf(plan, firstDelivery(now));
  const borders = await queries.border.createManyAndReturn({
    data: [...new Set(slots.map(({ borderId }) => borderId))].map((id) => ({
      id,
      officeId,
      rulebook: plan.rulebook,
      officeArea: 'SI',
      createsDailyAuctions: false,
    })),
  });
  await admit(
    queries,
    companyIds,
    borders.map(({ id }) => id),
  );
  const auctions = slots.map(({ borderId, direction, day }) => {
    const closesAt = new Date(now + HOUR_MS).toISOString();
    const input = { direction, delivery: day.toString(), offeredMw: [plan.offeredMw], closesAt };
    const border = borders.find(({ id }) => id === borderId)!;
    return draftAuction({ ...input, horizon: 'daily' }, border, now - HOUR_MS);
  });
  await queries.auction.createMany({ data: auctions.map((auction) => ({ ...auction, state: 'published' })) });
  const tokens = companies.map(() => randomUUID());
  const expiresAt = new Date(now + HOUR_MS);
  await queries.session.createMany({
    data: companies.map(({ id }, index) => ({ userId: id, tokenHash: sha256(tokens[index]!), expiresAt })),
  });
  await queries.$executeRaw`ANALYZE`;
  return {
    officeId,
    auctionIds: auctions.map(({ id }) => id),
    deliveryStart: marketInstant(firstDelivery(now)),
    tokens,
  };
}

export type Seeded = Awaited<ReturnType<typeof seed>> & { databaseUrl: string };

/** A new database with open auctions, and admitted companies that have cover and a trader signed in. */
export async function seedMarket(postgres: ScratchPostgres, plan: Plan): Promise<Seeded> {
  const databaseUrl = await postgres.newDatabase();
  await migrate(databaseUrl);
  const databases = openDatabases(databaseUrl, createLog('error'));
  try {
    return { databaseUrl, ...(await databases.general.$transaction((queries) => seed(queries, plan))) };
  } finally {
    await databases.close();
  }
}

export interface Market extends Seeded {
  servers: Server[];
  operator: Caller;
  /** Dealt out to the servers in turn. */
  traders: Trader[];
  /** Sets the gates of these auctions, or of all, to this instant. */
  closeAt(gate: number, auctionIds?: readonly string[]): Promise<unknown>;
}

export async function withMarket<Outcome>(
  seeded: Seeded,
  serverCount: number,
  use: (market: Market) => Promise<Outcome>,
): Promise<Outcome> {
  const servers: Server[] = [];
  const callers: Caller[] = [];
  try {
    while (servers.length < serverCount) servers.push(await serve(seeded.databaseUrl));
    callers.push(
      ...seeded.tokens.map((token, index) => new Caller(servers[index % serverCount]!.url, token)),
    );
    return await use({
      ...seeded,
      servers,
      operator: callers[0]!,
      traders: callers.slice(1).map((caller, index) => new Trader(caller, index)),
      closeAt: (gate, ids = seeded.auctionIds) =>
        sql(seeded.databaseUrl, 'UPDATE "Auction" SET "closesAt" = $1 WHERE id = ANY($2)', [
          new Date(gate),
          ids,
        ]),
    });
  } finally {
    for (const caller of callers) caller.close();
    await Promise.all(servers.map((server) => server.stop()));
  }
}
