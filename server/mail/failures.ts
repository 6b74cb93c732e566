import { HOUR_MS, MINUTE_MS, timeLabel } from '../../shared/calendar/market-time';
import { toldOfRefusal } from '../access/notices';
import { notify } from '../notices/notify';
import { lock, type Queries } from '../platform/database/database';
import type { Mail } from '../platform/prisma-client/client';
import type { Failure } from './smtp';

const LONGEST_WAIT_MS = 5 * MINUTE_MS;
const OVERDUE_AFTER_MS = 15 * MINUTE_MS;
const REFUSED_WAIT_MS = HOUR_MS;
/** A mail server that is set up wrongly refuses good addresses too, so there is time to mend it. */
const REFUSED_DAYS = 3;

/** Plans the next try, and tells those who can mend the fault. */
export async function recordFailure(
  transaction: Queries,
  mail: Mail,
  failure: Failure,
  now: number,
): Promise<void> {
  const where = { id: mail.id };
  const failingSince = mail.failingSince ?? new Date(now);
  const counted = { failures: mail.failures + 1, failingSince };
  // So that two mails that fail at once raise one alert.
  await lock(transaction, 'exclusive', 'mail alerts');

  if (failure.kind === 'refused') {
    const refusedSince = mail.refusedSince ?? new Date(now);
    if (now - refusedSince.getTime() >= REFUSED_DAYS * 24 * HOUR_MS) {
      await transaction.mail.delete({ where });
      return;
    }
    await alertOfRefusal(transaction, mail.to, failure, now);
    const retryAt = new Date(now + REFUSED_WAIT_MS);
    await transaction.mail.update({ where, data: { ...counted, refusedSince, retryAt, isOverdue: false } });
    return;
  }

  const isLate = now - failingSince.getTime() >= OVERDUE_AFTER_MS;
  if (isLate) await alertOfDelay(transaction, failingSince.getTime(), failure, now);
  const retryAt = new Date(now + Math.min(1_000 * 2 ** mail.failures, LONGEST_WAIT_MS));
  await transaction.mail.update({ where, data: { ...counted, retryAt, isOverdue: isLate } });
}

// These alerts are marked as sealed only to keep them out of the mail, where each would cause the next.

async function alertOfRefusal(
  transaction: Queries,
  to: string,
  failure: Failure,
  now: number,
): Promise<void> {
  if (await transaction.mail.count({ where: { to, refusedSince: { not: null } } })) return;
  await notify(transaction, {
    to: await toldOfRefusal(transaction, to),
    at: now,
    kind: 'mail-refused',
    title: `Mail to ${to} is refused`,
    text: `Mail to ${to} is refused: ${failure.reason}. Check the address. Each mail is tried again every hour for ${REFUSED_DAYS} days. Notices still appear in the pane.`,
    isSealed: true,
  });
}

async function alertOfDelay(
  transaction: Queries,
  since: number,
  failure: Failure,
  now: number,
): Promise<void> {
  if (await transaction.mail.count({ where: { isOverdue: true } })) return;
  const offices = await transaction.company.findMany({ where: { kind: 'office' }, select: { id: true } });
  await notify(transaction, {
    to: offices.map(({ id }) => id),
    at: now,
    kind: 'mail-stuck',
    title: 'Mail is not going out',
    text: `Mail has been waiting since ${timeLabel(since)}: ${failure.reason}. Tell whoever runs this server. Nothing is lost: it is sent as soon as the mail server takes it. Auctions and the notices in the pane are not affected.`,
    isSealed: true,
  });
}
