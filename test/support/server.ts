import { beforeAll, beforeEach } from 'vitest';
import { hashPassword } from '../../server/accounts/passwords';
import { createUser } from '../../server/accounts/users';
import { createCompany } from '../../server/companies/companies';
import { eicCheckCharacter } from '../../shared/participants/eic';
import type { Clock } from '../../server/platform/clock';
import { createLog } from '../../server/platform/log';
import { readSettings, type Settings } from '../../server/platform/settings/settings';
import { type RunningServer, type StartOptions, startServer } from '../../server/start';
import type { Company, Role } from '../../shared/api/accounts';
import type { NewAuction } from '../../shared/api/auctions';
import { admit } from './admit';
import { sql, startScratchPostgres } from './database';
import { Client } from './server-client';

export const START = Date.parse('2027-01-11T10:00:00Z');
export const GATE = Date.parse('2027-01-11T11:00:00Z');
export const PASSWORD = 'correct horse battery';

export const iso = (instant: number) => new Date(instant).toISOString();

/** It stands still until a test sets it. */
export class TestClock implements Clock {
  time = START;
  now = () => Promise.resolve(this.time);
}

/** A server in this process, on a free port, with its log kept as lines. */
export async function startTestServer(
  databaseUrl: string,
  options: StartOptions = {},
  settings: Partial<Settings> = {},
) {
  const logLines: string[] = [];
  const log = createLog('debug', { write: (line) => void logLines.push(line) });
  const usual = readSettings('server', { port: '0' }, { DATABASE_URL: databaseUrl });
  return { ...(await startServer({ ...usual, ...settings }, { log, ...options })), logLines };
}

const USERS = {
  operator: ['OFFICE', 'operator'],
  auditor: ['OFFICE', 'auditor'],
  officeFinance: ['OFFICE', 'finance'],
  officeAdministrator: ['OFFICE', 'administrator'],
  otherOperator: ['OTHER', 'operator'],
  trader: ['A', 'trader'],
  colleague: ['A', 'trader'],
  finance: ['A', 'finance'],
  administrator: ['A', 'administrator'],
  rival: ['B', 'trader'],
  // These two are related companies.
  sister: ['C', 'trader'],
  brother: ['D', 'trader'],
} as const satisfies Record<string, [string, Role]>;

export type UserName = keyof typeof USERS;
export const USER_NAMES = Object.keys(USERS) as UserName[];
export const emailOf = (name: string) => `${name}@test.example`.toLowerCase();

/** The other office's only border. The first office has all the rest, with no second TSO. */
export const OTHER_BORDER = 'HU-RS';
const BORDERS = [
  ['AT-SI', 'at-si-2010'],
  ['AT-CH', 'at-ch-2010'],
  ['AT-CZ', 'cz-at-2010'],
  ['HU-SK', 'sk-hu-2004'],
  ['CH-DE', 'eu-har'],
  [OTHER_BORDER, 'eu-har'],
] as const;

/** Two auction offices and four participants that are admitted everywhere, with their users signed in. */
async function populate({ context, url }: RunningServer) {
  const { general } = context.databases;
  const passwordHash = await hashPassword(PASSWORD);
  const companies: Record<string, Company> = {};
  const clients = {} as Record<UserName, Client>;
  for (const name of USER_NAMES) {
    const [code, role] = USERS[name];
    const stem = `99XTEST-${code}`.padEnd(15, '0');
    const plan = {
      name: `Company ${code}`,
      eic: stem + eicCheckCharacter(stem),
      kind: code.length > 1 ? 'office' : 'participant',
    } as const;
    const company = (companies[code] ??= await createCompany(general, plan, START));
    await createUser(general, { company, name, role, email: emailOf(name), passwordHash }, START);
    clients[name] = await new Client(url).signIn(emailOf(name), PASSWORD);
  }
  const [officeId, otherId] = [companies.OFFICE!.id, companies.OTHER!.id];
  const borders = BORDERS.map(([id, rulebook]) => ({
    id,
    rulebook,
    officeId: id === OTHER_BORDER ? otherId : officeId,
    officeArea: id.slice(0, 2),
    createsDailyAuctions: false,
  }));
  await general.relation.createMany({
    data: [companies.C!, companies.D!].map(({ id }) => ({ officeId, companyId: id, group: 'CD' })),
  });
  await general.border.createMany({ data: borders });
  await admit(
    general,
    ['A', 'B', 'C', 'D'].map((code) => companies[code]!.id),
    borders.map(({ id }) => id),
  );
  return { ...clients, companies: companies as Record<(typeof USERS)[UserName][0], Company> };
}

async function startMarket(options: StartOptions, settings: Partial<Settings>) {
  const postgres = await startScratchPostgres();
  const databaseUrl = postgres.url;
  const clock = new TestClock();
  const server = await startTestServer(databaseUrl, { clock, ...options }, settings);
  const servers = [server];
  const clients = await populate(server);
  let year = 2030;

  /** 100 MW from Czechia to Austria for January, in a year that no other test has. */
  const newAuction = (changes: Partial<NewAuction> = {}): NewAuction => ({
    direction: 'CZ-AT',
    horizon: 'monthly',
    delivery: changes.horizon === 'daily' ? `${year++}-01-15` : `${year++}-01`,
    offeredMw: [100],
    closesAt: iso(GATE),
    ...changes,
  });

  return {
    ...clients,
    anyone: new Client(server.url),
    server,
    clock,
    postgres,
    databaseUrl,
    newAuction,
    sql: <Row extends object>(text: string, values?: unknown[]) => sql<Row>(databaseUrl, text, values),
    async publish(changes?: Partial<NewAuction>) {
      const { id } = await clients.operator.call('createAuction', { body: newAuction(changes) });
      await clients.operator.call('publishAuction', { auctionId: id });
      return id;
    },
    async passGate() {
      clock.time = GATE;
      await server.sweeper.sweep();
    },
    /** Another server on the same database and clock. */
    async addServer() {
      const added = await startTestServer(databaseUrl, { clock, ...options }, settings);
      servers.push(added);
      return added;
    },
    async stop() {
      await Promise.all(servers.map((running) => running.stop()));
      await postgres.stop();
    },
  };
}

export type Market = Awaited<ReturnType<typeof startMarket>>;

/** One server for the tests of a file. Each test starts an hour before `GATE`. */
export function useMarket(options: StartOptions = {}, settings: Partial<Settings> = {}): Market {
  const market = {} as Market;
  beforeAll(async () => {
    Object.assign(market, await startMarket(options, settings));
    return () => market.stop();
  });
  beforeEach(async () => {
    market.clock.time = START;
    // A sweep that read the last test's time must end before this test publishes anything.
    await market.server.sweeper.sweep();
  });
  return market;
}
