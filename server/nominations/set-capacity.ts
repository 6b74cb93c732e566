import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { NewCapacity } from '../../shared/api/nominations';
import { directionLabel } from '../../shared/auction/title';
import { dayLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { hourAt, spanOfDay } from '../../shared/rights/hours';
import { mwSpan } from '../../shared/wording';
import { requireOperatorOn } from '../access/borders';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { officesOf } from '../participants/store';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { lockRights } from '../rights/ledger';
import { requireHours } from './day';
import { requireRules } from './rules';

/** Each of these two returns what it has set, for the audit log. */
async function setStandingCapacity(
  transaction: Queries,
  { direction, mw: figures }: NewCapacity,
): Promise<string> {
  const [mw] = figures;
  if (mw === undefined || figures.length > 1) {
    throw new InputError('mw', 'The standing capacity is one figure. Name a day to give one for each hour');
  }
  await transaction.standingCapacity.upsert({
    where: { direction },
    create: { direction, mw },
    update: { mw },
  });
  return `${mwSpan(figures)}, standing`;
}

async function setDayCapacity(
  transaction: Queries,
  { direction, mw }: NewCapacity,
  day: Temporal.PlainDate,
  now: number,
): Promise<string> {
  if (spanOfDay(day).to <= hourAt(now)) {
    throw new Refusal(
      'deadline-passed',
      `${dayLabel(day)} is over, so its capacity can no longer be changed.`,
    );
  }
  const key = { direction, day: day.toString() };
  await transaction.dayCapacity.deleteMany({ where: key });
  if (mw.length === 0) return `the standing figure on ${dayLabel(day)}`;
  requireHours('mw', mw, day);
  await transaction.dayCapacity.create({ data: { ...key, mw } });
  return `${mwSpan(mw)} on ${dayLabel(day)}`;
}

export async function setCapacity(
  { databases, clock }: Context,
  user: User,
  input: NewCapacity,
): Promise<undefined> {
  const { direction, day } = input;
  const { border } = await requireRules(databases.general, direction);
  requireOperatorOn(user, border);
  await databases.general.$transaction(async (transaction) => {
    await lockRights(transaction, direction);
    const now = await clock.now(transaction);
    const capacity = await (day
      ? setDayCapacity(transaction, input, Temporal.PlainDate.from(day), now)
      : setStandingCapacity(transaction, input));
    await audit(transaction, {
      at: now,
      by: user,
      action: 'capacity.set',
      subject: directionLabel(direction),
      borderId: border.id,
      details: { capacity },
    });
    await tellCompanies(transaction, officesOf(border), 'rights');
  });
}
