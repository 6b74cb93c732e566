import type { SecondFactor, User } from '../../shared/api/accounts';
import { API_KEY_PREFIX } from '../../shared/api/api-keys';
import { MINUTE_MS } from '../../shared/calendar/market-time';
import { BOUND_BY_OFFICE } from '../access/accounts';
import type { Clock } from '../platform/clock';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import { sha256 } from '../platform/sha256';

/** Whoever sent a valid token: a session's, or an API key. */
export interface Caller {
  user: User;
  tokenHash: string;
  expiresAt: Date | null;
  apiKey: { lastUsedAt: Date | null } | null;
  secondFactor: SecondFactor;
}

interface CallerRow extends Pick<Caller, 'user' | 'expiresAt'> {
  isApiKey: boolean;
  lastUsedAt: Date | null;
  isSetUp: boolean;
  requiredFrom: Date | null;
}

const USE_NOTED_EVERY_MS = 5 * MINUTE_MS;

/** Asked on every request, the gate's rush included, so it is one statement. Nothing of it is cached. */
export async function findCaller(queries: Queries, tokenHash: string, now: number): Promise<Caller | null> {
  const [row] = await queries.$queryRaw<CallerRow[]>`
    SELECT token.*, person."totpKey" IS NOT NULL AS "isSetUp",
      json_build_object('id', person.id, 'name', person.name, 'email', person.email, 'role', person.role, 'company',
        json_build_object('id', company.id, 'name', company.name, 'eic', company.eic, 'kind', company.kind)) AS "user",
      (SELECT min("requiredFrom") FROM "SecondFactorRule" JOIN (${BOUND_BY_OFFICE}) bound USING ("officeId")
        WHERE bound."companyId" = company.id) AS "requiredFrom"
    FROM (
      SELECT "userId", "expiresAt", false AS "isApiKey", NULL AS "lastUsedAt" FROM "Session" WHERE "tokenHash" = ${tokenHash}
      UNION ALL
      SELECT "userId", "expiresAt", true, "lastUsedAt" FROM "ApiKey" WHERE "tokenHash" = ${tokenHash}
    ) token
    JOIN "User" person ON person.id = token."userId"
    JOIN "Company" company ON company.id = person."companyId"
    WHERE person."suspendedAt" IS NULL AND (token."expiresAt" IS NULL OR token."expiresAt" > ${new Date(now)})`;
  if (!row) return null;
  const { user, expiresAt, isApiKey, lastUsedAt, isSetUp, requiredFrom } = row;
  return {
    user,
    tokenHash,
    expiresAt,
    apiKey: isApiKey ? { lastUsedAt } : null,
    secondFactor: {
      isSetUp,
      requiredFrom: requiredFrom?.toISOString() ?? null,
      isOverdue: !isSetUp && requiredFrom !== null && requiredFrom.getTime() <= now,
    },
  };
}

export function sessionEnded(): Refusal {
  return new Refusal('not-signed-in', 'The session has ended. Sign in again.');
}

/** Whose token this is, even if they may do nothing but set up a second factor. */
export async function identify(queries: Queries, clock: Clock, token: string | undefined): Promise<Caller> {
  if (token === undefined) {
    throw new Refusal('not-signed-in', 'Sign in, and send the token as "Authorization: Bearer …".');
  }
  const now = await clock.now(queries);
  const caller = await findCaller(queries, sha256(token), now);
  if (!caller) {
    if (!token.startsWith(API_KEY_PREFIX)) throw sessionEnded();
    throw new Refusal(
      'not-signed-in',
      'The API key is unknown, expired or revoked. Create one under My account.',
    );
  }
  if (caller.apiKey && (caller.apiKey.lastUsedAt?.getTime() ?? 0) <= now - USE_NOTED_EVERY_MS) {
    // Of the requests that come together only one writes, and no bid waits for the row.
    await queries.$executeRaw`
      UPDATE "ApiKey" SET "lastUsedAt" = ${new Date(now)}
      WHERE id = (SELECT id FROM "ApiKey" WHERE "tokenHash" = ${caller.tokenHash} FOR UPDATE SKIP LOCKED)`;
  }
  return caller;
}

export async function authenticate(
  queries: Queries,
  clock: Clock,
  token: string | undefined,
): Promise<Caller> {
  const caller = await identify(queries, clock, token);
  if (!caller.secondFactor.isOverdue) return caller;
  throw new Refusal(
    'second-factor-required',
    `The auction office requires an authenticator app. Sign in to the pane as ${caller.user.email} and set one up.`,
  );
}
