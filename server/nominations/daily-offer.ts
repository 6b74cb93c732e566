import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { DailyOffer, DirectedDay, NewCapacity } from '../../shared/api/nominations';
import { directionLabel } from '../../shared/auction/title';
import { dayLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { leftOver } from '../../shared/nominations/daily-offer';
import { nominationDeadline } from '../../shared/nominations/deadlines';
import { hourAt, spanOfDay } from '../../shared/rights/hours';
import { isLongTerm, RIGHT_CLASSES } from '../../shared/rights/ledger';
import { type Hourly, negated, sumHourly } from '../../shared/rights/runs';
import { mwSpan } from '../../shared/wording';
import { visibleAuctions } from '../access/auctions';
import { requireOperatorOn } from '../access/borders';
import { requireOfferReader } from '../access/nominations';
import { readAuction } from '../auctions/auction';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { officesOf } from '../participants/store';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { lockRights, overlapping, runsOf } from '../rights/ledger';
import { resoldInto } from '../secondary/resold';
import { requireHours } from './day';
import { capacityAt, type DayOfDirection, findCapacity, useOf } from './free-capacity';
import { requireRules } from './rules';

async function lapsedOn(queries: Queries, { direction, day }: DayOfDirection): Promise<Hourly> {
  const span = spanOfDay(day);
  const movements = await queries.rightMovement.findMany({
    where: {
      kind: { in: ['lapse', 'forfeit'] },
      right: { direction, class: { in: RIGHT_CLASSES.filter(isLongTerm) }, ...overlapping(span) },
      ...overlapping(span),
    },
    select: { runs: true },
  });
  return sumHourly(span, movements.map(runsOf).map(negated));
}

export async function proposeDailyOffer(
  { databases: { general }, clock }: Context,
  user: User,
  { direction, day }: DirectedDay,
): Promise<DailyOffer> {
  const rules = await requireRules(general, direction);
  requireOfferReader(user, rules.border);
  const asked = { rules, direction, day: Temporal.PlainDate.from(day) };
  return general.$transaction(async (transaction) => {
    // So that the figures of the sum belong together, and no nomination that was in time is still on its way.
    await lockRights(transaction, direction);
    const capacity = await findCapacity(transaction, asked);
    const uses = await useOf(transaction, asked, ['long-term'], await clock.now(transaction));
    const auction = await transaction.auction.findFirst({
      where: { borderId: rules.border.id, direction, delivery: day, ...visibleAuctions(user) },
      orderBy: { run: 'desc' },
    });
    const resold = auction && (await resoldInto(transaction, [readAuction(auction)])).get(auction.id);
    const lapsed = await lapsedOn(transaction, asked);
    const hours = uses.map((use, index) => {
      const capacityMw = capacityAt(capacity, index);
      return {
        ...use,
        capacityMw,
        proposedMw: capacityMw === null ? null : leftOver({ ...use, capacityMw }),
        resoldMw: auction && (resold?.[index] ?? 0),
        lapsedMw: lapsed[index] ?? 0,
      };
    });
    return {
      direction,
      day,
      auctionId: auction?.id ?? null,
      standingMw: capacity.standingMw,
      isException: capacity.exceptionMw !== null,
      deadline: instantText(nominationDeadline(rules, 'long-term', asked.day)),
      hours,
    };
  });
}

/** Each of these two returns what it has set, for the audit log. */
async function setStanding(transaction: Queries, { direction, mw: figures }: NewCapacity): Promise<string> {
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

async function setException(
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
      ? setException(transaction, input, Temporal.PlainDate.from(day), now)
      : setStanding(transaction, input));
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
