import fs from 'node:fs';
import path from 'node:path';
import { timeLabel } from '../../../shared/calendar/market-time';
import { counted } from '../../../shared/wording';
import { backUp } from '../../backup/back-up';
import { checkBackup, type Summary } from '../../backup/reader';
import { migrationsOf, restore } from '../../backup/restore';
import {
  type EmbeddedPostgres,
  joinEmbeddedPostgres,
  startEmbeddedPostgres,
} from '../../platform/postgres/embedded';
import { type Flags, readSettings, type Settings } from '../../platform/settings/settings';
import { StartupError } from '../../platform/startup-error';
import { requireDatabase } from '../terminal';

export type RestoreFlags = Flags & { check?: boolean; nothingLost?: boolean };

async function onDatabase<Reply>(
  { databaseUrl, dataDir }: Settings,
  openEmbedded: (dataDir: string) => Promise<EmbeddedPostgres>,
  work: (url: string) => Promise<Reply>,
): Promise<Reply> {
  if (databaseUrl) return work(databaseUrl);
  const postgres = await openEmbedded(dataDir);
  try {
    return await work(postgres.url);
  } finally {
    await postgres.stop();
  }
}

function described({ takenAt, rowCount, tables }: Summary): string {
  const size = `${counted(rowCount, 'row')} in ${counted(tables.length, 'table')}`;
  return `the database as of ${timeLabel(Date.parse(takenAt), 'second')}, ${size}`;
}

export async function runBackup(file: string, flags: Flags): Promise<void> {
  const settings = readSettings('server', flags, process.env);
  if (fs.existsSync(file))
    throw new StartupError(`${file} exists, and a backup overwrites nothing. Give a new name.`, 2);
  if (!fs.existsSync(path.dirname(file)))
    throw new StartupError(`There is no folder ${path.dirname(file)}. Create it first.`, 2);
  requireDatabase(settings);
  // So that half a file, with its secrets, is not left behind.
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
  const summary = await onDatabase(settings, joinEmbeddedPostgres, (url) =>
    backUp(url, file, { signal: stopping.signal }),
  );
  console.log(`Saved ${described(summary)}, to ${file}`);
  console.log(
    'It holds sealed bids, password hashes and signing keys, and is not encrypted. Keep it private.',
  );
}

export async function runRestore(file: string, flags: RestoreFlags): Promise<void> {
  const settings = readSettings('server', flags, process.env);
  // Before the database is opened, so that a bad file does not leave a new data folder behind.
  const summary = await checkBackup(file);
  migrationsOf(summary);
  if (flags.check) {
    console.log(`${file} is whole. It holds ${described(summary)}.`);
    return;
  }
  const { migrated, leftOut, discarded } = await onDatabase(settings, startEmbeddedPostgres, (url) =>
    restore(url, file, { nothingLost: flags.nothingLost }),
  );
  console.log(`Restored ${described(summary)}.`);
  if (migrated.length > 0)
    console.log(`Brought it up to date with ${counted(migrated.length, 'migration')}.`);
  if (leftOut.length > 0) console.log(`Left out tables that are not Tieline's: ${leftOut.join(', ')}.`);
  if (!flags.nothingLost) {
    const { mails, apiKeys, links } = discarded;
    console.log(
      `Discarded ${counted(mails, 'waiting mail')}, ${counted(apiKeys, 'API key')} and ${counted(links, 'invitation or reset link')}, which may have been sent or revoked since. Every company gets a notice.`,
    );
  }
  console.log(
    'Everyone is signed out. Gates and billing are held until an operator of each office resumes them, under "Restore" in the menu.',
  );
}
