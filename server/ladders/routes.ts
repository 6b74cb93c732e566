import * as z from 'zod';
import { requireParticipant } from '../access/roles';
import type { ladderRoutes } from '../../shared/api/routes/ladders';
import type { ApiHandlers } from '../handlers';
import { findAuction } from '../auctions/auction';
import type { Context } from '../platform/context';
import { readCursor, toPage } from '../platform/paging';
import { latestVersion, WITH_SENDER } from './store';
import { changeLadder } from './submit';
import { toLadder, toReceipt } from './version';

export function ladderHandlers(context: Context): ApiHandlers<typeof ladderRoutes> {
  const { general, prepared } = context.databases;
  return {
    submitLadder: ({ caller: { user }, params, precondition, body }) =>
      changeLadder(context, { user, auctionId: params.auctionId, ...precondition, bids: body.bids }),

    withdrawLadder: ({ caller: { user }, params, precondition }) =>
      changeLadder(context, { user, auctionId: params.auctionId, ...precondition, bids: [] }),

    async getLadder({ caller: { user }, params: { auctionId } }) {
      const companyId = requireParticipant(user);
      await findAuction(prepared.general, auctionId, user);
      return toLadder(await latestVersion(prepared.general, companyId, auctionId));
    },

    async listReceipts({
      caller: { user },
      params: { auctionId },
      query: { idempotencyKey, limit, cursor },
    }) {
      const companyId = requireParticipant(user);
      await findAuction(general, auctionId, user);
      const found = await general.ladderVersion.findMany({
        where: { companyId, auctionId, idempotencyKey, version: { lt: readCursor(cursor, z.int32()) } },
        orderBy: { version: 'desc' },
        take: limit + 1,
        omit: { bids: true },
        include: WITH_SENDER,
      });
      const { rows, nextCursor } = toPage(found, limit, ({ version }) => version);
      return { receipts: rows.map(toReceipt), nextCursor };
    },
  };
}
