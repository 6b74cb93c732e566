import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { type Duty, transactionTask } from '../platform/sweeper';
import { lockRights } from '../rights/ledger';
import { endOverdue } from '../secondary/pending';
import { lapseUnused } from './lapse';

/** Books what the deadlines up to now have done to a direction's rights. Call it under `lockRights`. */
export async function passDeadlines(transaction: Queries, direction: string, now: number): Promise<void> {
  // After downtime both are due at once, and MW that were resold in time must not lapse unpaid.
  await endOverdue({ transaction, now, by: null }, direction);
  await lapseUnused(transaction, direction, now);
}

function lapseUnusedRights({ databases: { deadlines }, clock }: Context): Duty {
  return async () => {
    const due = await deadlines.pendingLapse.groupBy({
      by: 'direction',
      where: { dueAt: { lte: new Date(await clock.now(deadlines)) } },
    });
    return due.map(({ direction }) =>
      transactionTask(deadlines, `lapse unused rights on ${direction}`, async (transaction) => {
        await lockRights(transaction, direction);
        await passDeadlines(transaction, direction, await clock.now(transaction));
      }),
    );
  };
}

export function nominationDuties(context: Context): Duty[] {
  return [lapseUnusedRights(context)];
}
