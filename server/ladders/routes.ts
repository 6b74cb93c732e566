import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Receipt } from '../../shared/api/ladders';
import { requireParticipant } from '../access/roles';
import type { ladderRoutes } from '../../shared/api/routes/ladders';
import { warnOfCredit } from '../cover/credit';
import type { ApiHandlers } from '../handlers';
import { findAuction } from '../auctions/auction';
import type { Context } from '../platform/context';
import { readCursor, toPage } from '../platform/paging';
import { findVersion, WITH_SENDER } from './store';
import { changeLadder } from './submit';
import { toLadder, toReceipt } from './version';

/** The ladder is in by now, so the gate does not wait for this, and a failure must not cost the receipt. */
async function withWarning({ databases, log }: Context, user: User, receipt: Receipt): Promise<Receipt> {
  try {
    const auction = await findAuction(databases.submissions, receipt.auctionId, user);
    const warning = await warnOfCredit(databases.submissions, auction, receipt.companyId);
    return warning ? { ...receipt, warning } : receipt;
  } catch (error) {
    log.error({ error }, 'The credit limit could not be read for a receipt');
    return { ...receipt, warning: 'Your ladder is in, but a credit limit could not be checked just now.' };
  }
}

export function ladderHandlers(context: Context): ApiHandlers<typeof ladderRoutes> {
  const { general } = context.databases;
  return {
    submitLadder: async ({ caller: { user }, params, precondition, body }) =>
      withWarning(
        context,
        user,
        await changeLadder(context, { user, auctionId: params.auctionId, ...precondition, bids: body.bids }),
      ),

    withdrawLadder: ({ caller: { user }, params, precondition }) =>
      changeLadder(context, { user, auctionId: params.auctionId, ...precondition, bids: [] }),

    async getLadder({ caller: { user }, params: { auctionId } }) {
      const companyId = requireParticipant(user);
      await findAuction(general, auctionId, user);
      return toLadder(await findVersion(general, { companyId, auctionId }));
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
