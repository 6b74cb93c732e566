import { randomBytes } from 'node:crypto';
import type { Credentials, NewSession } from '../../shared/api/accounts';
import { HOUR_MS } from '../../shared/calendar/market-time';
import { mayUsePassword } from '../access/accounts';
import { audit } from '../audit/audit';
import { announceSessionEnd } from '../events/events';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Prisma } from '../platform/prisma-client/client';
import { sha256 } from '../platform/sha256';
import type { Duty } from '../platform/sweeper';
import { takeCode, WRONG_CODE } from './authenticator';
import { type Caller, findCaller } from './callers';
import { lockAccounts } from './command';
import { countAttempt, forgiveAttempt, signInLimit } from './limits';
import { isPassword } from './passwords';
import { normalEmail } from './users';

const SESSION_MS = 12 * HOUR_MS;

const wrongCredentials = (): Refusal =>
  new Refusal('wrong-credentials', 'The e-mail address or the password is wrong. Check both.');

/** Refuses unless the account has no second factor, or this is its code. */
export async function requireCode(
  { databases: { general }, vault }: Context,
  { id, totpKey }: { id: string; totpKey: string | null },
  code: string | undefined,
  now: number,
): Promise<void> {
  if (totpKey === null) return;
  if (!code) throw new Refusal('code-required', 'Enter the code that your authenticator app shows.');
  if (!(await takeCode(general, vault, { id, totpKey }, code, now)))
    throw new Refusal('code-required', `${WRONG_CODE}.`);
}

export async function signIn(
  context: Context,
  { email, password, code }: Credentials,
  clientAddress: string,
): Promise<NewSession> {
  const {
    databases: { general },
    clock,
  } = context;
  const now = await clock.now(general);
  const limit = signInLimit({ email, clientAddress });
  await countAttempt(general, limit, now);
  const account = await general.user.findUnique({
    where: { email: normalEmail(email) ?? '' },
    select: { id: true, companyId: true, passwordHash: true, totpKey: true },
  });
  if (!(await isPassword(password, account?.passwordHash)) || !account) throw wrongCredentials();
  // Being asked for a code is no failure. Giving a wrong one is.
  if (!code) await forgiveAttempt(general, limit);
  await requireCode(context, account, code, now);
  if (code) await forgiveAttempt(general, limit);

  return general.$transaction(async (transaction) => {
    await lockAccounts(transaction, 'shared', account.companyId);
    // A password that was changed while it was being checked starts no session.
    if ((await transaction.user.count({ where: account })) === 0) throw wrongCredentials();
    return startSession(transaction, account.id, now);
  });
}

export async function startSession(
  transaction: Queries,
  userId: string,
  now: number,
  { viaProvider = false }: { viaProvider?: boolean } = {},
): Promise<NewSession> {
  const token = randomBytes(32).toString('base64url');
  const expiresAt = instantText(now + SESSION_MS);
  const vouchedAt = viaProvider ? new Date(now) : null;
  await transaction.session.create({ data: { tokenHash: sha256(token), userId, expiresAt, vouchedAt } });
  const caller = await findCaller(transaction, sha256(token), now);
  if (!caller) throw new Refusal('forbidden', "Your account is suspended. Ask your company's administrator.");
  const { user, secondFactor } = caller;
  const provider = await transaction.identityProvider.findUnique({ where: { companyId: user.company.id } });
  if (!viaProvider && !mayUsePassword(user.role, provider)) {
    throw new Refusal(
      'provider-required',
      'Your company allows no passwords here. Choose "Sign in with your company".',
    );
  }
  const details = viaProvider ? { through: 'identity provider' } : undefined;
  await audit(transaction, { at: now, by: user, action: 'session.started', subject: user.email, details });
  return { token, user, expiresAt, secondFactor, ...(viaProvider && { viaProvider }) };
}

export async function signOut({ databases, clock }: Context, { user, tokenHash }: Caller): Promise<void> {
  await databases.general.$transaction(async (transaction) => {
    await transaction.session.deleteMany({ where: { tokenHash } });
    const at = await clock.now(transaction);
    await audit(transaction, { at, by: user, action: 'session.ended', subject: user.email });
    await announceSessionEnd(transaction, tokenHash);
  });
}

/** Ends a user's sessions and their event streams, on every server. */
export function endSessions(transaction: Queries, userId: string, except?: Caller): Promise<void> {
  return endSessionsWhere(transaction, { userId, tokenHash: { not: except?.tokenHash } });
}

export async function endSessionsWhere(transaction: Queries, where: Prisma.SessionWhereInput): Promise<void> {
  for (const { tokenHash } of await transaction.session.findMany({ where })) {
    await announceSessionEnd(transaction, tokenHash);
  }
  await transaction.session.deleteMany({ where });
}

/** Once an hour, removes the sessions, sign-ins, reset links and counters that have expired. */
export function forgetExpired({ databases: { deadlines }, clock }: Context): Duty {
  let nextAt = 0;
  return async () => {
    const now = await clock.now(deadlines);
    if (now < nextAt) return [];
    const where = { expiresAt: { lte: new Date(now) } };
    const run = async (): Promise<void> => {
      await deadlines.session.deleteMany({ where });
      await deadlines.passwordReset.deleteMany({ where });
      await deadlines.providerSignIn.deleteMany({ where });
      await deadlines.signInCounter.deleteMany({ where });
      nextAt = now + HOUR_MS;
    };
    return [{ name: 'forget expired sessions', run }];
  };
}
