import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';
import { requireOfficeReader } from './roles';

/** A proposed offer adds up every holder's rights, so it stays with the border's TSOs. */
export function requireOfferReader(user: User, border: Border): void {
  if ([border.officeId, border.partnerId].includes(requireOfficeReader(user))) return;
  throw new Refusal('forbidden', `${border.id} is not a border of ${user.company.name}.`);
}
