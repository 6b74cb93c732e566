import { setTimeout as delay } from 'node:timers/promises';
import type { IssuedLink } from '../../shared/api/passwords';
import { HOUR_MS } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { User as Account } from '../platform/prisma-client/client';
import type { Caller } from './callers';
import { lockAccounts, record } from './command';
import type { Act } from './invitations';
import { countAttempt, linkLimit, resetLimit } from './limits';
import { deliverLink, newLink, type Post } from './links';
import { hashPassword } from './passwords';
import { endSessions } from './sessions';
import { readEmail } from './users';

const ASKED_FOR_MS = HOUR_MS;
// Longer, since the person who made it may have to hand it over first.
const HANDED_OVER_MS = 24 * HOUR_MS;
// Well over what the work takes, so that the delay does not tell whether there was any.
const REQUEST_TAKES_MS = 250;

async function sendReset(
  transaction: Queries,
  post: Post,
  account: Account,
  { expiresAt, issuedById }: { expiresAt: number; issuedById?: string },
): Promise<IssuedLink> {
  const link = newLink(expiresAt);
  await transaction.passwordReset.create({ data: { userId: account.id, issuedById, ...link.stored } });
  return deliverLink(transaction, post, link, {
    to: account.email,
    subject: 'Reset your Tieline password',
    opening: `A new password was asked for, for ${account.email}. The present one holds until you set it.`,
  });
}

/** A link from an administrator or from the command line. It replaces the user's earlier ones. */
export async function issueReset(
  transaction: Queries,
  post: Post,
  account: Account,
  act: Act,
): Promise<IssuedLink> {
  if (account.suspendedAt) {
    throw new Refusal(
      'wrong-status',
      `${account.email} is suspended. Their administrator must reinstate them first.`,
    );
  }
  if (act.by) await countAttempt(transaction, linkLimit(act.by.id), act.at);
  await transaction.passwordReset.deleteMany({ where: { userId: account.id } });
  await record(transaction, account.companyId, {
    ...act,
    action: 'password-reset.issued',
    subject: account.email,
  });
  return sendReset(transaction, post, account, {
    expiresAt: act.at + HANDED_OVER_MS,
    issuedById: act.by?.id,
  });
}

/** Anyone may ask for any address, so this leaves the password, the sessions and earlier links as they are. */
export async function requestPasswordReset(
  context: Context,
  address: string,
  clientAddress: string,
): Promise<void> {
  if (!context.sendsMail) {
    throw new Refusal(
      'forbidden',
      "This server sends no mail. Ask your company's administrator for a reset link.",
    );
  }
  const { general } = context.databases;
  const email = readEmail(address);
  const at = await context.clock.now(general);
  await countAttempt(general, resetLimit({ email, clientAddress }), at);
  const work = general.$transaction(async (transaction) => {
    const account = await transaction.user.findUnique({ where: { email, suspendedAt: null } });
    if (!account) return;
    await lockAccounts(transaction, 'shared', account.companyId);
    await record(transaction, account.companyId, {
      at,
      by: null,
      action: 'password-reset.requested',
      subject: email,
    });
    await sendReset(transaction, context, account, { expiresAt: at + ASKED_FOR_MS });
  });
  await Promise.all([work, delay(REQUEST_TAKES_MS)]);
}

export function hashNewPassword(newPassword: string, email: string): Promise<string> {
  if (newPassword.trim().toLowerCase() !== email) return hashPassword(newPassword);
  throw new InputError('newPassword', 'It is your e-mail address. Choose something that others do not know');
}

/** Also ends the sessions and reset links. */
export async function setPassword(
  transaction: Queries,
  userId: string,
  passwordHash: string,
  except?: Caller,
): Promise<void> {
  await transaction.user.update({ where: { id: userId }, data: { passwordHash, totpDraftKey: null } });
  await transaction.passwordReset.deleteMany({ where: { userId } });
  await endSessions(transaction, userId, except);
}
