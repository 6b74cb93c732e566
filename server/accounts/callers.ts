import type { SecondFactor, User } from '../../shared/api/accounts';
import { API_KEY_PREFIX } from '../../shared/api/api-keys';
import { MINUTE_MS } from '../../shared/calendar/market-time';
import { BOUND_BY_OFFICE } from '../access/accounts';
import { type Clock, clockSql } from '../platform/clock';
import { Refusal } from '../platform/http/problem';
import { Prisma } from '../platform/prisma-client/client';
import { sha256 } from '../platform/sha256';
import type { Statements } from '../platform/database/statements';

/** Whoever sent a valid token: a session's, or an API key. */
export interface Caller {
  user: User;
  tokenHash: string;
  expiresAt: Date | null;
  apiKey: { lastUsedAt: Date | null } | null;
  secondFactor: SecondFactor;
}

interface CallerRow extends Pick<Caller, 'user' | 'tokenHash' | 'expiresAt'> {
  now: number;
  isApiKey: boolean;
  lastUsedAt: Date | null;
  isSetUp: boolean;
  requiredFrom: Date | null;
}

const USE_NOTED_EVERY_MS = 5 * MINUTE_MS;

/** Asked on every request, the gate's rush included, so it is one statement. Nothing of it is cached. */
function callerRows(statements: Statements, tokenHash: Prisma.Sql, now: Prisma.Sql): Promise<CallerRow[]> {
  return statements.$queryRaw<CallerRow[]>`
    SELECT token.*, now, person."totpKey" IS NOT NULL AS "isSetUp",
      json_build_object('id', person.id, 'name', person.name, 'email', person.email, 'role', person.role, 'company',
        json_build_object('id', company.id, 'name', company.name, 'eic', company.eic, 'kind', company.kind)) AS "user",
      CASE WHEN EXISTS (SELECT FROM "SecondFactorRule") THEN (
        SELECT min("requiredFrom") FROM "SecondFactorRule" JOIN (${BOUND_BY_OFFICE}) bound USING ("officeId")
        WHERE bound."companyId" = company.id) END AS "requiredFrom"
    FROM (SELECT ${now} AS now) clock, (
      SELECT "tokenHash", "userId", "expiresAt", false AS "isApiKey", NULL AS "lastUsedAt" FROM "Session"
      WHERE "tokenHash" = ${tokenHash}
      UNION ALL
      SELECT "tokenHash", "userId", "expiresAt", true, "lastUsedAt" FROM "ApiKey" WHERE "tokenHash" = ${tokenHash}
    ) token
    JOIN "User" person ON person.id = token."userId"
    JOIN "Company" company ON company.id = person."companyId"
    WHERE person."suspendedAt" IS NULL AND (token."expiresAt" IS NULL OR extract(epoch FROM token."expiresAt") * 1000 > now)`;
}

function toCaller(row: CallerRow): Caller {
  const { user, tokenHash, now, expiresAt, isApiKey, lastUsedAt, isSetUp, requiredFrom } = row;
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

export async function findCaller(
  statements: Statements,
  tokenHash: string,
  now: number,
): Promise<Caller | null> {
  const [row] = await callerRows(statements, Prisma.sql`${tokenHash}`, Prisma.sql`${now}::float8`);
  return row ? toCaller(row) : null;
}

/** Those of these tokens that `authenticate` would still let in. */
export async function tokensInForce(
  statements: Statements,
  tokenHashes: readonly string[],
  now: number,
): Promise<Set<string>> {
  const rows = await callerRows(
    statements,
    Prisma.sql`ANY(${tokenHashes}::text[])`,
    Prisma.sql`${now}::float8`,
  );
  return new Set(
    rows.filter((row) => !toCaller(row).secondFactor.isOverdue).map(({ tokenHash }) => tokenHash),
  );
}

export function sessionEnded(): Refusal {
  return new Refusal('not-signed-in', 'The session has ended. Sign in again.');
}

/** Whose token this is, even if they may do nothing but set up a second factor. */
export async function identify(
  statements: Statements,
  clock: Clock,
  token: string | undefined,
): Promise<Caller> {
  if (token === undefined) {
    throw new Refusal('not-signed-in', 'Sign in, and send the token as "Authorization: Bearer …".');
  }
  const [row] = await callerRows(statements, Prisma.sql`${sha256(token)}`, await clockSql(clock, statements));
  if (!row) {
    if (!token.startsWith(API_KEY_PREFIX)) throw sessionEnded();
    throw new Refusal(
      'not-signed-in',
      'The API key is unknown, expired or revoked. Create one under My account.',
    );
  }
  const [caller, { now }] = [toCaller(row), row];
  if (caller.apiKey && (caller.apiKey.lastUsedAt?.getTime() ?? 0) <= now - USE_NOTED_EVERY_MS) {
    // Of the requests that come together only one writes, and no bid waits for the row.
    await statements.$executeRaw`
      UPDATE "ApiKey" SET "lastUsedAt" = ${new Date(now)}
      WHERE id = (SELECT id FROM "ApiKey" WHERE "tokenHash" = ${caller.tokenHash} FOR UPDATE SKIP LOCKED)`;
  }
  return caller;
}

export async function authenticate(
  statements: Statements,
  clock: Clock,
  token: string | undefined,
): Promise<Caller> {
  const caller = await identify(statements, clock, token);
  if (!caller.secondFactor.isOverdue) return caller;
  throw new Refusal(
    'second-factor-required',
    `The auction office requires an authenticator app. Sign in to the pane as ${caller.user.email} and set one up.`,
  );
}
