import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';

export async function findBorder(queries: Queries, id: string): Promise<Border> {
  const border = await queries.border.findUnique({ where: { id } });
  if (border) return border;
  throw new Refusal(
    'not-found',
    `There is no border ${id.slice(0, 40)}. An operator sets it up under Borders.`,
  );
}

/** Changes of a border and of its calendar take turns, so each auction goes to the office that then holds it. */
export async function lockBorder(transaction: Queries, id: string): Promise<Border> {
  await findBorder(transaction, id);
  await lock(transaction, 'exclusive', `border ${id}`);
  return findBorder(transaction, id);
}
