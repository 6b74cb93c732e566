import type { PasswordChange } from '../../shared/api/passwords';
import type { AuthenticatorKey, Proof } from '../../shared/api/second-factor';
import { MINUTE_MS, timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import type { AuditEntry } from '../audit/audit';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { newAuthenticatorKey, stepOf, takeCode, WRONG_CODE } from './authenticator';
import type { Caller } from './callers';
import { accountCommand, record } from './command';
import { countAttempt, forgiveAttempt, signInLimit } from './limits';
import { isPassword } from './passwords';
import { hashNewPassword, setPassword } from './resets';
import { endSessions } from './sessions';

/** A request about the caller's own account. */
export interface OwnRequest<Body> {
  caller: Caller;
  body: Body;
  clientAddress: string;
}

const VOUCHING_MS = 10 * MINUTE_MS;

/** Whoever came through an identity provider may have no password, so a fresh sign-in stands in for it. */
async function requireFreshSignIn(queries: Queries, { tokenHash }: Caller, now: number): Promise<void> {
  const vouchedAt = (await queries.session.findUnique({ where: { tokenHash } }))?.vouchedAt;
  if (!vouchedAt) throw new InputError('password', 'It is empty. Fill it in');
  if (now < vouchedAt.getTime() + VOUCHING_MS) return;
  throw new Refusal(
    'condition-not-met',
    'This needs a fresh sign-in. Sign out and in again, and do it within ten minutes.',
  );
}

/** An unattended pane must not be enough to take an account over. A wrong guess counts like one at sign-in. */
export async function requirePassword(
  { databases: { general }, clock }: Context,
  { caller, body, clientAddress }: OwnRequest<{ password?: string }>,
): Promise<void> {
  const { user } = caller;
  if (!body.password) return requireFreshSignIn(general, caller, await clock.now(general));
  const limit = signInLimit({ email: user.email, clientAddress });
  await countAttempt(general, limit, await clock.now(general));
  const { passwordHash } = await general.user.findUniqueOrThrow({ where: { id: user.id } });
  if (!(await isPassword(body.password, passwordHash))) {
    throw new InputError('password', 'This is not your password. Type it again');
  }
  await forgiveAttempt(general, limit);
}

async function requireProof(context: Context, request: OwnRequest<Proof>): Promise<void> {
  const { general } = context.databases;
  await requirePassword(context, request);
  const { id, totpKey } = await general.user.findUniqueOrThrow({ where: { id: request.caller.user.id } });
  if (totpKey === null) return;
  const { code } = request.body;
  if (!code) throw new InputError('code', 'Enter the code that your present authenticator app shows');
  if (!(await takeCode(general, context.vault, { id, totpKey }, code, await context.clock.now(general)))) {
    throw new InputError('code', WRONG_CODE);
  }
}

function changeOwn(
  context: Context,
  caller: Caller,
  action: AuditEntry['action'],
  change: (transaction: Queries, where: { id: string }, now: number) => Promise<unknown>,
): Promise<void> {
  const { user } = caller;
  return accountCommand(context, caller, async (transaction, at) => {
    await change(transaction, { id: user.id }, at);
    await record(transaction, user.company.id, { at, by: user, action, subject: user.email });
  });
}

export async function changePassword(context: Context, request: OwnRequest<PasswordChange>): Promise<void> {
  const { caller, body } = request;
  await requirePassword(context, request);
  const passwordHash = await hashNewPassword(body.newPassword, caller.user.email);
  await changeOwn(context, caller, 'password.changed', (transaction, { id }) =>
    setPassword(transaction, id, passwordHash, caller),
  );
}

/** An app that is already set up goes on working until the new one is confirmed. */
export async function beginSecondFactor(
  context: Context,
  request: OwnRequest<Proof>,
): Promise<AuthenticatorKey> {
  await requireProof(context, request);
  const draft = newAuthenticatorKey(request.caller.user.email);
  await changeOwn(context, request.caller, 'second-factor.begun', (transaction, where) =>
    transaction.user.update({ where, data: { totpDraftKey: context.vault.encrypt(draft.key) } }),
  );
  return draft;
}

export function confirmSecondFactor(context: Context, caller: Caller, code: string): Promise<void> {
  return changeOwn(context, caller, 'second-factor.set-up', async (transaction, where, now) => {
    const { totpDraftKey: totpKey } = await transaction.user.findUniqueOrThrow({ where });
    if (totpKey === null)
      throw new Refusal('wrong-status', 'No key waits to be confirmed. Begin the set-up again.');
    const totpLastStep = await stepOf(transaction, context.vault.decrypt(totpKey), code, now);
    if (totpLastStep === null) {
      throw new InputError(
        'code',
        "The code is wrong. Enter the one shown now, and check your phone's clock",
      );
    }
    await transaction.user.update({ where, data: { totpKey, totpLastStep, totpDraftKey: null } });
    // They began on the password alone.
    await endSessions(transaction, where.id, caller);
  });
}

export async function removeSecondFactor(context: Context, request: OwnRequest<Proof>): Promise<void> {
  const { isSetUp, requiredFrom } = request.caller.secondFactor;
  if (!isSetUp) throw new Refusal('wrong-status', 'You have no authenticator app to remove.');
  if (requiredFrom !== null) {
    throw new Refusal(
      'condition-not-met',
      `The auction office requires an authenticator app from ${timeLabel(Date.parse(requiredFrom))}. You can move it to another phone instead.`,
    );
  }
  await requireProof(context, request);
  await changeOwn(context, request.caller, 'second-factor.removed', (transaction, where) =>
    transaction.user.update({ where, data: { totpKey: null, totpDraftKey: null } }),
  );
}
