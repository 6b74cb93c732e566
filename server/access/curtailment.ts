import type { User } from '../../shared/api/accounts';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { bordersOf } from './borders';
import { ownParticipant, requireOfficeReader } from './roles';

export interface CurtailmentView {
  curtailments: Prisma.CurtailmentWhereInput;
  lines: Prisma.CompensationWhereInput;
}

/** A participant sees what was cut of its own rights, and an office all that was cut on its borders. */
export async function visibleCurtailments(queries: Queries, user: User): Promise<CurtailmentView> {
  const holderId = ownParticipant(user);
  if (holderId) return { curtailments: { lines: { some: { holderId } } }, lines: { holderId } };
  const borders = await queries.border.findMany({
    where: bordersOf(requireOfficeReader(user)),
    select: { id: true },
  });
  const curtailments = { borderId: { in: borders.map(({ id }) => id) } };
  return { curtailments, lines: { curtailment: curtailments } };
}
