import * as z from 'zod';
import type { Company, User } from '../../shared/api/accounts';
import type { IssuedLink } from '../../shared/api/passwords';
import type { Invitation, InvitationPage, NewInvitation } from '../../shared/api/users';
import { HOUR_MS } from '../../shared/calendar/market-time';
import { requireAdministrator } from '../access/accounts';
import type { AuditEntry } from '../audit/audit';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { withId } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma, Invitation as StoredInvitation } from '../platform/prisma-client/client';
import type { Caller } from './callers';
import { accountCommand, record } from './command';
import { countAttempt, linkLimit } from './limits';
import { deliverLink, newLink, type Post } from './links';
import { checkRole, readEmail } from './users';

/** Who gives a command, and when. Nobody, for one from the command line. */
export type Act = Pick<AuditEntry, 'at' | 'by'>;

const INVITATION_MS = 7 * 24 * HOUR_MS;

export function presentInvitation({ expiresAt, ...invitation }: StoredInvitation, now: number): Invitation {
  return { ...invitation, expiresAt: expiresAt.toISOString(), isExpired: expiresAt.getTime() <= now };
}

export async function requireFreeAddress(queries: Queries, email: string): Promise<void> {
  if ((await queries.user.count({ where: { email } })) === 0) return;
  throw new Refusal('already-exists', `${email} already has an account, and an address can have only one.`);
}

/** Invites someone. An earlier invitation of theirs to this company stops working. */
export async function invite(
  transaction: Queries,
  post: Post,
  company: Company,
  { name, role, ...invitee }: NewInvitation,
  act: Act,
): Promise<IssuedLink> {
  const email = readEmail(invitee.email);
  checkRole(company, role);
  await requireFreeAddress(transaction, email);
  if (act.by) await countAttempt(transaction, linkLimit(act.by.id), act.at);
  const link = newLink(act.at + INVITATION_MS);
  const where = { companyId_email: { companyId: company.id, email } };
  const isResent = (await transaction.invitation.findUnique({ where })) !== null;
  const update = { name, role, issuedById: act.by?.id ?? null, ...link.stored };
  await transaction.invitation.upsert({ where, update, create: { ...where.companyId_email, ...update } });
  const action = isResent ? 'invitation.resent' : 'invitation.created';
  await record(transaction, company.id, { ...act, action, subject: email, details: { name, role } });
  const inviter = act.by ? `${act.by.name} of ${act.by.company.name}` : 'The auction office';
  return deliverLink(transaction, post, link, {
    to: email,
    subject: 'Your invitation to Tieline',
    opening: `${inviter} invites you, ${name}, to Tieline's capacity auctions, as ${role} of ${company.name}.`,
  });
}

/** Returns how many there were. */
export async function revokeInvitations(
  transaction: Queries,
  where: Prisma.InvitationWhereInput,
  act: Act,
): Promise<number> {
  const invitations = await transaction.invitation.findMany({ where });
  await transaction.invitation.deleteMany({ where });
  for (const { companyId, email } of invitations) {
    await record(transaction, companyId, { ...act, action: 'invitation.revoked', subject: email });
  }
  return invitations.length;
}

export function noSuchInvitation(): Refusal {
  return new Refusal('not-found', 'There is no such invitation. It may have been accepted or revoked.');
}

export function inviteUser(context: Context, caller: Caller, invitee: NewInvitation): Promise<IssuedLink> {
  const { user: by } = caller;
  requireAdministrator(by);
  return accountCommand(context, caller, (transaction, at) =>
    invite(transaction, context, by.company, invitee, { at, by }),
  );
}

export function resendInvitation(context: Context, caller: Caller, id: string): Promise<IssuedLink> {
  const { user: by } = caller;
  const where = { companyId: requireAdministrator(by), ...withId(id) };
  return accountCommand(context, caller, async (transaction, at) => {
    const invitation = await transaction.invitation.findFirst({ where });
    if (!invitation) throw noSuchInvitation();
    return invite(transaction, context, by.company, invitation, { at, by });
  });
}

export async function revokeInvitation(context: Context, caller: Caller, id: string): Promise<void> {
  const where = { companyId: requireAdministrator(caller.user), ...withId(id) };
  await accountCommand(context, caller, async (transaction, at) => {
    if ((await revokeInvitations(transaction, where, { at, by: caller.user })) === 0)
      throw noSuchInvitation();
  });
}

export async function listInvitations(
  { databases: { general }, clock }: Context,
  user: User,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<InvitationPage> {
  const found = await general.invitation.findMany({
    where: { companyId: requireAdministrator(user), email: { gt: readCursor(cursor, z.email()) } },
    orderBy: { email: 'asc' },
    take: limit + 1,
  });
  const now = await clock.now(general);
  const { rows, nextCursor } = toPage(found, limit, ({ email }) => email);
  return { invitations: rows.map((row) => presentInvitation(row, now)), nextCursor };
}
