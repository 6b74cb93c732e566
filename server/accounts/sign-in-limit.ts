import { at } from '../../shared/at';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import { sha256 } from '../platform/sha256';

/** The address is taken as typed, whether or not it has an account, so a refusal tells nothing about that. */
export interface Attempt {
  email: string;
  clientAddress: string;
}

const WINDOW_MS = 15 * 60_000;

/** Narrowest first: one stranger runs into the first limit, and so cannot lock a trader out before a gate. */
function counters({ email, clientAddress }: Attempt): { key: string; limit: number }[] {
  const key = (...parts: (string | null)[]): string => sha256(JSON.stringify(parts));
  const account = email.toLowerCase();
  return [
    { key: key(account, clientAddress), limit: 10 },
    { key: key(null, clientAddress), limit: 100 },
    { key: key(account, null), limit: 100 },
  ];
}

/** Counts an attempt before its password is checked, so that attempts in parallel cannot slip past the limit. */
export async function countAttempt(queries: Queries, attempt: Attempt, now: number): Promise<void> {
  for (const { key, limit } of counters(attempt)) {
    const rows = await queries.$queryRaw<{ attempts: number; expiresAt: Date }[]>`
      INSERT INTO "SignInCounter" AS old VALUES (${key}, 1, ${new Date(now + WINDOW_MS)})
      ON CONFLICT (key) DO UPDATE SET
        attempts = CASE WHEN old."expiresAt" > ${new Date(now)} THEN old.attempts + 1 ELSE 1 END,
        "expiresAt" = CASE WHEN old."expiresAt" > ${new Date(now)} THEN old."expiresAt" ELSE excluded."expiresAt" END
      RETURNING attempts, "expiresAt"`;
    const { attempts, expiresAt } = at(rows, 0);
    if (attempts <= limit) continue;
    const seconds = Math.ceil((expiresAt.getTime() - now) / 1000);
    const detail = `Too many sign-ins have failed. Try again in ${Math.ceil(seconds / 60)} min.`;
    throw new Refusal('too-many-attempts', detail, {}, { 'Retry-After': String(seconds) });
  }
}

/** Takes back an attempt that succeeded: only failures count. */
export async function forgiveAttempt(queries: Queries, attempt: Attempt): Promise<void> {
  for (const { key } of counters(attempt)) {
    await queries.signInCounter.updateMany({
      where: { key, attempts: { gt: 0 } },
      data: { attempts: { decrement: 1 } },
    });
  }
}
