import type { User } from '../../shared/api/accounts';
import { isParticipantsOwn, type MovementKind } from '../../shared/participants/cover-ledger';
import { Refusal } from '../platform/http/problem';
import type { Prisma } from '../platform/prisma-client/client';
import { bordersOf } from './borders';
import { operatedOffice, ownParticipant, requireOfficeReader } from './roles';

/** A participant sees all of its own, and an office those on its borders. */
export function visibleAdmissions(user: User): Prisma.AdmissionWhereInput {
  const companyId = ownParticipant(user);
  return companyId ? { companyId } : { border: bordersOf(requireOfficeReader(user)) };
}

export function visibleParticipants(user: User): Prisma.CompanyWhereInput {
  const id = ownParticipant(user);
  return id ? { id } : { admissions: { some: visibleAdmissions(user) } };
}

/** Cover, a VAT rate and an insolvency are between the participant and one office. */
export function seesAccountWith(user: User, officeId: string): boolean {
  return user.company.kind === 'participant' || user.company.id === officeId;
}

/** Cover in use follows from sealed bids, so it never leaves the company. */
export function seesCoverInUse(user: User, companyId: string): boolean {
  return ownParticipant(user) === companyId;
}

/** Until both TSOs agree on an exclusion, the participant knows nothing of it. */
export function seesProposedExclusions(user: User): boolean {
  return user.company.kind === 'office';
}

export function requireCoverBooker({ role, company }: User, kind: MovementKind): void {
  if (company.kind === 'office' && (role === 'operator' || role === 'finance')) return;
  if (company.kind === 'office' || !isParticipantsOwn(kind)) {
    throw new Refusal('forbidden', "Only the office's operators and finance may book this.");
  }
  if (role === 'finance' || role === 'administrator') return;
  throw new Refusal('forbidden', "Only the company's finance and administrators may ask for cover back.");
}

/** An operator enters a form that both companies have signed. A participant speaks only for itself. */
export function requirePartnershipNotifier(user: User): void {
  if (operatedOffice(user)) return;
  if (ownParticipant(user) && (user.role === 'trader' || user.role === 'administrator')) return;
  throw new Refusal(
    'forbidden',
    "Only the company's traders and administrators, or an operator, may do this.",
  );
}
