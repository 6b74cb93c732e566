import { at } from '../../shared/at';
import { MINUTE_MS } from '../../shared/calendar/market-time';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { sha256 } from '../platform/sha256';

/** The address is taken as typed, whether or not it has an account, so a refusal tells nothing about that. */
export interface Attempt {
  email: string;
  clientAddress: string;
}

/** How often something may be tried in 15 minutes, on all servers together. */
export interface Limit {
  refusal: string;
  /** Narrowest first: an attempt that one refuses does not count against the next. */
  counters: readonly { of: readonly (string | null)[]; most: number }[];
}

const WINDOW_MS = 15 * MINUTE_MS;

/** One stranger runs into the first counter, and so cannot lock a trader out before a gate. */
export function signInLimit({ email, clientAddress }: Attempt): Limit {
  const account = email.toLowerCase();
  return {
    refusal: 'Too many sign-ins have failed',
    counters: [
      { of: [account, clientAddress], most: 10 },
      { of: [null, clientAddress], most: 100 },
      { of: [account, null], most: 100 },
    ],
  };
}

/** Tighter, as six digits are easier to guess. Only someone who is past the password gets this far. */
export function codeLimit(totpKey: string): Limit {
  return { refusal: 'Too many codes were wrong', counters: [{ of: ['code', totpKey, null], most: 10 }] };
}

export function resetLimit({ email, clientAddress }: Attempt): Limit {
  return {
    refusal: 'Too many resets were asked for. Look for the mail in your spam folder too',
    counters: [
      { of: ['reset', null, clientAddress], most: 20 },
      { of: ['reset', email, null], most: 3 },
    ],
  };
}

/** So that nobody can flood a mailbox through the office's mail server. */
export function linkLimit(issuerId: string): Limit {
  return { refusal: 'You have made too many links', counters: [{ of: ['link', issuerId, null], most: 100 }] };
}

/** Finding a provider tells that the address has an account, so the misses are counted. */
export function providerSearchLimit(clientAddress: string): Limit {
  return {
    refusal: 'Too many sign-ins have failed',
    counters: [{ of: ['provider', null, clientAddress], most: 100 }],
  };
}

/** Each makes the server call the provider, as does each try to set one up. */
export function providerSignInLimit({ email, clientAddress }: Attempt): Limit {
  return {
    refusal: 'Too many sign-ins were begun',
    counters: [{ of: ['provider', email, clientAddress], most: 30 }],
  };
}

export function providerSetUpLimit(companyId: string): Limit {
  return {
    refusal: 'Too many providers were tried',
    counters: [{ of: ['provider', companyId, null], most: 30 }],
  };
}

const keyOf = (parts: readonly (string | null)[]): string => sha256(JSON.stringify(parts));

/** Counts an attempt before it is checked, so that attempts in parallel cannot slip past the limit. */
export async function countAttempt(queries: Queries, limit: Limit, now: number): Promise<void> {
  for (const { of, most } of limit.counters) {
    const rows = await queries.$queryRaw<{ attempts: number; expiresAt: Date }[]>`
      INSERT INTO "SignInCounter" AS old VALUES (${keyOf(of)}, 1, ${new Date(now + WINDOW_MS)})
      ON CONFLICT (key) DO UPDATE SET
        attempts = CASE WHEN old."expiresAt" > ${new Date(now)} THEN old.attempts + 1 ELSE 1 END,
        "expiresAt" = CASE WHEN old."expiresAt" > ${new Date(now)} THEN old."expiresAt" ELSE excluded."expiresAt" END
      RETURNING attempts, "expiresAt"`;
    const { attempts, expiresAt } = at(rows, 0);
    if (attempts <= most) continue;
    const seconds = Math.ceil((expiresAt.getTime() - now) / 1000);
    const detail = `${limit.refusal}. Try again in ${Math.ceil(seconds / 60)} min.`;
    throw new Refusal('too-many-attempts', detail, {}, { 'Retry-After': String(seconds) });
  }
}

/** Takes back an attempt that succeeded, where only failures count. */
export async function forgiveAttempt(queries: Queries, limit: Limit): Promise<void> {
  for (const { of } of limit.counters) {
    await queries.signInCounter.updateMany({
      where: { key: keyOf(of), attempts: { gt: 0 } },
      data: { attempts: { decrement: 1 } },
    });
  }
}
