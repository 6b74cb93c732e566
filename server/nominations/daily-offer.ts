import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { DailyOffer, DirectedDay } from '../../shared/api/nominations';
import { leftOver } from '../../shared/nominations/daily-offer';
import { nominationDeadline } from '../../shared/nominations/deadlines';
import { spanOfDay } from '../../shared/rights/hours';
import { isLongTerm, RIGHT_CLASSES } from '../../shared/rights/ledger';
import { type Hourly, negated, sumHourly } from '../../shared/rights/runs';
import { visibleAuctions } from '../access/auctions';
import { requireOfferReader } from '../access/nominations';
import { readAuction } from '../auctions/auction';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { lockRights, overlapping, runsOf } from '../rights/ledger';
import { resoldInto } from '../secondary/resold';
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
