import { findBorder } from '../borders/border';
import type { Context } from '../platform/context';
import { type Duty, transactionTask } from '../platform/sweeper';
import { advance } from './advance';
import { beginCommand, inSession } from './command';

function advanceSessions({ databases: { deadlines }, clock }: Context): Duty {
  return async () => {
    const due = await deadlines.intradaySession.findMany({
      where: { dueAt: { lte: new Date(await clock.now(deadlines)) } },
      orderBy: { dueAt: 'asc' },
    });
    return due.map((session) =>
      transactionTask(deadlines, `advance intraday session ${session.id}`, async (transaction) => {
        const border = await findBorder(transaction, session.borderId);
        await advance(inSession(await beginCommand(transaction, clock, border, null), session));
      }),
    );
  };
}

export function intradayDuties(context: Context): Duty[] {
  return [advanceSessions(context)];
}
