// The real server on a database of its own, with one office and the model's companies.
import { hashPassword } from '../../server/accounts/passwords';
import { createUser } from '../../server/accounts/users';
import { createCompany } from '../../server/companies/companies';
import { seedAdmitted } from '../../server/participants/seed';
import { createLog } from '../../server/platform/log';
import type { Role } from '../../shared/api/accounts';
import { eicCheckCharacter } from '../../shared/participants/eic';
import { sql } from '../support/database';
import { OFFICE_ACCOUNT, PAYER_ACCOUNT } from '../support/payments';
import { emailOf, PASSWORD, startTestServer, TestClock } from '../support/server';
import { Client } from '../support/server-client';
import { euros } from './model/cents';
import type { Company, Market } from './model/market';

export type User = 'operator' | 'finance' | Company;

const LONG_AGO = new Date('2020-01-02');
const GUARANTEE = '1000000000.00';

export async function openStage(databaseUrl: string, { rules, companies, now }: Market) {
  const clock = new TestClock();
  clock.time = now;
  const errors: string[] = [];
  const log = createLog('error', { write: (line) => void errors.push(line) });
  let server = await startTestServer(databaseUrl, { clock, log });
  const [ids, tokens] = [new Map<User, string>(), new Map<User, string | undefined>()];
  const stage = {
    clock,
    errors,
    borderId: rules.directions[0],
    idOf: (user: User) => ids.get(user)!,
    as: (user: User) => new Client(server.url, tokens.get(user)),
    sweep: () => server.sweeper.sweep(),
    /** How many rows the two ledgers have. Neither is ever changed in place. */
    async ledgerSizes() {
      const [sizes] = await server.context.databases.general.$queryRaw<{ mw: number; money: number }[]>`
        SELECT (SELECT count(*) FROM "RightMovement")::int AS mw, ((SELECT count(*) FROM "JournalLine")
          + (SELECT count(*) FROM "Invoice") + (SELECT count(*) FROM "DefaultCase" WHERE status = 'confirmed'))::int AS money`;
      return sizes!;
    },
    stop: () => server.stop(),
    async start() {
      server = await startTestServer(databaseUrl, { clock, log });
    },
  };

  async function populate() {
    const { general } = server.context.databases;
    const passwordHash = await hashPassword(PASSWORD);
    const found = (name: string, kind: 'office' | 'participant') => {
      const stem = `99XSIM-${name.toUpperCase()}`.padEnd(15, '0');
      return createCompany(general, { name, kind, eic: stem + eicCheckCharacter(stem) }, now);
    };
    const enrol = async (user: User, company: Awaited<ReturnType<typeof found>>, role: Role) => {
      const name = `${role}.${company.name}`;
      await createUser(general, { company, name, role, email: emailOf(name), passwordHash }, now);
      ids.set(user, company.id);
      tokens.set(user, (await new Client(server.url).signIn(emailOf(name), PASSWORD)).token);
    };
    const office = await found('Office', 'office');
    const officeId = office.id;
    for (const role of ['operator', 'finance'] as const) await enrol(role, office, role);
    const { borderId } = stage;
    const border = await general.border.create({
      data: {
        id: borderId,
        rulebook: rules.id,
        officeId,
        officeArea: borderId.slice(0, 2),
        createsDailyAuctions: false,
      },
    });
    await stage.as('finance').call('setBankAccount', { companyId: officeId, body: OFFICE_ACCOUNT });
    for (const company of companies) {
      await enrol(company, await found(company.name, 'participant'), 'trader');
      const [companyId, { group }] = [stage.idOf(company), company];
      const endowment = { at: LONG_AGO, guarantee: GUARANTEE, deposit: euros(company.deposit) };
      await seedAdmitted(general, [companyId], [border], endowment);
      const percent = String(company.vatPerMille / 10);
      await general.vatRate.create({ data: { companyId, officeId, percent, since: new Date('2021-01-01') } });
      await general.balanceGroup.create({
        data: { companyId, borderId, firstMonth: '2021-01', name: 'Example group', eic: '99XTEST-GROUP000' },
      });
      if (group) await general.relation.create({ data: { officeId, companyId, group } });
      const body = { ...PAYER_ACCOUNT, mandateId: `M-${company.name}`, mandateSignedOn: '2021-01-01' };
      if (company.hasMandate) await stage.as('finance').call('setBankAccount', { companyId, body });
    }
    await sql(databaseUrl, `UPDATE "Session" SET "expiresAt" = '2300-01-01'`);
  }

  await populate().catch(async (error: unknown) => {
    await stage.stop();
    throw error;
  });
  return stage;
}

export type Stage = Awaited<ReturnType<typeof openStage>>;
