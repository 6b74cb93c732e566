import { Temporal } from 'temporal-polyfill';
import { marketInstant } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import type { Holdings, Movement } from '../../shared/participants/cover-ledger';
import { euros } from '../../shared/wording';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { GuaranteeReminder } from '../platform/prisma-client/client';
import type { Duty } from '../platform/sweeper';
import { type AccountKey, loadAccount } from './account';

const DAYS_AHEAD = 30;

/** Each day of expiry that a guarantee is given gets one notice. */
export async function scheduleReminder(
  transaction: Queries,
  key: AccountKey,
  before: Holdings,
  { guarantee }: Movement,
): Promise<void> {
  if (!guarantee) return;
  const { id: guaranteeId, expiresOn } = guarantee;
  if (before.guarantees.some((earlier) => earlier.id === guaranteeId && earlier.expiresOn === expiresOn))
    return;
  const dueAt = new Date(marketInstant(Temporal.PlainDate.from(expiresOn).subtract({ days: DAYS_AHEAD })));
  await transaction.guaranteeReminder.upsert({
    where: { guaranteeId },
    create: { ...key, guaranteeId, dueAt },
    update: { dueAt },
  });
}

async function remind({ databases, clock }: Context, reminder: GuaranteeReminder): Promise<void> {
  const { companyId, officeId, guaranteeId } = reminder;
  await databases.deadlines.$transaction(async (transaction) => {
    // Whichever server deletes the row sends the notice.
    const { count } = await transaction.guaranteeReminder.deleteMany({ where: reminder });
    const { held } = await loadAccount(transaction, { companyId, officeId });
    const guarantee = held.guarantees.find(({ id }) => id === guaranteeId);
    if (count === 0 || !guarantee) return;
    const { reference, bank, amount, expiresOn } = guarantee;
    const { name } = await transaction.company.findUniqueOrThrow({ where: { id: companyId } });
    await notify(transaction, {
      to: [companyId, officeId],
      at: await clock.now(transaction),
      kind: 'guarantee-expiring',
      title: `A guarantee expires on ${dateLabel(expiresOn)}: ${name}`,
      text: `Guarantee ${reference} of ${bank}, for ${euros(amount)}, counts for no auction after that day. Have it extended or replaced.`,
    });
  });
}

export function remindOfExpiry(context: Context): Duty {
  const { deadlines } = context.databases;
  return async () => {
    const due = await deadlines.guaranteeReminder.findMany({
      where: { dueAt: { lte: new Date(await context.clock.now(deadlines)) } },
    });
    return due.map((reminder) => ({
      name: `remind of ${reminder.guaranteeId}`,
      run: () => remind(context, reminder),
    }));
  };
}
