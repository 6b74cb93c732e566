import { randomUUID } from 'node:crypto';
import { draftAuction } from '../../server/auctions/new-auction';
import type { Queries } from '../../server/platform/database/database';
import { createLog } from '../../server/platform/log';
import { readSettings } from '../../server/platform/settings/settings';
import { placeStandingLadders } from '../../server/standing-ladders/duty';
import { startServer } from '../../server/start';
import { deliveryDays, deliveryStart, readDelivery } from '../../shared/calendar/delivery';
import { HOUR_MS } from '../../shared/calendar/market-time';
import { directionsOf } from '../../shared/rulebooks/border';
import { startScratchPostgres } from '../support/database';
import { type Measurement, msText } from './measure';

const [COMPANIES, BORDERS, SWEEPS] = [100, 5, 41];
const MOST_MS = 20;
const [SET, NOW] = [new Date('2026-12-01T00:00Z'), new Date('2027-03-29T06:00Z')];

/** A quarter's daily auctions, the last two days' still open, and every company's standing ladder settled in each. */
async function fill(queries: Queries) {
  const companies = Array.from({ length: COMPANIES + 1 }, (_, index) => ({
    id: randomUUID(),
    name: `Company ${index}`,
    eic: `99X${index}`.padEnd(16, 'X'),
    kind: index === 0 ? ('office' as const) : ('participant' as const),
  }));
  await queries.company.createMany({ data: companies });
  const officeId = companies[0]!.id;
  await queries.$executeRaw`
    INSERT INTO "User" (id, "companyId", email, name, role, "passwordHash")
    SELECT id, id, eic, name, 'trader', '' FROM "Company" WHERE kind = 'participant'`;
  for (let index = 0; index < BORDERS; index++) {
    const data = {
      id: `AA-B${index}`,
      rulebook: 'eu-har',
      officeId,
      officeArea: 'AA',
      createsDailyAuctions: false,
    };
    const border = await queries.border.create({ data });
    const auctions = directionsOf(border.id).flatMap((direction) =>
      deliveryDays(readDelivery('2027-Q1'))
        .map(String)
        .map((delivery) => {
          const gate = new Date(deliveryStart(delivery) - 14 * HOUR_MS);
          const draft = draftAuction(
            { direction, horizon: 'daily', delivery, closesAt: gate.toISOString() },
            border,
            SET.getTime() + 1,
          );
          return {
            ...draft,
            offerStatus: 'final' as const,
            state: gate > NOW ? ('published' as const) : ('cleared' as const),
          };
        }),
    );
    await queries.auction.createMany({ data: auctions });
  }
  await queries.$executeRaw`
    INSERT INTO "StandingLadder"
      (id, "companyId", direction, horizon, product, "sourceId", bids, "bidCount", "setById", "setAt", since)
    SELECT gen_random_uuid(), "companyId", direction, horizon, product, source.id, '[]', 1, trader.id, ${SET}, ${SET}
    FROM "Auction" source, "User" trader WHERE delivery = '2027-01-01'`;
  await queries.$executeRaw`
    INSERT INTO "Placement" ("auctionId", "companyId", at, "refusedOffer")
    SELECT auction.id, "companyId", ${SET}, '{}' FROM "Auction" auction, "User"`;
  await queries.$executeRaw`ANALYZE`;
}

export async function standingLadders(): Promise<Measurement[]> {
  const postgres = await startScratchPostgres();
  try {
    const settings = readSettings('server', { port: '0' }, { DATABASE_URL: await postgres.newDatabase() });
    const clock = { now: () => Promise.resolve(NOW.getTime()) };
    const server = await startServer(settings, { clock, log: createLog('error') });
    try {
      await server.sweeper.stop();
      await fill(server.context.databases.general);
      const duty = placeStandingLadders(server.context);
      const times: number[] = [];
      for (let sweep = 0; sweep < SWEEPS; sweep++) {
        const start = performance.now();
        if ((await duty()).length > 0) throw new Error('Something is due');
        times.push(performance.now() - start);
      }
      const ms = times.sort((first, second) => first - second)[Math.floor(SWEEPS / 2)]!;
      const what = 'Finding nothing due among 1,000 standing ladders, 20 open auctions';
      return [{ what, target: `under ${MOST_MS} ms`, measured: msText(ms), isMet: ms < MOST_MS }];
    } finally {
      await server.stop();
    }
  } finally {
    await postgres.stop();
  }
}
