import type { Temporal } from 'temporal-polyfill';
import { leftOver, type OfferSum } from '../../shared/nominations/daily-offer';
import { nominationDeadline } from '../../shared/nominations/deadlines';
import { kindsUnder, type NominationKind } from '../../shared/nominations/terms';
import { spanOfDay } from '../../shared/rights/hours';
import type { Hourly } from '../../shared/rights/runs';
import { directionsOf } from '../../shared/rulebooks/border';
import { curtailedTo } from '../curtailment/limits';
import type { Queries } from '../platform/database/database';
import { findRights } from '../rights/ledger';
import { findRules, type NominationRules } from './rules';
import { ofKind, standingNominations } from './store';

export interface DayOfDirection {
  rules: NominationRules;
  direction: string;
  day: Temporal.PlainDate;
}

export interface Capacity {
  standingMw: number | null;
  /** The day's own figures, by hour. */
  exceptionMw: number[] | null;
}

export async function findCapacity(queries: Queries, { direction, day }: DayOfDirection): Promise<Capacity> {
  const standing = await queries.standingCapacity.findUnique({ where: { direction } });
  const exception = await queries.dayCapacity.findUnique({
    where: { direction_day: { direction, day: day.toString() } },
  });
  return { standingMw: standing?.mw ?? null, exceptionMw: exception?.mw ?? null };
}

export function capacityAt({ standingMw, exceptionMw }: Capacity, index: number): number | null {
  return exceptionMw?.[index] ?? standingMw;
}

/** For each hour, what these kinds of right take up and make room for. It does not wait for rights to lapse. */
export async function useOf(
  queries: Queries,
  { rules, direction, day }: DayOfDirection,
  kinds: readonly NominationKind[],
  now: number,
): Promise<Omit<OfferSum, 'capacityMw'>[]> {
  const span = spanOfDay(day);
  const closed = kinds.filter((kind) => nominationDeadline(rules, kind, day) <= now);
  const open = kinds.filter((kind) => !closed.includes(kind));
  const firm = async (of: string): Promise<number[][]> =>
    (await standingNominations(queries, of, span))
      .filter(({ kind }) => closed.includes(kind))
      .map(({ mw }) => mw);
  const nominated = await firm(direction);
  const opposite = await firm(directionsOf(direction)[1]);
  const rights = open.length > 0 ? await findRights(queries, span, { direction }) : [];
  const notYetDue = open.flatMap((kind) => ofKind(rights, kind)).map(({ held }) => held);
  return (await curtailedTo(queries, direction, span)).map((limitMw, index) => {
    const sum = (profiles: ArrayLike<number>[]): number =>
      profiles.reduce((mw, each) => mw + (each[index] ?? 0), 0);
    return { limitMw, nominatedMw: sum(nominated), notYetDueMw: sum(notYetDue), oppositeMw: sum(opposite) };
  });
}

/** What a daily auction that has no result yet may still turn into rights that can be nominated. */
async function stillOnOffer(
  queries: Queries,
  { rules, direction, day }: DayOfDirection,
  now: number,
): Promise<number[]> {
  if (nominationDeadline(rules, 'daily', day) <= now) return [];
  const auction = await queries.auction.findFirst({
    where: {
      borderId: rules.border.id,
      direction,
      delivery: day.toString(),
      state: { in: ['published', 'held', 'closed'] },
    },
    select: { offeredMw: true },
  });
  return auction?.offeredMw ?? [];
}

/**
 * For each hour of a day, what is left for intraday before any intraday right: the capacity, or the limit of a
 * curtailment, less what is nominated or may still be, plus the opposite direction's nominations. `null` while the
 * operator has entered no capacity.
 */
export async function freeCapacity(
  queries: Queries,
  direction: string,
  day: Temporal.PlainDate,
  now: number,
): Promise<Hourly | null> {
  const rules = await findRules(queries, direction);
  if (!rules) return null;
  const asked = { rules, direction, day };
  const capacity = await findCapacity(queries, asked);
  if (capacityAt(capacity, 0) === null) return null;
  const onOffer = await stillOnOffer(queries, asked, now);
  return Int32Array.from(await useOf(queries, asked, kindsUnder(rules.terms), now), (use, index) =>
    leftOver({
      ...use,
      capacityMw: capacityAt(capacity, index) ?? 0,
      notYetDueMw: use.notYetDueMw + (onOffer[index] ?? 0),
    }),
  );
}
