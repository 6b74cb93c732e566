import { setTimeout as sleep } from 'node:timers/promises';
import { mailNotices, noteWhetherMailing } from '../notices/by-mail';
import type { Context } from '../platform/context';
import { POOL_SIZES } from '../platform/database/database';
import type { Mail } from '../platform/prisma-client/client';
import type { MailSettings } from '../platform/settings/mail';
import { recordFailure } from './failures';
import type { Send } from './smtp';

const INTERVAL_MS = 500;
const AFTER_ERROR_MS = 5_000;
/** One connection is left for the loop that starts them. */
const COURIERS = POOL_SIZES.mail - 1;

/** Empties the outbox, apart from all other work, until the result is called. */
export async function startMail(
  context: Context,
  settings: MailSettings | undefined,
): Promise<() => Promise<void>> {
  const { databases, clock, log } = context;
  await noteWhetherMailing(databases.general, settings !== undefined);
  if (!settings) return () => Promise.resolve();

  const send = (await import('./smtp')).smtpSender(settings);
  const stopping = new AbortController();
  const { signal } = stopping;
  const couriers = new Set<Promise<unknown>>();
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => undefined);
  const recover = (error: unknown): Promise<void> => {
    log.error({ error }, 'The outbox could not be worked through, and will be tried again');
    return pause(AFTER_ERROR_MS);
  };

  async function deliverAll(): Promise<void> {
    while (!signal.aborted && (await deliverNext(context, send, signal)));
  }

  async function look(): Promise<void> {
    await mailNotices(context);
    const now = new Date(await clock.now(databases.mail));
    const where = { OR: [{ retryAt: null }, { retryAt: { lte: now } }] };
    const due = await databases.mail.mail.count({ where, take: COURIERS });
    while (couriers.size < due) {
      const courier: Promise<unknown> = deliverAll()
        .catch(recover)
        .finally(() => couriers.delete(courier));
      couriers.add(courier);
    }
  }

  const loop = (async () => {
    while (!signal.aborted) await look().then(() => pause(INTERVAL_MS), recover);
  })();

  return async () => {
    stopping.abort();
    await loop;
    await Promise.all(couriers);
  };
}

/**
 * The mail's row stays locked while it is sent. So no other server sends it, and one that is killed frees it
 * at once. It resolves to whether it is worth going on to the next.
 */
function deliverNext(
  { databases, clock, log }: Context,
  send: Send,
  stopping: AbortSignal,
): Promise<boolean> {
  return databases.mail.$transaction(async (transaction) => {
    const now = new Date(await clock.now(transaction));
    const [mail] = await transaction.$queryRaw<Mail[]>`
      SELECT * FROM "Mail" WHERE "retryAt" IS NULL OR "retryAt" <= ${now}
      ORDER BY failures, written LIMIT 1 FOR UPDATE SKIP LOCKED`;
    if (!mail) return false;

    const failure = await send(mail, stopping);
    if (!failure) {
      // Its text may hold a link that sets a password.
      await transaction.mail.delete({ where: { id: mail.id } });
      return true;
    }
    if (stopping.aborted) return false;
    log.warn({ mail: mail.id, ...failure }, 'A mail was not sent');
    await recordFailure(transaction, mail, failure, await clock.now(transaction));
    return failure.kind !== 'outage';
  });
}
