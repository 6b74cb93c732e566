import { directionLabel } from '../../shared/auction/title';
import { marketDay, marketInstant, timeLabel } from '../../shared/calendar/market-time';
import { firstOpenDay, nominationDeadline } from '../../shared/nominations/deadlines';
import { NOMINATION_KINDS, type NominationKind, nominationKindOf } from '../../shared/nominations/terms';
import { unusedOf } from '../../shared/nominations/use';
import { hourAt, type Span, startOf } from '../../shared/rights/hours';
import { RIGHT_CLASSES, type RightClass } from '../../shared/rights/ledger';
import { energyOf, negated, toRuns } from '../../shared/rights/runs';
import { withThousands } from '../../shared/units/quantities';
import { audit } from '../audit/audit';
import type { Queries } from '../platform/database/database';
import { book, findRights, type NewMovement } from '../rights/ledger';
import { FIELD_OF_KIND, nominatedBy } from './nominated';
import { findRules, type NominationRules } from './rules';
import { byHolder } from './store';

interface DueRight {
  rightId: string;
  class: RightClass;
  fromHour: number;
  endHour: number;
}

interface Round {
  transaction: Queries;
  rules: NominationRules;
  direction: string;
  kind: NominationKind;
  now: number;
}

/** The same hours with no overlap, so that the time between rights costs nothing. */
function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans
    .filter(({ from, to }) => from < to)
    .sort((first, second) => first.from - second.from)) {
    const last = result.at(-1);
    if (last && span.from <= last.to)
      result.splice(-1, 1, { from: last.from, to: Math.max(last.to, span.to) });
    else result.push(span);
  }
  return result;
}

/** Afterwards each holder holds just what it has nominated, so doing it again books nothing. It returns the MWh lost. */
async function lapseIn({ transaction, direction, kind, now }: Round, span: Span): Promise<number> {
  const classes = RIGHT_CLASSES.filter((each) => nominationKindOf(each) === kind);
  const rights = await findRights(transaction, span, { direction, class: { in: classes } });
  const nominated = await nominatedBy(transaction, direction, span);
  const movements = [...byHolder(rights)]
    .flatMap(([holderId, own]) => unusedOf(span, own, nominated.get(holderId)?.[FIELD_OF_KIND[kind]] ?? []))
    .flatMap(({ right: { id: rightId }, lapsed, forfeited }): NewMovement[] => [
      {
        rightId,
        kind: 'lapse',
        runs: negated(toRuns(span.from, lapsed)),
        note: 'Not nominated by the deadline',
      },
      {
        rightId,
        kind: 'forfeit',
        runs: negated(toRuns(span.from, forfeited)),
        note: 'Not paid for by the deadline for nomination',
      },
    ]);
  await book(transaction, now, movements);
  return -energyOf(movements.flatMap(({ runs }) => runs));
}

async function lapseKind(round: Round, due: readonly DueRight[]): Promise<void> {
  const { transaction, rules, direction, kind, now } = round;
  const openHour = hourAt(marketInstant(firstOpenDay(rules, kind, now)));
  let lostMwh = 0;
  for (const span of merged(
    due.map(({ fromHour, endHour }) => ({ from: fromHour, to: Math.min(endHour, openHour) })),
  )) {
    lostMwh += await lapseIn(round, span);
  }
  const nextHourOf = ({ fromHour }: DueRight): number => Math.max(fromHour, openHour);
  const lasting = due.filter((right) => nextHourOf(right) < right.endHour);
  await transaction.pendingLapse.createMany({
    data: lasting.map((right) => ({
      rightId: right.rightId,
      direction,
      fromHour: nextHourOf(right),
      dueAt: new Date(nominationDeadline(rules, kind, marketDay(startOf(nextHourOf(right))))),
    })),
  });
  if (lostMwh === 0) return;
  await audit(transaction, {
    at: now,
    by: null,
    action: 'rights.lapsed',
    subject: directionLabel(direction),
    borderId: rules.border.id,
    details: { rights: kind, energy: `${withThousands(lostMwh)} MWh`, until: timeLabel(startOf(openHour)) },
  });
}

/** Takes away what is unused in every hour whose deadline has passed, however many. Call it under `lockRights`. */
export async function lapseUnused(transaction: Queries, direction: string, now: number): Promise<void> {
  const due = await transaction.$queryRaw<DueRight[]>`
    DELETE FROM "PendingLapse" pending USING "Right" held
    WHERE held.id = pending."rightId" AND pending.direction = ${direction} AND "dueAt" <= ${new Date(now)}
    RETURNING "rightId", class::text, "fromHour", "endHour"`;
  const rules = due.length > 0 && (await findRules(transaction, direction));
  if (!rules) return;
  for (const kind of NOMINATION_KINDS) {
    const ofKind = due.filter((right) => nominationKindOf(right.class) === kind);
    if (ofKind.length > 0) await lapseKind({ transaction, rules, direction, kind, now }, ofKind);
  }
}
