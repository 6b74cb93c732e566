import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { StartupError } from '../startup-error';
import { installationFor } from './locate';

/** Runs PostgreSQL's own programs on the files in one folder, their home. */
export interface Programs {
  /** How the programs must spell the path of a file in their home. */
  pathOf(name: string): string;
  /** Makes a file in their home theirs. */
  handOver(name: string): void;
  run(program: 'initdb' | 'pg_ctl', args: string[]): Promise<void>;
  /** Removes what was put outside the data folder. Only once PostgreSQL has stopped. */
  cleanUp(): void;
}

interface Account {
  uid: number;
  gid: number;
}

const COPY_PREFIX = 'tieline-postgres-';

/**
 * PostgreSQL refuses to run as root, so root runs it as `nobody`, who may be unable to enter the folders above
 * the data or above node_modules. No permission is loosened for that: the home is passed as an open descriptor,
 * and the programs, which insist on resolving their real path, are copied to a temporary folder if need be.
 */
export function programsFor(home: string): Programs {
  const account = process.getuid?.() === 0 ? unprivilegedAccount() : undefined;
  const byDescriptor = account !== undefined && process.platform === 'linux';
  const copyNote = `${home}-programs`;
  const original = installationFor(home, (own) => !account || canRun(own, account));
  const installation =
    !account || canRun(original, account) ? original : copyFor(account, original, copyNote);
  const handOver = (name: string): void => {
    if (account) fs.lchownSync(path.join(home, name), account.uid, account.gid);
  };
  handOver('.');

  return {
    pathOf: (name) => path.join(byDescriptor ? '/proc/self/fd/3' : home, name),
    handOver,
    async run(program, args) {
      // A file, not a pipe: the server inherits it, and would hold a pipe open long after pg_ctl has ended.
      const outputFile = `${home}-${program}.log`;
      const output = fs.openSync(outputFile, 'w', 0o600);
      const inherited = byDescriptor ? [fs.openSync(home, 'r')] : [];
      try {
        const child = spawn(path.join(installation, 'bin', program), args, {
          ...account,
          cwd: path.parse(home).root,
          env: environment(),
          stdio: ['ignore', output, output, ...inherited],
          // Out of reach of the terminal's Ctrl-C: the database must outlast the requests in hand.
          detached: process.platform !== 'win32',
          windowsHide: true,
        });
        const [status] = (await once(child, 'exit')) as [number | null];
        if (status !== 0) throw new Error(fs.readFileSync(outputFile, 'utf8') || `${program} failed`);
      } finally {
        for (const descriptor of [output, ...inherited]) fs.closeSync(descriptor);
      }
    },
    cleanUp() {
      if (installation === original) return;
      fs.rmSync(installation, { recursive: true, force: true });
      fs.rmSync(copyNote, { force: true });
    },
  };
}

/** Without the user's PG* variables and locale, which are meant for some other database. */
function environment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
  return { ...Object.fromEntries(kept), LC_ALL: 'C' };
}

function unprivilegedAccount(): Account {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { stdio: 'pipe' })) | 0;
  try {
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    throw new StartupError(
      'PostgreSQL does not run as root, and there is no user "nobody" to run it as. Start Tieline as another user.',
    );
  }
}

function canRun(installation: string, account: Account): boolean {
  const program = path.join(installation, 'bin', 'pg_ctl');
  return spawnSync(program, ['--version'], { ...account, cwd: '/', stdio: 'ignore' }).status === 0;
}

/** The copy is noted beside the data, so that a start after a crash finds the one that is still running. */
function copyFor(account: Account, original: string, note: string): string {
  const noted = fs.existsSync(note) ? fs.readFileSync(note, 'utf8') : '';
  // Anyone can take a name in a temporary folder once it has been emptied, so the owner is checked.
  const isOurs =
    path.basename(noted).startsWith(COPY_PREFIX) && fs.existsSync(noted) && !fs.lstatSync(noted).uid;
  if (isOurs && canRun(noted, account)) return noted;

  for (const parent of [os.tmpdir(), '/var/tmp', '/tmp'].filter((folder) => fs.existsSync(folder))) {
    const copy = fs.mkdtempSync(path.join(parent, COPY_PREFIX));
    copyReadable(original, copy);
    if (canRun(copy, account)) {
      fs.writeFileSync(note, copy, { mode: 0o600 });
      return copy;
    }
    fs.rmSync(copy, { recursive: true });
  }
  throw new StartupError(
    'PostgreSQL does not run as root, and the user "nobody" cannot run it here. Start Tieline as another user.',
  );
}

function copyReadable(from: string, to: string): void {
  fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  for (const name of ['.', ...fs.readdirSync(to, { recursive: true, encoding: 'utf8' })]) {
    const file = path.join(to, name);
    if (!fs.lstatSync(file).isSymbolicLink()) fs.chmodSync(file, 0o755);
  }
}
