import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { ReceivedPapers } from '../../shared/participants/papers';
import { EXCLUSION_CAUSES } from '../../shared/participants/terms';
import { visibleAdmissions, visibleParticipants } from '../access/participants';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import type { Admission, Border, Company } from '../platform/prisma-client/client';

export type AdmissionOnBorder = Admission & { border: Border };
export type StoredParticipant = Company & { admissions: AdmissionOnBorder[] };

const papersSchema = z.record(
  z.string(),
  z.object({ receivedOn: z.string(), isDeadlineWaived: z.boolean() }),
);

const proposalSchema = z.object({
  cause: z.enum(EXCLUSION_CAUSES),
  reason: z.string(),
  officeId: z.string(),
});
export type Proposal = z.infer<typeof proposalSchema>;

export function papersOf(admission: Pick<Admission, 'papers'>): ReceivedPapers {
  return papersSchema.parse(admission.papers);
}

export function proposalOf(admission: Admission): Proposal | null {
  return proposalSchema.nullable().parse(admission.proposedExclusion);
}

/** The one or two TSOs of each of these borders that work on this server. */
export function officesOf(...borders: Border[]): string[] {
  return [...new Set(borders.flatMap(({ officeId, partnerId }) => [officeId, partnerId ?? officeId]))];
}

export function withAdmissions(user: User): {
  admissions: {
    where: ReturnType<typeof visibleAdmissions>;
    include: { border: true };
    orderBy: { borderId: 'asc' };
  };
} {
  return {
    admissions: { where: visibleAdmissions(user), include: { border: true }, orderBy: { borderId: 'asc' } },
  };
}

/** With the admissions that the user may see. Another office's participant is not found. */
export async function findParticipant(queries: Queries, user: User, id: string): Promise<StoredParticipant> {
  const include = withAdmissions(user);
  const found =
    isUuid(id) &&
    (await queries.company.findFirst({ where: { AND: [{ id }, visibleParticipants(user)] }, include }));
  if (found) return found;
  throw new Refusal('not-found', 'There is no such participant. Check its id.');
}
