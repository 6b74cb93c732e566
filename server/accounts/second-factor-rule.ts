import type { User } from '../../shared/api/accounts';
import type { SecondFactorRule } from '../../shared/api/second-factor';
import { MINUTE_MS, timeLabel } from '../../shared/calendar/market-time';
import { BOUND_BY_OFFICE, requireRuleMaker } from '../access/accounts';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Caller } from './callers';
import { accountCommand } from './command';

async function boundCompanies(queries: Queries, officeId: string): Promise<string[]> {
  const rows = await queries.$queryRaw<{ companyId: string }[]>`
    SELECT DISTINCT "companyId" FROM (${BOUND_BY_OFFICE}) bound WHERE "officeId" = ${officeId}::uuid`;
  return rows.map(({ companyId }) => companyId);
}

export async function getSecondFactorRule(queries: Queries, user: User): Promise<SecondFactorRule> {
  const officeId = requireRuleMaker(user);
  const rule = await queries.secondFactorRule.findUnique({ where: { officeId } });
  const { _count } = await queries.user.aggregate({
    where: { companyId: { in: await boundCompanies(queries, officeId) }, suspendedAt: null },
    _count: { id: true, totpKey: true },
  });
  return {
    requiredFrom: rule?.requiredFrom.toISOString() ?? null,
    userCount: _count.id,
    lackingCount: _count.id - _count.totpKey,
  };
}

async function announce(transaction: Queries, by: User, from: number | null, at: number): Promise<void> {
  const office = by.company;
  const to = await boundCompanies(transaction, office.id);
  const entry = { at, by, subject: office.name };
  if (from === null) {
    await audit(transaction, { ...entry, action: 'second-factor-rule.lifted' });
    const title = `${office.name} no longer requires an authenticator app`;
    const text =
      'Those who have set one up still need its code to sign in, until they remove it under My account.';
    await notify(transaction, { to, at, kind: 'second-factor-optional', title, text });
  } else {
    await audit(transaction, {
      ...entry,
      action: 'second-factor-rule.set',
      details: { from: timeLabel(from) },
    });
    const title = `${office.name} requires an authenticator app from ${timeLabel(from)}`;
    const text =
      'From then on, a user without one can neither bid nor read, and nor can their API keys. Set yours up now, under My account.';
    await notify(transaction, { to, at, kind: 'second-factor-required', title, text });
  }
  await tellCompanies(transaction, to, 'accounts');
}

export function setSecondFactorRule(
  context: Context,
  caller: Caller,
  wanted: string | null,
): Promise<SecondFactorRule> {
  const officeId = requireRuleMaker(caller.user);
  return accountCommand(context, caller, async (transaction, now) => {
    const rule = await transaction.secondFactorRule.findUnique({ where: { officeId } });
    const before = rule?.requiredFrom.getTime() ?? null;
    // A rule that is already in force keeps its start.
    const atOnce = Math.min(before ?? Infinity, now - (now % MINUTE_MS));
    const from = wanted === null ? null : Date.parse(wanted) > now ? Date.parse(wanted) : atOnce;
    await transaction.secondFactorRule.deleteMany({ where: { officeId } });
    if (from !== null)
      await transaction.secondFactorRule.create({ data: { officeId, requiredFrom: new Date(from) } });
    if (from !== before) await announce(transaction, caller.user, from, now);
    return getSecondFactorRule(transaction, caller.user);
  });
}
