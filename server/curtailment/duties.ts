import { deliveryLabel, readDelivery } from '../../shared/calendar/delivery';
import { energyLabel, owedText } from '../../shared/curtailment/wording';
import { type NewNotice, notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { type Duty, transactionTask } from '../platform/sweeper';
import { totalsBy } from './listing';

/** Each holder gets one statement for the month, however many curtailments there were. */
async function sendStatements(transaction: Queries, { clock }: Context, month: string): Promise<void> {
  // Of two servers, only one gets these rows.
  const taken = await transaction.$queryRaw<{ curtailmentId: string }[]>`
      DELETE FROM "StatementDue" WHERE month = ${month} RETURNING "curtailmentId"`;
  if (taken.length === 0) return;
  const curtailmentId = { in: taken.map((row) => row.curtailmentId) };
  const holders = await totalsBy(transaction, 'holderId', { month, curtailmentId });
  // A curtailment that was committed just after an earlier statement makes that one be sent again, in full.
  const totals = await totalsBy(transaction, 'holderId', { month, holderId: { in: [...holders.keys()] } });
  const [now, label] = [await clock.now(transaction), deliveryLabel(readDelivery(month))];
  const notices = [...totals].map(([holderId, own]): NewNotice => ({
    to: [holderId],
    at: now,
    kind: 'curtailment-statement',
    title: `Statement of curtailments: ${label}`,
    text: `${energyLabel(own.mwh)} of your rights were cut. ${owedText(own) ?? 'No compensation is due'}. The compensation sheet under Curtailment has each right.`,
  }));
  await notify(transaction, ...notices);
}

export function curtailmentDuties(context: Context): Duty[] {
  const { deadlines } = context.databases;
  return [
    async () => {
      const due = await deadlines.statementDue.findMany({
        where: { dueAt: { lte: new Date(await context.clock.now(deadlines)) } },
        select: { month: true },
        distinct: 'month',
      });
      return due.map(({ month }) =>
        transactionTask(deadlines, `send the statements of ${month}`, (transaction) =>
          sendStatements(transaction, context, month),
        ),
      );
    },
  ];
}
