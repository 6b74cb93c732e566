import type { User } from '../../shared/api/accounts';
import { OWES_GUARANTEE } from '../../shared/participants/eligibility';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Posting, Prisma, Transfer } from '../platform/prisma-client/client';
import { bordersOf } from './borders';
import { operatedOffice, ownParticipant, requireOfficeReader, requireTrader } from './roles';

interface OnBorders {
  borderId: { in: string[] };
}

async function onBorders(queries: Queries, where: Prisma.BorderWhereInput): Promise<OnBorders> {
  const borders = await queries.border.findMany({ where, select: { id: true } });
  return { borderId: { in: borders.map(({ id }) => id) } };
}

const onOwnBorders = (queries: Queries, user: User): Promise<OnBorders> =>
  onBorders(queries, bordersOf(requireOfficeReader(user)));

/** A participant sees those that it is a side of, and an office those on its borders. */
export async function visibleTransfers(queries: Queries, user: User): Promise<Prisma.TransferWhereInput> {
  const id = ownParticipant(user);
  return id ? { OR: [{ transferorId: id }, { transfereeId: id }] } : onOwnBorders(queries, user);
}

/** Why a transfer is void tells what its transferor holds. */
export function seesTransferorsHoldings(user: User, { transfereeId }: Transfer): boolean {
  return user.company.id !== transfereeId;
}

export function requireSide(user: User, transfer: Transfer, side: 'transferor' | 'transferee'): void {
  if (requireTrader(user) === transfer[`${side}Id`]) return;
  const who = side === 'transferor' ? 'that offered the transfer' : 'to which the transfer is offered';
  throw new Refusal('forbidden', `Only the company ${who} may do this.`);
}

export async function visibleResales(queries: Queries, user: User): Promise<Prisma.ResaleWhereInput> {
  const holderId = ownParticipant(user);
  return holderId ? { holderId } : onOwnBorders(queries, user);
}

/** The board of a border is for those who are admitted to it, and for its offices. */
export function visiblePostings(queries: Queries, user: User): Promise<OnBorders> {
  const companyId = ownParticipant(user);
  return companyId
    ? onBorders(queries, { admissions: { some: { companyId, status: 'admitted' } } })
    : onOwnBorders(queries, user);
}

/** A trader takes down their company's postings, and an operator any on their borders. */
export async function removablePostings(
  queries: Queries,
  user: User,
): Promise<OnBorders | Pick<Posting, 'companyId'>> {
  return operatedOffice(user) ? onOwnBorders(queries, user) : { companyId: requireTrader(user) };
}

export async function isAdmitted(queries: Queries, companyId: string, borderId: string): Promise<boolean> {
  return (
    (await queries.admission.count({
      where: { companyId, borderId, status: 'admitted', owesGuarantee: false },
    })) > 0
  );
}

/** The secondary market of a border is closed to a company that is excluded from it, or was never admitted. */
export async function requireAdmitted(queries: Queries, user: User, borderId: string): Promise<void> {
  const companyId = user.company.id;
  if (await isAdmitted(queries, companyId, borderId)) return;
  if (await queries.admission.findFirst({ where: { companyId, borderId, status: 'admitted' } }))
    throw new Refusal('not-admitted', `${OWES_GUARANTEE}.`);
  throw new Refusal(
    'not-admitted',
    `Your company is not admitted to ${borderId}, so it may not use the secondary market there.`,
  );
}
