import { at } from '../../shared/at';
import { atGate } from '../auctions/closing';
import { about, audit } from '../audit/audit';
import { relatedGroups } from '../companies/companies';
import { tellEveryone } from '../events/events';
import type { Signer } from '../keys/signer';
import { drawArrivals } from '../ladders/store';
import { nextVersion } from '../ladders/version';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { insertRows } from '../platform/database/insert-rows';
import type { Duty } from '../platform/sweeper';
import { storeResults } from '../results/publish';
import { resultRows } from '../results/result-rows';
import { grantAwards } from '../rights/awards';
import { fitDayCapacity } from './day-capacity';
import { type Cast, generateAuction, type GeneratedAuction, idOf } from './generated-auction';
import { FIRST_SERIES, SERIES, type Series } from './series';
import { earliestSlot, LEAST_NOTICE_MS, nextSlot, pastSlots, type Slot } from './timetable';

/** The series that have no auction with time left to bid. */
async function seriesRunningOut(queries: Queries, now: number): Promise<Series[]> {
  const open = await queries.auction.findMany({
    where: {
      state: 'published',
      opensAt: { lte: new Date(now) },
      closesAt: { gte: new Date(now + LEAST_NOTICE_MS) },
    },
    select: { direction: true, horizon: true, product: true },
  });
  return SERIES.filter((series) => !open.some((auction) => isOf(series, auction)));
}

function isOf(series: Series, auction: Record<'direction' | 'horizon' | 'product', string>): boolean {
  const { direction, horizon, product } = auction;
  return series.direction === direction && series.horizon === horizon && series.product === product;
}

/** For each of these series, the auctions that it has missed since its last gate, and one to bid in. */
async function planSlots(queries: Queries, runningOut: readonly Series[], now: number): Promise<Slot[]> {
  const existing = await queries.auction.findMany({ omit: { terms: true, offeredMw: true } });
  const opening = existing.length === 0 ? earliestSlot(FIRST_SERIES, now) : undefined;
  const taken = new Set([...existing.map(({ id }) => id), ...(opening ? [idOf(opening)] : [])]);
  const isTaken = (slot: Slot): boolean => taken.has(idOf(slot));
  const notBefore = opening ? opening.closesAt + 1 : now + LEAST_NOTICE_MS;

  return runningOut.flatMap((series) => {
    const lastGate = existing
      .filter((auction) => isOf(series, auction) && auction.closesAt.getTime() <= now)
      .reduce((latest, { closesAt }) => Math.max(latest, closesAt.getTime()), 0);
    const open = opening?.series === series ? opening : nextSlot(series, notBefore, isTaken);
    return [...pastSlots(series, lastGate, now).filter((slot) => !isTaken(slot)), open];
  });
}

/** In bulk, for speed, but built by the code that builds real ladders and results. */
async function store(
  transaction: Queries,
  generated: readonly GeneratedAuction[],
  now: number,
  signer: Signer,
): Promise<void> {
  if (generated.length === 0) return;
  const arrivals = await drawArrivals(
    transaction,
    generated.flatMap(({ submissions }) => submissions).length,
  );
  const closing = {
    groups: Object.fromEntries(await relatedGroups(transaction, at(generated, 0).auction.officeId)),
    barred: {},
  };
  let drawn = 0;
  const books = generated.map(({ auction, submissions }) => ({
    auction,
    ladders: submissions.map((submission) =>
      nextVersion(null, { ...submission, arrival: at(arrivals, drawn++) }, signer),
    ),
  }));
  await transaction.auction.createMany({ data: books.map(({ auction }) => auction) });
  await insertRows(
    transaction,
    'LadderVersion',
    books.flatMap(({ ladders }) => ladders),
  );

  const past = books.filter(({ auction }) => auction.closesAt.getTime() <= now);
  await transaction.closing.createMany({
    data: past.map(({ auction }) => ({
      auctionId: auction.id,
      closedAt: auction.closesAt,
      ...closing,
    })),
  });
  const cleared = past.map(({ auction, ladders }) => ({
    auction,
    rows: resultRows({ auction, ladders: atGate(closing, ladders) }, auction.closesAt.getTime(), signer),
  }));
  await storeResults(
    transaction,
    cleared.map(({ rows }) => rows),
  );
  await grantAwards(transaction, cleared, now);
  await audit(
    transaction,
    ...books.map(
      ({ auction }) => ({ at: now, by: null, action: 'auction.generated', ...about(auction) }) as const,
    ),
  );
  const open = books.filter((book) => !past.includes(book));
  for (const { auction } of open) await fitDayCapacity(transaction, auction);
  await tellEveryone(
    transaction,
    ...open.map(({ auction }) => ({ type: 'auction.published', auctionId: auction.id }) as const),
  );
}

/** One transaction, so that a start that is interrupted leaves nothing half done, and the next one begins again. */
export async function supplyAuctions({ databases, clock, signer }: Context, cast: Cast): Promise<void> {
  await databases.deadlines.$transaction(async (transaction) => {
    const now = await clock.now(transaction);
    const runningOut = await seriesRunningOut(transaction, now);
    if (runningOut.length === 0) return;
    const slots = await planSlots(transaction, runningOut, now);
    await store(
      transaction,
      slots.map((slot) => generateAuction(slot, cast, now)),
      now,
      signer,
    );
  });
}

export function keepMarketOpen(context: Context, cast: Cast): Duty {
  return () => Promise.resolve([{ name: 'generate auctions', run: () => supplyAuctions(context, cast) }]);
}
