import type { Clock } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import type { Duty } from '../platform/sweeper';
import { lockRights } from '../rights/ledger';
import { endOverdue } from '../secondary/pending';
import { lapseUnused } from './lapse';

async function passDeadlines(transaction: Queries, clock: Clock, direction: string): Promise<void> {
  // The gates wait for this sweep, so it must not wait long for a lock.
  await transaction.$executeRaw`SET LOCAL lock_timeout = '3s'`;
  await lockRights(transaction, direction);
  const now = await clock.now(transaction);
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
    return due.map(({ direction }) => ({
      name: `lapse unused rights on ${direction}`,
      run: () => deadlines.$transaction((transaction) => passDeadlines(transaction, clock, direction)),
    }));
  };
}

export function nominationDuties(context: Context): Duty[] {
  return [lapseUnusedRights(context)];
}
