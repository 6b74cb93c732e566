import { HOUR_MS } from '../../shared/calendar/market-time';
import type { Context } from '../platform/context';
import { sha256 } from '../platform/sha256';
import { type Duty, transactionTask } from '../platform/sweeper';
import { dueWithGateAfter } from './due';
import { placeStandingLadder } from './place';

/** After a start, how far back a company is told of auctions that came and went while no server ran. */
const LOOK_BACK_MS = 14 * 24 * HOUR_MS;

/** With nothing due it is one statement, over the auctions whose gates are still to come. */
export function placeStandingLadders(context: Context): Duty {
  const {
    databases: { deadlines },
    clock,
  } = context;
  let settledUpTo: number | undefined;
  return async () => {
    const now = await clock.now(deadlines);
    const due = await dueWithGateAfter(deadlines, now, Math.min(now, settledUpTo ?? now - LOOK_BACK_MS));
    if (due.length === 0) settledUpTo = now;
    return due.map((each) =>
      // A task that fails is logged by its name, which must tell neither the company nor the auction.
      transactionTask(
        deadlines,
        `submit ${sha256(each.standingId + each.auctionId).slice(0, 16)}`,
        (transaction) => placeStandingLadder(transaction, context, each),
      ),
    );
  };
}
