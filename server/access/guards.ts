import type { User } from '../../shared/api/accounts';
import { requireAdministrator } from './accounts';
import { requireParticipant } from './roles';

/** The company whose bid limits the user may set. No trader may, or they would guard against nothing. */
export function requireLimitSetter(user: User): string {
  requireParticipant(user);
  return requireAdministrator(user);
}

/** Whether the server may still bid in the name of the user who set a standing ladder. */
export function mayStillBid({
  role,
  suspendedAt,
}: Pick<User, 'role'> & { suspendedAt: Date | null }): boolean {
  return role === 'trader' && suspendedAt === null;
}
