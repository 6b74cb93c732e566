import type { User } from '../../shared/api/accounts';
import { type ApiBidLimit, bidLimitSchema, MAX_BID_LIMITS } from '../../shared/api/guards';
import {
  ALL,
  type Ceiling,
  ceilingFor,
  limitLabel,
  type LimitScope,
  scopeLabel,
} from '../../shared/guards/limits';
import { InputError } from '../../shared/input-error';
import { borderOf } from '../../shared/rulebooks/border';
import { priceText, priceTextToCents } from '../../shared/units/quantities';
import { requireLimitSetter } from '../access/guards';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { type BidLimit, Prisma } from '../platform/prisma-client/client';

export type LimitRow = BidLimit;

export function limitsJson(companyId: string): Prisma.Sql {
  return Prisma.sql`(SELECT coalesce(json_agg(each ORDER BY direction, horizon), '[]') FROM "BidLimit" each
    WHERE "companyId" = ${companyId}::uuid)`;
}

export async function limitsOf(queries: Queries, companyId: string): Promise<ApiBidLimit[]> {
  const [{ limits }] = await queries.$queryRaw<
    [{ limits: LimitRow[] }]
  >`SELECT ${limitsJson(companyId)} AS limits`;
  return readLimits(limits);
}

export function readLimits(rows: readonly LimitRow[]): ApiBidLimit[] {
  return rows.map(({ direction, horizon, maxPriceCents, maxMw }) => ({
    direction,
    horizon: bidLimitSchema.shape.horizon.parse(horizon),
    maxPrice: maxPriceCents === null ? null : priceText(maxPriceCents),
    maxMw,
  }));
}

/** For the company's own eyes: it tells what its sealed bids stay below. */
export async function ceilingOf(queries: Queries, companyId: string, auction: LimitScope): Promise<Ceiling> {
  return ceilingFor(await limitsOf(queries, companyId), auction);
}

/** A misspelt direction would be a limit that guards nothing. */
async function readDirection(queries: Queries, text: string): Promise<string> {
  if (text.toLowerCase() === ALL) return ALL;
  const direction = text.toUpperCase();
  if (await queries.border.findUnique({ where: { id: borderOf(direction) } })) return direction;
  throw new InputError('direction', `No border here has the direction ${direction}. Check it, or give all`);
}

export function setBidLimit(
  { databases, clock }: Context,
  user: User,
  sent: ApiBidLimit,
): Promise<undefined> {
  const companyId = requireLimitSetter(user);
  return databases.general.$transaction(async (transaction) => {
    await lock(transaction, 'exclusive', `bid limits ${companyId}`);
    const limit = { ...sent, direction: await readDirection(transaction, sent.direction) };
    const { direction, horizon, maxPrice, maxMw } = limit;
    const all = await limitsOf(transaction, companyId);
    const present = all.find((other) => other.direction === direction && other.horizon === horizon);
    const [before, after] = [present ? limitLabel(present) : '', limitLabel(limit)];
    if (before === after) return undefined;
    if (!present && all.length >= MAX_BID_LIMITS)
      throw new Refusal('too-large', `A company can have ${MAX_BID_LIMITS} limits. Remove one first.`);

    const key = { companyId, direction, horizon };
    await transaction.bidLimit.deleteMany({ where: key });
    const maxPriceCents = maxPrice === null ? null : priceTextToCents(maxPrice);
    if (after) await transaction.bidLimit.create({ data: { ...key, maxPriceCents, maxMw } });

    const at = await clock.now(transaction);
    const subject = scopeLabel(limit);
    // With no border and no auction, the entry is the company's alone.
    await audit(transaction, {
      at,
      by: user,
      action: after ? 'bid-limit.set' : 'bid-limit.removed',
      subject,
      details: { from: before || 'none', to: after || 'none' },
    });
    await notify(transaction, {
      to: [companyId],
      at,
      kind: 'bid-limit-changed',
      title: `Your company's bid limit has changed: ${subject}`,
      text: after
        ? `${user.name} has set it to ${after}. Ladders in force stand. A new one above it is refused, and a standing one is not placed.`
        : `${user.name} has removed the limit of ${before}.`,
      isSealed: true,
    });
    await tellCompanies(transaction, [companyId], 'bid-limits');
    return undefined;
  });
}
