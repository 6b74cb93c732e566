import type { User } from '../../shared/api/accounts';
import type { Participant } from '../../shared/api/participants';
import { ownParticipant } from '../access/roles';
import { seesAccountWith, visibleParticipants } from '../access/participants';
import { accountPresenter } from '../cover/present';
import type { Context } from '../platform/context';
import { admissionPresenter } from './present-admissions';
import type { StoredParticipant } from './store';

export async function presentParticipants(
  { databases: { general }, clock }: Context,
  user: User,
  companies: readonly StoredParticipant[],
): Promise<Participant[]> {
  const admissions = companies.flatMap((company) => company.admissions);
  const groups = companies.flatMap(({ relatedGroup }) => relatedGroup ?? []);
  const [presentAdmission, presentAccounts, insolvencies, relatives] = await Promise.all([
    admissionPresenter(general, user, admissions, await clock.now(general)),
    accountPresenter(general, user, companies),
    general.insolvency.findMany({ where: { companyId: { in: companies.map(({ id }) => id) } } }),
    general.company.findMany({
      where: { relatedGroup: { in: groups }, ...(ownParticipant(user) ? {} : visibleParticipants(user)) },
      orderBy: { name: 'asc' },
    }),
  ]);
  return companies.map((company) => ({
    ...company,
    isInsolvent: insolvencies.some(
      (row) => row.companyId === company.id && seesAccountWith(user, row.officeId),
    ),
    related: relatives.filter(
      ({ id, relatedGroup }) => relatedGroup === company.relatedGroup && id !== company.id,
    ),
    admissions: company.admissions.map(presentAdmission),
    accounts: presentAccounts(company),
  }));
}
