import type { Context } from '../platform/context';
import type { Duty } from '../platform/sweeper';
import { lockRights } from '../rights/ledger';
import { lapseUnused } from './lapse';

function lapseUnusedRights({ databases: { deadlines }, clock }: Context): Duty {
  return async () => {
    const due = await deadlines.pendingLapse.groupBy({
      by: 'direction',
      where: { dueAt: { lte: new Date(await clock.now(deadlines)) } },
    });
    return due.map(({ direction }) => ({
      name: `lapse unused rights on ${direction}`,
      run: () =>
        deadlines.$transaction(async (transaction) => {
          await lockRights(transaction, direction);
          await lapseUnused(transaction, direction, await clock.now(transaction));
        }),
    }));
  };
}

export function nominationDuties(context: Context): Duty[] {
  return [lapseUnusedRights(context)];
}
