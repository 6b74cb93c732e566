import { randomUUID } from 'node:crypto';
import { createUser } from '../../server/accounts/users';
import { draftAuction } from '../../server/auctions/new-auction';
import { previewCurtailment } from '../../server/curtailment/preview';
import { diceFor } from '../../server/demo/dice';
import type { Queries } from '../../server/platform/database/database';
import { createLog } from '../../server/platform/log';
import { readSettings } from '../../server/platform/settings/settings';
import { book, openRights } from '../../server/rights/ledger';
import { startServer } from '../../server/start';
import { readDelivery } from '../../shared/calendar/delivery';
import { spanOf, startOf } from '../../shared/rights/hours';
import { toRuns, type Run } from '../../shared/rights/runs';
import { startScratchPostgres } from '../support/database';
import { median, msText, type Measurement } from './measure';

const HOLDERS = 400;
const MOST_MS = 300;
const ROUNDS = { warmUp: 3, timed: 11 };
const NOW = Date.parse('2026-11-01T00:00Z');
const DAYS = [8, 9, 10, 11, 12, 13, 14].map((day) => `2027-03-${String(day).padStart(2, '0')}`);
const DAILY_WINNERS = 50;
const direction = 'AT-SI';

/** Every holder has a yearly and a monthly right, and each day some have a daily one that differs by the hour. */
async function fillLedger(queries: Queries) {
  const dice = diceFor('curtailment');
  const companies = Array.from({ length: HOLDERS + 1 }, (_, index) => ({
    id: randomUUID(),
    name: `Company ${index}`,
    eic: `99X${index}`.padEnd(16, '-'),
    kind: index === 0 ? ('office' as const) : ('participant' as const),
  }));
  await queries.company.createMany({ data: companies });
  const [office, holders] = [companies[0]!, companies.slice(1)];
  const border = await queries.border.create({
    data: {
      id: direction,
      rulebook: 'at-si-2010',
      officeId: office.id,
      officeArea: 'AT',
      createsDailyAuctions: false,
    },
  });
  for (const [index, text] of ['2027', '2027-03', ...DAYS].entries()) {
    const delivery = readDelivery(text);
    const [{ horizon }, { from, to }] = [delivery, spanOf(delivery)];
    const auction = draftAuction(
      { direction, horizon, delivery: text, closesAt: '2026-12-01T10:00:00Z' },
      border,
      NOW,
    );
    await queries.auction.create({ data: { ...auction, state: 'cleared', offerStatus: 'final' } });
    const isDaily = horizon === 'daily';
    const figures = (most: number) => Array.from({ length: isDaily ? 24 : 1 }, () => dice.whole(1, most));
    const facts = {
      direction,
      class: horizon,
      auctionId: auction.id,
      sourceId: null,
      pricesCents: figures(900),
    };
    const winners = isDaily ? holders.slice((index - 2) * DAILY_WINNERS).slice(0, DAILY_WINNERS) : holders;
    const ids = await openRights(
      queries,
      winners.map(({ id }) => ({ ...facts, holderId: id, firstHour: from, endHour: to, paidUntilHour: to })),
    );
    const runs = (): Run[] => (isDaily ? toRuns(from, figures(9)) : [[from, to, dice.whole(1, 9)]]);
    await book(
      queries,
      NOW,
      ids.map((rightId) => ({ rightId, kind: 'award', runs: runs(), note: 'Won' })),
    );
  }
  await queries.$executeRaw`ANALYZE`;
  const operator = {
    company: office,
    name: 'Operator',
    role: 'operator',
    email: 'operator@bench.example',
  } as const;
  return createUser(queries, { ...operator, passwordHash: 'none' }, NOW);
}

/** From PostgreSQL to the reply's JSON. Each hour has its own limit, and most cut into the yearly rights. */
export async function curtailmentPreview(): Promise<Measurement[]> {
  const postgres = await startScratchPostgres();
  try {
    const settings = readSettings('server', { port: '0' }, { DATABASE_URL: await postgres.newDatabase() });
    const server = await startServer(settings, {
      clock: { now: () => Promise.resolve(NOW) },
      log: createLog('error'),
    });
    try {
      const operator = await fillLedger(server.context.databases.general);
      const time = (hour: number) =>
        new Date(startOf(spanOf(readDelivery(DAYS[0]!)).from + hour)).toISOString();
      const periods = Array.from({ length: 168 }, (_, hour) => ({
        from: time(hour),
        to: time(hour + 1),
        remainingMw: 500 + 15 * hour,
      }));
      const order = { direction, periods, isForceMajeure: false, cause: 'A benchmark' };
      const times = [];
      for (let round = -ROUNDS.warmUp; round < ROUNDS.timed; round++) {
        const start = performance.now();
        const preview = await previewCurtailment(server.context, operator, order);
        JSON.stringify(preview);
        if (round >= 0) times.push(performance.now() - start);
        if (new Set(preview.cuts.map(({ holder }) => holder.id)).size !== HOLDERS)
          throw new Error('Not every holder was cut');
      }
      const ms = median(times);
      return [
        {
          what: `A week's curtailment preview, ${HOLDERS} holders`,
          target: `under ${MOST_MS} ms`,
          measured: msText(ms),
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
