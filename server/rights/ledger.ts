import { randomUUID } from 'node:crypto';
import type { Span } from '../../shared/rights/hours';
import { firstShortfall, type RightMovementKind, shortfallText } from '../../shared/rights/ledger';
import { extentOf, type Hourly, negated, type Run, sumHourly, toHourly } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { tellCompanies } from '../events/events';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { insertRows } from '../platform/database/insert-rows';
import type { Prisma, Right } from '../platform/prisma-client/client';

/**
 * Whoever reads a border's rights or nominations in order to change them takes this first, and reads the clock
 * after it. Both directions share it, since each nets into the other. An auction's gate is locked before it, never after.
 */
export function lockRights(transaction: Queries, direction: string): Promise<void> {
  return lock(transaction, 'exclusive', `rights ${borderOf(direction)}`);
}

/** A right with what it holds in each hour of the span that it was read for. */
export type HeldRight = Right & { held: Hourly };

export const overlapping = ({ from, to }: Span): { firstHour: { lt: number }; endHour: { gt: number } } => ({
  firstHour: { lt: to },
  endHour: { gt: from },
});

/** Runs are written only by `book` and never changed, so their shape needs no check. */
export const runsOf = (movement: { runs: unknown }): Run[] => movement.runs as Run[];

/** The rights that reach into a span, the earliest first. Some may hold nothing in it. */
export async function findRights(
  queries: Queries,
  span: Span,
  where: Prisma.RightWhereInput,
): Promise<HeldRight[]> {
  const rights = await queries.right.findMany({
    where: { AND: [where, overlapping(span)] },
    orderBy: { rank: 'asc' },
    include: { movements: { where: overlapping(span), select: { runs: true } } },
  });
  return rights.map(({ movements, ...right }) => ({
    ...right,
    held: sumHourly(span, movements.map(runsOf)),
  }));
}

type Optional = 'isSecured' | 'awaitsInvoice';
export type NewRight = Omit<Right, 'id' | 'rank' | Optional> & Partial<Pick<Right, Optional>>;

/** They hold nothing until a movement is booked. It returns their ids, in the same order. */
export async function openRights(transaction: Queries, rights: readonly NewRight[]): Promise<string[]> {
  const data = rights.map((right) => ({
    isSecured: false,
    awaitsInvoice: false,
    ...right,
    id: randomUUID(),
  }));
  await insertRows(transaction, 'Right', data);
  return data.map(({ id }) => id);
}

export interface NewMovement {
  rightId: string;
  kind: RightMovementKind;
  /** Signed. A movement with none is not booked. */
  runs: readonly Run[];
  /** For the holder, such as "To Example Beta Power". */
  note: string;
  causeId?: string;
}

async function requireHeld(transaction: Queries, movements: readonly NewMovement[]): Promise<void> {
  const debits = movements.filter(({ runs }) => runs.some(([, , mw]) => mw < 0));
  if (debits.length === 0) return;
  const span = extentOf(debits.flatMap(({ runs }) => runs));
  for (const { id, held } of await findRights(transaction, span, {
    id: { in: debits.map(({ rightId }) => rightId) },
  })) {
    const taken = toHourly(
      span,
      ...movements.filter(({ rightId }) => rightId === id).map(({ runs }) => negated(runs)),
    );
    const shortfall = firstShortfall(span.from, held, taken);
    if (shortfall) throw new Refusal('not-enough-capacity', `${shortfallText(shortfall)}.`);
  }
}

/** The only way into the ledger. It refuses to take a right below zero. Call it under `lockRights`. */
export async function book(transaction: Queries, at: number, entries: readonly NewMovement[]): Promise<void> {
  const movements = entries.filter(({ runs }) => runs.length > 0);
  if (movements.length === 0) return;
  await requireHeld(transaction, movements);
  const rows = movements.map((movement) => {
    const { from, to } = extentOf(movement.runs);
    return { ...movement, id: randomUUID(), bookedAt: new Date(at), firstHour: from, endHour: to };
  });
  // As one JSON parameter, since `createMany` would inspect every figure of every run.
  await transaction.$executeRaw`
    INSERT INTO "RightMovement" (id, "rightId", kind, "bookedAt", "causeId", note, "firstHour", "endHour", runs)
    SELECT id, "rightId", kind, "bookedAt", "causeId", note, "firstHour", "endHour", runs
    FROM jsonb_populate_recordset(NULL::"RightMovement", ${JSON.stringify(rows)}::jsonb)`;
  const holders = await transaction.$queryRaw<{ holderId: string }[]>`
    SELECT DISTINCT "holderId" FROM "Right" WHERE id = ANY(${rows.map(({ rightId }) => rightId)}::uuid[])`;
  await tellCompanies(
    transaction,
    holders.map(({ holderId }) => holderId),
    'rights',
  );
}
