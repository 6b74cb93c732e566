import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { errorCode, oneLine, StartupError } from '../startup-error';
import { FolderInUse, lockFolder } from './folder-lock';
import { type Programs, programsFor } from './programs';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

interface Cluster {
  home: string;
  password: string;
  programs: Programs;
}

const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
timezone = 'UTC'
# The details of a failed statement quote its row, which may be a sealed bid.
log_error_verbosity = terse
log_min_error_statement = panic
log_checkpoints = off
`;
const STARTING_OR_STOPPING = '57P03';
const JOIN_ATTEMPTS = 120;

/** Starts the PostgreSQL that lives in a data folder, creating it if need be, or takes over one left running. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  const home = path.resolve(dataDir, 'postgres');
  try {
    fs.mkdirSync(home, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new StartupError(
      `The data folder ${dataDir} cannot be used (${errorCode(error)}). Choose a writable folder with --data-dir.`,
    );
  }
  const unlock = await lockFolder(dataDir);
  try {
    const cluster = { home, password: passwordOf(home), programs: programsFor(home) };
    if (!fs.existsSync(path.join(home, 'data'))) await create(cluster);
    const url = (await adopt(cluster)) ?? (await start(cluster));
    return { url, stop: () => stop(cluster).finally(unlock) };
  } catch (error) {
    await unlock();
    if (error instanceof StartupError) throw error;
    throw new StartupError(
      `The embedded PostgreSQL did not start: ${oneLine(error)}. See the logs in ${dataDir}, or choose another folder with --data-dir.`,
    );
  }
}

export function hasEmbeddedPostgres(dataDir: string): boolean {
  return fs.existsSync(path.join(dataDir, 'postgres', 'data'));
}

/** For a command: the PostgreSQL of the server that is using the folder, which stays running, or else its own. */
export async function joinEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  // That server may be just starting or stopping.
  for (let attempt = 1; ; attempt++) {
    try {
      return await startEmbeddedPostgres(dataDir);
    } catch (error) {
      if (!(error instanceof FolderInUse) || attempt === JOIN_ATTEMPTS) throw error;
    }
    const url = await runningUrl(dataDir);
    if (url) return { url, stop: () => Promise.resolve() };
    await delay(250);
  }
}

async function runningUrl(dataDir: string): Promise<string | undefined> {
  const home = path.resolve(dataDir, 'postgres');
  try {
    const [, , , port] = readIfPresent(path.join(home, 'data', 'postmaster.pid'))
      .split('\n')
      .map(Number);
    if (!port) return undefined;
    const cluster = { home, password: passwordOf(home), programs: programsFor(home) };
    return (await probe(cluster, port)) === 'ours' ? urlOf(cluster, port) : undefined;
  } catch (error) {
    throw new StartupError(
      `The data folder ${dataDir} cannot be read (${errorCode(error)}). Run this as the user who runs the server.`,
    );
  }
}

function passwordOf(home: string): string {
  const file = path.join(home, 'password');
  if (!fs.existsSync(path.join(home, 'data'))) {
    fs.writeFileSync(file, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  }
  return fs.readFileSync(file, 'utf8');
}

/** The cluster is made under another name and then renamed, so an interrupted first start leaves no half of one. */
async function create({ home, programs }: Cluster): Promise<void> {
  for (const leftover of fs.readdirSync(home).filter((name) => name.startsWith('new-'))) {
    fs.rmSync(path.join(home, leftover), { recursive: true, force: true, maxRetries: 10 });
  }
  const draft = `new-${randomBytes(4).toString('hex')}`;
  programs.handOver('password');
  await programs.run('initdb', [
    `--pgdata=${programs.pathOf(draft)}`,
    `--pwfile=${programs.pathOf('password')}`,
    '--username=tieline',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
  ]);
  fs.appendFileSync(path.join(home, draft, 'postgresql.conf'), CONFIGURATION, { flush: true });
  fs.renameSync(path.join(home, draft), path.join(home, 'data'));
}

/** The address of the PostgreSQL that a killed server left running. A pid file that names none is removed. */
async function adopt(cluster: Cluster): Promise<string | undefined> {
  const pidFile = path.join(cluster.home, 'data', 'postmaster.pid');
  for (let refusals = 0; fs.existsSync(pidFile);) {
    const [pid, , , port] = readIfPresent(pidFile).split('\n').map(Number);
    const isAlive = pid !== undefined && pid > 0 && processExists(pid);
    const answer = isAlive && port ? await probe(cluster, port) : 'stranger';
    if (answer === 'ours' && port) return urlOf(cluster, port);
    // A PostgreSQL that has only just been launched has a pid file a moment before it has a port.
    if (answer === 'stranger' && (!isAlive || ++refusals > 10)) fs.rmSync(pidFile, { force: true });
    else await delay(100);
  }
  return undefined;
}

/** Process ids and ports are reused, and a copy of the folder shares its password: only a fresh file is proof. */
async function probe(cluster: Cluster, port: number): Promise<'ours' | 'busy' | 'stranger'> {
  const proof = randomBytes(16).toString('hex');
  // A name of its own, since a command may be probing while a server starts.
  const name = `tieline-proof-${process.pid}`;
  const proofFile = path.join(cluster.home, 'data', name);
  fs.writeFileSync(proofFile, proof);
  cluster.programs.handOver(`data/${name}`);
  const client = new pg.Client({ connectionString: urlOf(cluster, port), connectionTimeoutMillis: 2000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    const { rows } = await client.query<{ proof: string }>('SELECT pg_read_file($1) AS proof', [name]);
    return rows[0]?.proof === proof ? 'ours' : 'stranger';
  } catch (error) {
    return errorCode(error) === STARTING_OR_STOPPING ? 'busy' : 'stranger';
  } finally {
    fs.rmSync(proofFile, { force: true });
    await client.end();
  }
}

async function start(cluster: Cluster): Promise<string> {
  const { programs } = cluster;
  const where = ['-D', programs.pathOf('data'), '-l', programs.pathOf('postgres.log')];
  // Another program may take the port between our finding it free and PostgreSQL binding it.
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      await programs.run('pg_ctl', ['start', '--wait', '--timeout=600', ...where, '-o', `-p ${port}`]);
      return urlOf(cluster, port);
    } catch (error) {
      if (attempt === 3) throw error;
    }
  }
}

async function stop({ home, programs }: Cluster): Promise<void> {
  if (fs.existsSync(path.join(home, 'data', 'postmaster.pid'))) {
    await programs.run('pg_ctl', ['stop', '--wait', '--mode=fast', '-D', programs.pathOf('data')]);
  }
  programs.cleanUp();
}

function urlOf({ password }: Cluster, port: number): string {
  return `postgresql://tieline:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function freePort(): Promise<number> {
  const listener = net.createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as net.AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function readIfPresent(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return '';
    throw error;
  }
}
