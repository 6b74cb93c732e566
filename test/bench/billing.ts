import { randomUUID } from 'node:crypto';
import { draftAuction } from '../../server/auctions/new-auction';
import { billAsOf } from '../../server/billing/run';
import { diceFor } from '../../server/demo/dice';
import type { Queries } from '../../server/platform/database/database';
import { createLog } from '../../server/platform/log';
import { readSettings } from '../../server/platform/settings/settings';
import { book, openRights } from '../../server/rights/ledger';
import { startServer } from '../../server/start';
import { deliveryDays, readDelivery } from '../../shared/calendar/delivery';
import { spanOf } from '../../shared/rights/hours';
import { toRuns } from '../../shared/rights/runs';
import { directionsOf } from '../../shared/rulebooks/border';
import { money, sumMoney } from '../../shared/units/money';
import { withThousands } from '../../shared/units/quantities';
import { startScratchPostgres } from '../support/database';
import type { Measurement } from './measure';

const [PARTICIPANTS, BORDERS, WINNERS] = [400, 20, 10];
const MOST_MS = 30_000;
const DAYS = deliveryDays(readDelivery('2027-04')).map(String);
const [BEFORE, NOW] = [Date.parse('2027-03-01T00:00Z'), Date.parse('2027-05-14T10:00Z')];

/** Each direction has its regular winners, whose MW and price differ in every hour. It returns what they owe, in cents. */
async function fillLedger(queries: Queries, officeId: string) {
  const dice = diceFor('billing');
  const companies = Array.from({ length: PARTICIPANTS + 1 }, (_, index) => ({
    id: index === PARTICIPANTS ? officeId : randomUUID(),
    name: `Company ${index}`,
    eic: `99X${index}`.padEnd(16, 'X'),
    kind: index === PARTICIPANTS ? ('office' as const) : ('participant' as const),
  }));
  await queries.company.createMany({ data: companies });
  await queries.vatRate.createMany({
    data: companies.map(({ id }) => ({ companyId: id, officeId, percent: '20', since: new Date(BEFORE) })),
  });
  const figures = (most: number) => Array.from({ length: 24 }, () => dice.whole(1, most));
  let [owedCents, taken] = [0, 0];
  for (let index = 0; index < BORDERS; index++) {
    const border = await queries.border.create({
      data: {
        id: `AA-B${index}`,
        rulebook: 'eu-har',
        officeId,
        officeArea: 'AA',
        createsDailyAuctions: false,
      },
    });
    for (const direction of directionsOf(border.id)) {
      const winners = companies.slice(taken, (taken += WINNERS));
      const auctions = DAYS.map((delivery) =>
        draftAuction(
          { direction, horizon: 'daily', delivery, closesAt: '2027-03-30T10:00:00Z' },
          border,
          BEFORE,
        ),
      );
      await queries.auction.createMany({
        data: auctions.map((auction) => ({ ...auction, state: 'cleared', offerStatus: 'final' })),
      });
      const rights = auctions.flatMap(({ id: auctionId, delivery }) => {
        const [{ from, to }, pricesCents] = [spanOf(readDelivery(delivery)), figures(900)];
        const facts = { direction, auctionId, pricesCents, firstHour: from, endHour: to, paidUntilHour: to };
        return winners.map(({ id }) => ({ ...facts, class: 'daily' as const, holderId: id, sourceId: null }));
      });
      const ids = await openRights(queries, rights);
      const movements = rights.map(({ firstHour, pricesCents }, place) => {
        const mw = figures(50);
        owedCents += mw.reduce((sum, each, hour) => sum + each * pricesCents[hour]!, 0);
        return { rightId: ids[place]!, kind: 'award' as const, runs: toRuns(firstHour, mw), note: 'Won' };
      });
      await book(queries, BEFORE, movements);
    }
  }
  await queries.$executeRaw`ANALYZE`;
  return owedCents;
}

/** From the rights in PostgreSQL to committed invoices, journal entries and notices. */
export async function monthlyBilling(): Promise<Measurement[]> {
  const postgres = await startScratchPostgres();
  try {
    const settings = readSettings('server', { port: '0' }, { DATABASE_URL: await postgres.newDatabase() });
    const server = await startServer(settings, {
      clock: { now: () => Promise.resolve(BEFORE) },
      log: createLog('error'),
    });
    try {
      const [{ general }, officeId] = [server.context.databases, randomUUID()];
      const owedCents = await fillLedger(general, officeId);
      const start = performance.now();
      const { issued } = await billAsOf(general, officeId, NOW);
      const ms = performance.now() - start;
      if (
        issued.length !== PARTICIPANTS ||
        !sumMoney(issued.map(({ net }) => money(net)))
          .times(100)
          .eq(owedCents)
      )
        throw new Error('The invoices do not add up to the wins');
      const what = `A month's billing, ${PARTICIPANTS} participants, ${withThousands(2 * BORDERS * DAYS.length)} daily auctions`;
      return [
        {
          what,
          target: `under ${MOST_MS / 1000} s`,
          measured: `${(ms / 1000).toFixed(1)} s`,
          isMet: ms < MOST_MS,
        },
      ];
    } finally {
      await server.stop();
    }
  } finally {
    await postgres.stop();
  }
}
