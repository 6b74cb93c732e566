import * as z from 'zod';
import type { StandingLadder } from '../../shared/api/guards';
import type { ApiBid } from '../../shared/api/ladders';
import type { standingLadderRoutes } from '../../shared/api/routes/guards';
import { auctionTitle } from '../../shared/auction/title';
import { requireParticipant } from '../access/roles';
import { readAuction } from '../auctions/auction';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { withId } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import { endStandingLadder, noSuchLadder, setStandingLadder } from './commands';
import { toEntry, WITH_ORIGIN } from './store';

const PLACEMENTS_SHOWN = 10;

async function getStandingLadder(queries: Queries, companyId: string, id: string): Promise<StandingLadder> {
  const row = await queries.standingLadder.findFirst({
    where: { companyId, ...withId(id) },
    include: WITH_ORIGIN,
  });
  if (!row) throw noSuchLadder();
  const { direction, horizon, product } = row;
  const placements = await queries.placement.findMany({
    where: { companyId, auction: { direction, horizon, product } },
    orderBy: [{ at: 'desc' }, { auctionId: 'desc' }],
    take: PLACEMENTS_SHOWN,
    include: { auction: true },
  });
  return {
    ...toEntry(row),
    bids: row.bids as ApiBid[],
    placements: placements.map(({ auctionId, auction, at, obstacle }) => ({
      auctionId,
      title: auctionTitle(readAuction(auction)),
      at: at.toISOString(),
      obstacle,
    })),
  };
}

export function standingLadderHandlers(context: Context): ApiHandlers<typeof standingLadderRoutes> {
  const { general } = context.databases;
  return {
    setStandingLadder: ({ caller, body }) => setStandingLadder(context, caller.user, body),
    endStandingLadder: ({ caller, params }) => endStandingLadder(context, caller.user, params.standingId),
    getStandingLadder: ({ caller, params }) =>
      getStandingLadder(general, requireParticipant(caller.user), params.standingId),

    async listStandingLadders({ caller, query: { limit, cursor } }) {
      const found = await general.standingLadder.findMany({
        where: { companyId: requireParticipant(caller.user), id: { gt: readCursor(cursor, z.uuid()) } },
        orderBy: { id: 'asc' },
        take: limit + 1,
        omit: { bids: true },
        include: WITH_ORIGIN,
      });
      const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
      return { ladders: rows.map(toEntry), nextCursor };
    },
  };
}
