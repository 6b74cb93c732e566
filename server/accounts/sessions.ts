import { randomBytes } from 'node:crypto';
import type { Credentials, NewSession, User } from '../../shared/api/accounts';
import { HOUR_MS } from '../../shared/calendar/market-time';
import { audit } from '../audit/audit';
import { announceSessionEnd } from '../events/events';
import { type Clock, instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import { sha256 } from '../platform/sha256';
import type { Duty } from '../platform/sweeper';
import { isPassword } from './passwords';
import { countAttempt, forgiveAttempt } from './sign-in-limit';
import { normalEmail, USER_FIELDS } from './users';

/** Whoever sent a valid token. */
export interface Caller {
  user: User;
  tokenHash: string;
  expiresAt: Date;
}

const SESSION_MS = 12 * HOUR_MS;

export async function signIn(
  { databases: { general }, clock }: Context,
  { email, password }: Credentials,
  clientAddress: string,
): Promise<NewSession> {
  const now = await clock.now(general);
  await countAttempt(general, { email, clientAddress }, now);
  const account = await general.user.findUnique({
    where: { email: normalEmail(email) ?? '' },
    select: { id: true, passwordHash: true },
  });
  if (!(await isPassword(password, account?.passwordHash)) || !account) {
    throw new Refusal('wrong-credentials', 'The e-mail address or the password is wrong. Check both.');
  }

  const token = randomBytes(32).toString('base64url');
  const expiresAt = instantText(now + SESSION_MS);
  return general.$transaction(async (transaction) => {
    await forgiveAttempt(transaction, { email, clientAddress });
    const { user } = await transaction.session.create({
      data: { tokenHash: sha256(token), userId: account.id, expiresAt },
      select: { user: { select: USER_FIELDS } },
    });
    await audit(transaction, { at: now, by: user, action: 'session.started', subject: user.id });
    return { token, user, expiresAt };
  });
}

export function findCaller(queries: Queries, tokenHash: string, now: number): Promise<Caller | null> {
  return queries.session.findUnique({
    where: { tokenHash, expiresAt: { gt: new Date(now) } },
    select: { tokenHash: true, expiresAt: true, user: { select: USER_FIELDS } },
  });
}

export async function authenticate(
  queries: Queries,
  clock: Clock,
  token: string | undefined,
): Promise<Caller> {
  if (token === undefined) {
    throw new Refusal('not-signed-in', 'Sign in, and send the token as "Authorization: Bearer …".');
  }
  const caller = await findCaller(queries, sha256(token), await clock.now(queries));
  if (!caller) throw new Refusal('not-signed-in', 'The session has ended. Sign in again.');
  return caller;
}

export async function signOut({ databases, clock }: Context, { user, tokenHash }: Caller): Promise<void> {
  await databases.general.$transaction(async (transaction) => {
    await transaction.session.deleteMany({ where: { tokenHash } });
    const at = await clock.now(transaction);
    await audit(transaction, { at, by: user, action: 'session.ended', subject: user.id });
    await announceSessionEnd(transaction, tokenHash);
  });
}

/** Once an hour, removes the sessions and counters that have expired. */
export function forgetExpired({ databases: { deadlines }, clock }: Context): Duty {
  let nextAt = 0;
  return async () => {
    const now = await clock.now(deadlines);
    if (now < nextAt) return [];
    const where = { expiresAt: { lte: new Date(now) } };
    const run = async (): Promise<void> => {
      await deadlines.session.deleteMany({ where });
      await deadlines.signInCounter.deleteMany({ where });
      nextAt = now + HOUR_MS;
    };
    return [{ name: 'forget expired sessions', run }];
  };
}
