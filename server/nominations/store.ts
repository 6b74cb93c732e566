import type { Nomination } from '../../shared/api/nominations';
import { marketDay } from '../../shared/calendar/market-time';
import { groupBy } from '../../shared/group-by';
import { type NominationKind, nominationKindOf } from '../../shared/nominations/terms';
import { type Span, startOf } from '../../shared/rights/hours';
import type { Queries } from '../platform/database/database';
import { type NominationVersion, Prisma } from '../platform/prisma-client/client';
import type { HeldRight } from '../rights/ledger';

/** A check in the table keeps to these kinds. */
export type StoredNomination = NominationVersion & { kind: NominationKind };

const LONGEST_DAY_HOURS = 25;

/** The latest versions whose days reach into a span, of one holder or of all. */
export function standingNominations(
  queries: Queries,
  direction: string,
  { from, to }: Span,
  holderId?: string,
): Promise<StoredNomination[]> {
  const ofHolder = holderId ? Prisma.sql`AND "holderId" = ${holderId}::uuid` : Prisma.empty;
  return queries.$queryRaw`
    SELECT DISTINCT ON ("firstHour", kind, "holderId") * FROM "NominationVersion"
    WHERE direction = ${direction} AND "firstHour" > ${from - LONGEST_DAY_HOURS} AND "firstHour" < ${to}
      AND "firstHour" + cardinality(mw) > ${from} ${ofHolder}
    ORDER BY "firstHour", kind, "holderId", version DESC`;
}

export function ofKind(rights: readonly HeldRight[], kind: NominationKind): HeldRight[] {
  return rights.filter((right) => nominationKindOf(right.class) === kind);
}

/** Each holder's rights, in the order given. */
export function byHolder(rights: readonly HeldRight[]): Map<string, HeldRight[]> {
  return groupBy(rights, ({ holderId }) => holderId);
}

export async function presentNominations(
  queries: Queries,
  rows: readonly StoredNomination[],
): Promise<Nomination[]> {
  if (rows.length === 0) return [];
  const holders = await queries.company.findMany({ where: { id: { in: rows.map((row) => row.holderId) } } });
  const users = await queries.user.findMany({
    where: { id: { in: rows.flatMap(({ submittedById }) => submittedById ?? []) } },
    select: { id: true, name: true },
  });
  return rows.flatMap((row) =>
    holders
      .filter(({ id }) => id === row.holderId)
      .map((holder) => ({
        ...row,
        holder,
        day: marketDay(startOf(row.firstHour)).toString(),
        counterpart: { eic: row.counterpartEic, name: row.counterpartName },
        receivedAt: row.receivedAt.toISOString(),
        submittedBy: users.find(({ id }) => id === row.submittedById)?.name ?? null,
      })),
  );
}
