// This folder alone decides who may see and do what.
import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';

export function operatedOffice(user: User | undefined): string | undefined {
  return user?.role === 'operator' && user.company.kind === 'office' ? user.company.id : undefined;
}

/** The office for which the user acts. */
export function requireOperator(user: User): string {
  const officeId = operatedOffice(user);
  if (officeId) return officeId;
  throw new Refusal('forbidden', 'Only an operator of an auction office may do this.');
}

/** The only company whose ladders, receipts and awards the user may read: their own, if it is a participant. */
export function ownParticipant(user: User | undefined): string | undefined {
  return user?.company.kind === 'participant' ? user.company.id : undefined;
}

export function requireParticipant(user: User): string {
  const companyId = ownParticipant(user);
  if (companyId) return companyId;
  throw new Refusal('forbidden', "This is for participants. Sign in as a participant's user.");
}

/** The company for which the user may bid. */
export function requireTrader(user: User): string {
  if (user.role === 'trader') return requireParticipant(user);
  throw new Refusal('forbidden', 'Only a trader may do this.');
}

/** The office whose participants, rights and books the user may read. Its administrator only manages accounts. */
export function requireOfficeReader({ role, company }: User): string {
  if (company.kind === 'office' && ['operator', 'auditor', 'finance'].includes(role)) return company.id;
  throw new Refusal('forbidden', "Only an office's operators, auditors and finance may read this.");
}
