import type { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { NominationDay } from '../../shared/api/nominations';
import { dayLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { nominationDeadline } from '../../shared/nominations/deadlines';
import { kindsUnder } from '../../shared/nominations/terms';
import { paidAndPromised } from '../../shared/nominations/use';
import { spanOfDay } from '../../shared/rights/hours';
import { type Hourly, sumHourly } from '../../shared/rights/runs';
import { conditionsOfUse } from '../participants/conditions-of-use';
import { instantText } from '../platform/clock';
import type { Queries } from '../platform/database/database';
import { findRights, type HeldRight, overlapping, runsOf } from '../rights/ledger';
import type { DayOfDirection } from './free-capacity';
import { ofKind, presentNominations, standingNominations } from './store';

export function requireHours(field: string, mw: readonly number[], day: Temporal.PlainDate): void {
  const { from, to } = spanOfDay(day);
  if (mw.length === to - from) return;
  throw new InputError(
    field,
    `${dayLabel(day)} has ${to - from} hours, not ${mw.length}. Give a figure for each`,
  );
}

async function conditionsOn(
  queries: Queries,
  { rules, day }: DayOfDirection,
  holder: User['company'],
): Promise<Pick<NominationDay, 'counterpart' | 'mayNameCounterpart' | 'hindrances'>> {
  const { participation } = rules.rulebook;
  const when = { borderId: rules.border.id, month: day.toString().slice(0, 7) };
  const conditionsOf = await conditionsOfUse(queries, { ...rules, participation }, when, [holder.id]);
  const { partner, hindrances } = conditionsOf(holder.id);
  const { eic, name } = partner ?? holder;
  return { counterpart: { eic, name }, mayNameCounterpart: participation.counterpart === null, hindrances };
}

export async function nominationDay(
  queries: Queries,
  asked: DayOfDirection,
  holder: User['company'],
): Promise<NominationDay> {
  const { rules, direction, day } = asked;
  const span = spanOfDay(day);
  const own = { direction, holderId: holder.id };
  // To nominate MW that wait for a resale would void it, and the holder would learn that only at its deadline.
  const resales = await queries.resale.findMany({
    where: { ...own, status: 'pending', ...overlapping(span) },
  });
  const reselling = (rights: readonly HeldRight[]): Hourly =>
    sumHourly(span, resales.filter(({ rightId }) => rights.some(({ id }) => id === rightId)).map(runsOf));
  const rights = (await findRights(queries, span, own)).map((right) => {
    const gone = reselling([right]);
    return { ...right, held: right.held.map((mw, index) => Math.max(0, mw - (gone[index] ?? 0))) };
  });
  const standing = await presentNominations(
    queries,
    await standingNominations(queries, direction, span, holder.id),
  );
  const schedules = kindsUnder(rules.terms).map((kind) => {
    const { paid, promised } = paidAndPromised(span, ofKind(rights, kind));
    return {
      kind,
      deadline: instantText(nominationDeadline(rules, kind, day)),
      paidMw: [...paid],
      promisedMw: [...promised],
      resellingMw: [...reselling(ofKind(rights, kind))],
      standing: standing.find((nomination) => nomination.kind === kind) ?? null,
    };
  });
  return { direction, day: day.toString(), ...(await conditionsOn(queries, asked, holder)), schedules };
}
