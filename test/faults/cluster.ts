import path from 'node:path';
import { afterEach, beforeAll, beforeEach } from 'vitest';
import { startSession } from '../../server/accounts/sessions';
import { createUser } from '../../server/accounts/users';
import { createCompany } from '../../server/companies/companies';
import { databaseClock } from '../../server/platform/clock';
import { programsFor } from '../../server/platform/postgres/programs';
import { admit } from '../support/admit';
import { connect } from '../support/database';
import { newRegistration } from '../support/participants';
import { type Market, useMarket } from '../support/server';
import { Client, eventually } from '../support/server-client';
import { type Command, runTieline } from '../support/server-command';
import { startProxy } from './proxy';

const SERVERS = 2;
/** More than a billing run takes in one transaction. */
const BIDDERS = 22;

export interface Bidder {
  companyId: string;
  client: Client;
}

async function addBidders(market: Market, url: string): Promise<Bidder[]> {
  const { general } = market.server.context.databases;
  const [bidders, now] = [[] as Bidder[], Date.now()];
  for (let index = 0; index < BIDDERS; index++) {
    const name = `Bidder ${String(index).padStart(2, '0')}`;
    const { eic } = newRegistration('AT-CZ');
    const company = await createCompany(general, { name, eic, kind: 'participant' }, now);
    const email = `bidder${index}@test.example`;
    const user = await createUser(general, { company, name, role: 'trader', email, passwordHash: '' }, now);
    const { token } = await startSession(general, user.id, now);
    bidders.push({ companyId: company.id, client: new Client(url, token) });
  }
  await admit(
    general,
    bidders.map(({ companyId }) => companyId),
    ['AT-CZ'],
  );
  return bidders;
}

async function startCluster(market: Market) {
  const { databaseUrl, sql } = market;
  const servers = new Map<string, { url: string; command: Command }>();
  const commands: Command[] = [];
  const releases: (() => Promise<void>)[] = [];
  const urls = () => [...servers.values()].map(({ url }) => url);
  const proxy = await startProxy(urls);
  const bidders = await addBidders(market, proxy.url);
  // From here on, only processes of the built command serve.
  await market.server.stop();
  const operator = market.operator.on(proxy.url);
  const programs = programsFor(path.join(market.postgres.folder, 'postgres'));
  const pgCtl = (...args: string[]) =>
    programs.run('pg_ctl', [...args, '--wait', '-D', programs.pathOf('data')]);
  let year = new Date().getFullYear() + 2;

  async function addServer() {
    // Its connections bear its name, so that PostgreSQL can tell which server is waiting.
    const name = `server-${commands.length}`;
    const env = { DATABASE_URL: `${databaseUrl}&application_name=${name}`, TIELINE_PROXIES: '1' };
    const command = runTieline(['serve', '--port', '0'], { env });
    commands.push(command);
    servers.set(name, { command, url: await command.ready() });
  }

  async function kill(name: string) {
    await servers.get(name)!.command.stop('SIGKILL');
    servers.delete(name);
  }

  return {
    ...{ proxy, bidders, operator, sql, urls, kill, addServer },
    finance: market.officeFinance.on(proxy.url),
    anyone: new Client(proxy.url),
    killAll: () => Promise.all([...servers.keys()].map(kill)),
    fillUp: () => Promise.all(Array.from({ length: SERVERS - servers.size }, addServer)),
    /** With no checkpoint, so that it has to recover from its log. */
    crashPostgres: () => pgCtl('stop', '--mode=immediate'),
    startPostgres: () =>
      pgCtl('start', '-l', programs.pathOf('postgres.log'), '-o', `-p ${new URL(databaseUrl).port}`),

    /** 100 MW for a January, which has 744 hours. Its gate is a day away, until `reachGate`. */
    async publish() {
      const closesAt = new Date(Date.now() + 86_400_000).toISOString();
      const body = market.newAuction({ delivery: `${year++}-01`, closesAt });
      const { id } = await operator.call('createAuction', { body });
      await operator.call('publishAuction', { auctionId: id });
      return id;
    },
    /** The clock is real, so the gate comes to it. */
    reachGate: (...ids: string[]) =>
      sql(
        `UPDATE "Auction" SET "closesAt" = gate, "offerDueAt" = gate, "resultsDueAt" = gate
         FROM (SELECT clock_timestamp() + interval '0.2 seconds' AS gate) AS soon WHERE id = ANY($1)`,
        [ids],
      ),

    /** Takes a lock that a server's transaction will wait for, which makes the moment of a fault certain. */
    async block(statement: string) {
      const client = await connect(databaseUrl);
      client.on('error', () => undefined);
      const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
      await client.query(`BEGIN; ${statement}`);
      const release = () => client.end();
      releases.push(release);
      /** The name of a server that waits for it, once one does. */
      const waiter = () =>
        eventually(async () => {
          const [row] = await sql<{ name: string }>(
            'SELECT application_name AS name FROM pg_stat_activity WHERE $1 = ANY(pg_blocking_pids(pid))',
            [rows[0]!.pid],
          );
          if (!row) throw new Error(`No server waits for ${statement}`);
          return row.name;
        });
      return { waiter, release };
    },

    async endFaults() {
      proxy.dropsReplyTo = () => false;
      await Promise.all(releases.splice(0).map((release) => release()));
    },
    async stop() {
      await Promise.all(commands.map((command) => command.stop('SIGKILL')));
      await proxy.stop();
    },
  };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Processes of `tieline serve` on one PostgreSQL, behind a proxy. Each test starts with two. */
export function useCluster(): Cluster {
  const market = useMarket({ clock: databaseClock });
  const cluster = {} as Cluster;
  beforeAll(async () => {
    Object.assign(cluster, await startCluster(market));
    return () => cluster.stop();
  });
  beforeEach(async () => {
    await cluster.fillUp();
  });
  afterEach(() => cluster.endFaults());
  return cluster;
}
