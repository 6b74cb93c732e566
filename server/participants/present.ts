import type { User } from '../../shared/api/accounts';
import type { Participant } from '../../shared/api/participants';
import { ownParticipant } from '../access/roles';
import { seesAccountWith } from '../access/participants';
import { accountPresenter } from '../cover/present';
import type { Context } from '../platform/context';
import type { Company } from '../platform/prisma-client/client';
import { admissionPresenter } from './present-admissions';
import type { StoredParticipant } from './store';

export async function presentParticipants(
  { databases: { general }, clock }: Context,
  user: User,
  companies: readonly StoredParticipant[],
): Promise<Participant[]> {
  const admissions = companies.flatMap((company) => company.admissions);
  const [presentAdmission, presentAccounts, insolvencies, relations] = await Promise.all([
    admissionPresenter(general, user, admissions, await clock.now(general)),
    accountPresenter(general, user, companies),
    general.insolvency.findMany({ where: { companyId: { in: companies.map(({ id }) => id) } } }),
    general.relation.findMany({
      where: ownParticipant(user) ? {} : { officeId: user.company.id },
      include: { company: true },
      orderBy: { company: { name: 'asc' } },
    }),
  ]);
  function relativesOf(id: string): Company[] {
    const own = relations.filter(({ companyId }) => companyId === id);
    const others = relations.filter(
      ({ companyId, officeId, group }) =>
        companyId !== id && own.some((row) => row.officeId === officeId && row.group === group),
    );
    return [...new Map(others.map(({ company }) => [company.id, company])).values()];
  }
  return companies.map((company) => ({
    ...company,
    isInsolvent: insolvencies.some(
      (row) => row.companyId === company.id && seesAccountWith(user, row.officeId),
    ),
    related: relativesOf(company.id),
    admissions: company.admissions.map(presentAdmission),
    accounts: presentAccounts(company),
  }));
}
