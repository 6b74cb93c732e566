import type { Role, User } from '../../shared/api/accounts';
import { hashPassword } from '../accounts/passwords';
import { createUser, USER_FIELDS } from '../accounts/users';
import { createCompany, type NewCompany } from '../companies/companies';
import { eicCheckCharacter } from '../../shared/participants/eic';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';

export const DEMO_PASSWORD = 'tieline-demo';

interface DemoCompany extends Omit<NewCompany, 'eic'> {
  /** Makes its EIC code and the domain of its addresses. */
  shortName: string;
  relatedGroup?: string;
  users: readonly (readonly [name: string, role: Role])[];
}

const rival = (shortName: string, trade: string, relatedGroup?: string): DemoCompany => ({
  kind: 'participant',
  shortName,
  name: `Example ${shortName} ${trade}`,
  relatedGroup,
  users: [['Trader', 'trader']],
});

const COMPANIES: readonly DemoCompany[] = [
  {
    kind: 'participant',
    shortName: 'Alpha',
    name: 'Example Alpha Trading',
    users: [
      ['Trader', 'trader'],
      ['Second Trader', 'trader'],
      ['Finance', 'finance'],
      ['Administrator', 'administrator'],
    ],
  },
  {
    kind: 'office',
    shortName: 'Office',
    name: 'Example Auction Office',
    users: [
      ['Operator', 'operator'],
      ['Finance', 'finance'],
      ['Auditor', 'auditor'],
      ['Administrator', 'administrator'],
    ],
  },
  rival('Beta', 'Power'),
  rival('Gamma', 'Energy'),
  rival('Delta', 'Hydro'),
  rival('Epsilon', 'Supply', 'Example Holding'),
  rival('Zeta', 'Markets', 'Example Holding'),
];

const emailOf = ({ shortName }: DemoCompany, name: string): string =>
  `${name.replace(' ', '.')}@${shortName}.example`.toLowerCase();

/** Made up, but with the right check character. */
function madeUpEic({ shortName }: DemoCompany): string {
  const stem = `99XDEMO-${shortName.toUpperCase()}`.padEnd(15, '-');
  return stem + eicCheckCharacter(stem);
}

/** Undoes what visitors have done to the demo's own accounts, so that a restart always lets the next one in. */
async function restoreAccounts(transaction: Queries, passwordHash: string): Promise<void> {
  for (const plan of COMPANIES) {
    for (const [name, role] of plan.users) {
      await transaction.user.updateMany({
        where: { email: emailOf(plan, name) },
        data: { role, passwordHash, suspendedAt: null, totpKey: null, totpDraftKey: null },
      });
    }
  }
  await transaction.secondFactorRule.deleteMany();
  await transaction.identityProvider.deleteMany();
  await transaction.signInCounter.deleteMany();
}

/** The demo's users, the newcomer's trader first. On the first start they are created, all or none. */
export function demoUsers({ databases, clock }: Context): Promise<User[]> {
  return databases.general.$transaction(async (transaction) => {
    const [now, passwordHash] = await Promise.all([clock.now(transaction), hashPassword(DEMO_PASSWORD)]);
    if ((await transaction.company.count()) > 0) {
      await restoreAccounts(transaction, passwordHash);
    } else {
      const created: (DemoCompany & { id: string })[] = [];
      for (const plan of COMPANIES) {
        const { kind, name } = plan;
        const company = await createCompany(transaction, { kind, name, eic: madeUpEic(plan) }, now);
        created.push({ ...plan, id: company.id });
        for (const [name, role] of plan.users) {
          await createUser(
            transaction,
            { company, name, role, email: emailOf(plan, name), passwordHash },
            now,
          );
        }
      }
      const officeId = created.find(({ kind }) => kind === 'office')?.id ?? '';
      await transaction.relation.createMany({
        data: created.flatMap(({ id, relatedGroup: group }) =>
          group ? { officeId, companyId: id, group } : [],
        ),
      });
    }
    const emails = COMPANIES.flatMap((plan) => plan.users.map(([name]) => emailOf(plan, name)));
    const users = await transaction.user.findMany({ where: { email: { in: emails } }, select: USER_FIELDS });
    return users.sort((first, second) => emails.indexOf(first.email) - emails.indexOf(second.email));
  });
}
