import { randomBytes } from 'node:crypto';
import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import {
  API_KEY_PREFIX,
  type ApiKey,
  type ApiKeyPage,
  type ApiKeyQuery,
  type IssuedApiKey,
  type NewApiKey,
} from '../../shared/api/api-keys';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { manageableApiKeys } from '../access/accounts';
import { requireTrader } from '../access/roles';
import { announceSessionEnd } from '../events/events';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { withId } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma, ApiKey as StoredKey } from '../platform/prisma-client/client';
import { sha256 } from '../platform/sha256';
import type { Caller } from './callers';
import { accountCommand, record } from './command';
import type { Act } from './invitations';
import { type OwnRequest, requirePassword } from './own-account';

const MOST_KEYS = 20;

function present({ createdAt, expiresAt, lastUsedAt, ...key }: StoredKey): ApiKey {
  return {
    ...key,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  };
}

export async function createApiKey(context: Context, request: OwnRequest<NewApiKey>): Promise<IssuedApiKey> {
  const { user } = request.caller;
  const { name } = request.body;
  const expiresAt = request.body.expiresAt === undefined ? null : new Date(request.body.expiresAt);
  const companyId = requireTrader(user);
  await requirePassword(context, request);
  return accountCommand(context, request.caller, async (transaction, at) => {
    if (expiresAt && expiresAt.getTime() <= at) {
      throw new InputError('expiresAt', `That has passed. Give a time after ${timeLabel(at)}`);
    }
    const own = await transaction.apiKey.findMany({ where: { userId: user.id } });
    if (own.some((other) => other.name === name)) {
      throw new InputError('name', 'You have a key of this name. Choose another');
    }
    if (own.length >= MOST_KEYS) {
      throw new Refusal('condition-not-met', `A trader can have ${MOST_KEYS} API keys. Revoke one first.`);
    }
    const key = API_KEY_PREFIX + randomBytes(24).toString('hex');
    const stored = await transaction.apiKey.create({
      data: {
        userId: user.id,
        name,
        tokenHash: sha256(key),
        ending: key.slice(-4),
        createdAt: new Date(at),
        expiresAt,
      },
    });
    const details = { name, expires: expiresAt ? timeLabel(expiresAt.getTime()) : 'never' };
    await record(transaction, companyId, {
      at,
      by: user,
      action: 'api-key.created',
      subject: user.email,
      details,
    });
    return { ...present(stored), key };
  });
}

/** Also ends their event streams. Returns how many there were. */
export async function revokeApiKeys(
  transaction: Queries,
  where: Prisma.ApiKeyWhereInput,
  act: Act,
): Promise<number> {
  const keys = await transaction.apiKey.findMany({ where, include: { user: true } });
  await transaction.apiKey.deleteMany({ where });
  for (const { name, tokenHash, user } of keys) {
    await announceSessionEnd(transaction, tokenHash);
    await record(transaction, user.companyId, {
      ...act,
      action: 'api-key.revoked',
      subject: user.email,
      details: { name },
    });
  }
  return keys.length;
}

export async function revokeApiKey(context: Context, caller: Caller, id: string): Promise<void> {
  const where = { ...manageableApiKeys(caller.user), ...withId(id) };
  await accountCommand(context, caller, async (transaction, at) => {
    if ((await revokeApiKeys(transaction, where, { at, by: caller.user })) > 0) return;
    throw new Refusal('not-found', 'There is no such API key. It may have been revoked.');
  });
}

export async function listApiKeys(
  { databases: { general } }: Context,
  user: User,
  { userId, limit, cursor }: ApiKeyQuery,
): Promise<ApiKeyPage> {
  const found = await general.apiKey.findMany({
    where: { AND: [manageableApiKeys(user), { userId, id: { gt: readCursor(cursor, z.uuid()) } }] },
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { apiKeys: rows.map(present), nextCursor };
}
