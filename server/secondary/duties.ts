import { hourAt } from '../../shared/rights/hours';
import { priceTextToCents } from '../../shared/units/quantities';
import type { Context } from '../platform/context';
import { type Duty, type Task, transactionTask } from '../platform/sweeper';
import { lockRights } from '../rights/ledger';
import { endOverdue } from './pending';
import { AWAITS_OFFER, hasOpenOffer, raiseOffer } from './raise-offer';
import { type Target, targetOf } from './resale-steps';
import { latestRun } from './resold';
import { outcomeOf } from './settle-resales';
import { priceResales } from './settle-resales';
import type { Step } from './transfer-steps';

function rightsTask(
  context: Context,
  name: string,
  direction: string,
  run: (step: Step) => Promise<void>,
): Task {
  return transactionTask(context.databases.deadlines, name, async (transaction) => {
    await lockRights(transaction, direction);
    await run({ transaction, now: await context.clock.now(transaction), by: null });
  });
}

/** At their deadlines, transfers lapse and resales leave the ledger. */
function meetDeadlines(context: Context): Duty {
  const { deadlines } = context.databases;
  return async () => {
    const now = new Date(await context.clock.now(deadlines));
    const due = await deadlines.$queryRaw<{ direction: string }[]>`
      SELECT direction FROM "Transfer" WHERE status = 'pending' AND deadline <= ${now}
      UNION SELECT direction FROM "Resale" WHERE status = 'pending' AND deadline <= ${now}`;
    return due.map(({ direction }) =>
      rightsTask(context, `secondary deadlines on ${direction}`, direction, (step) =>
        endOverdue(step, direction),
      ),
    );
  };
}

/** Once delivery has begun, an auction that was never held has offered nothing. */
async function settleOverdue(step: Step, target: Target): Promise<void> {
  const auction = await latestRun(step.transaction, target);
  if (!auction || auction.state === 'draft') await priceResales(step, target, [null]);
  else if (auction.state === 'cancelled') await priceResales(step, target, 'cancelled');
  else if (auction.state === 'cleared') {
    const periods = await step.transaction.resultPeriod.findMany({
      where: { auctionId: auction.id },
      orderBy: { period: 'asc' },
    });
    const pricesCents = periods.map(({ price }) => priceTextToCents(price.toFixed(2)));
    await priceResales(step, target, outcomeOf(auction, pricesCents));
  }
}

/** Brings what has come back into its auction's offer, and leaves none of it without a price. */
function followReturns(context: Context): Duty {
  const { deadlines } = context.databases;
  return async () => {
    const returned = await deadlines.resale.groupBy({
      by: ['direction', 'delivery', 'product', 'firstHour', 'isInOffer'],
      where: { status: AWAITS_OFFER.status, isHeldElsewhere: false },
    });
    if (returned.length === 0) return [];
    const now = await context.clock.now(deadlines);
    const toRaise = await deadlines.auction.findMany({
      where: { ...hasOpenOffer(now), OR: returned.filter(({ isInOffer }) => !isInOffer).map(targetOf) },
      select: { id: true },
    });
    const overdue = returned.filter(({ firstHour }) => firstHour <= hourAt(now)).map(targetOf);
    return [
      ...toRaise.map(({ id }) =>
        transactionTask(context.databases.deadlines, `raise the offer of ${id}`, (transaction) =>
          raiseOffer(transaction, id, () => context.clock.now(transaction)),
        ),
      ),
      ...overdue.map((target) =>
        rightsTask(
          context,
          `settle resales to ${Object.values(target).join(' ')}`,
          target.direction,
          (step) => settleOverdue(step, target),
        ),
      ),
    ];
  };
}

export function secondaryDuties(context: Context): Duty[] {
  return [meetDeadlines(context), followReturns(context)];
}
