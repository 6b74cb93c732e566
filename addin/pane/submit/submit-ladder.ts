import type { Bid } from '../../../shared/auction/bid';
import type { AuctionSheets } from '../../sheets/desk/auction-sheets';
import type { Connection } from '../../sync/connection';
import { newIdempotencyKey, send, type Answer } from '../../sync/submission';

interface Order {
  readonly auctionId: string;
  readonly baseVersion: number;
  /** None withdraws the ladder. */
  readonly bids: readonly Bid[];
}

const SAVE_WAIT_MS = 500;

/** A workbook that is read-only, or slow to save, must not cost the trader the gate. */
async function ifPossible(saved: Promise<void>): Promise<void> {
  await Promise.race([
    saved.catch(() => undefined),
    new Promise((resolve) => setTimeout(resolve, SAVE_WAIT_MS)),
  ]);
}

/** Sends a ladder. Its key is in the workbook first, so that even after a crash the server can be asked about it. */
export async function submitLadder(
  connection: Connection,
  sheets: AuctionSheets,
  order: Order,
): Promise<Answer> {
  const idempotencyKey = sheets.link?.unconfirmedKey ?? newIdempotencyKey();
  await ifPossible(sheets.changeLink({ unconfirmedKey: idempotencyKey }));
  const answer = await send(connection.call, { ...order, idempotencyKey });

  sheets.setRefusal(answer.kind === 'refused' ? { bids: order.bids, problem: answer.problem } : undefined);
  if (answer.kind !== 'unconfirmed') {
    const received = answer.kind === 'received' && { baseVersion: answer.receipt.version };
    // Before the key is forgotten, so that a crash in between cannot lose the receipt.
    if (answer.kind === 'received') await ifPossible(sheets.keepReceipt(answer.receipt));
    await ifPossible(sheets.changeLink({ unconfirmedKey: undefined, ...received }));
  }
  // Any earlier "the server does not have it" is out of date now.
  connection.cache.removeQueries({ queryKey: ['auction', order.auctionId, 'attempt'] });
  void (answer.kind === 'received'
    ? connection.refetchAfter(answer.receipt)
    : connection.refetchAuction(order.auctionId));
  return answer;
}
