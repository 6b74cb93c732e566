import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { removeFolder, scratchFolder } from './server-command';

/** Vitest calls this once, before all files. Their workers inherit the variable. */
export default function keepSnapshots() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tieline-snapshots-'));
  process.env.TIELINE_TEST_SNAPSHOTS = folder;
  return () => removeFolder(folder);
}

function copyFolder(from: string, to: string) {
  fs.cpSync(from, to, { recursive: true });
  // PostgreSQL wants its data private, and its own.
  for (const name of fs.readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    const { uid, gid, mode } = fs.statSync(path.join(from, name));
    fs.chmodSync(path.join(to, name), mode);
    if (process.getuid?.() === 0) fs.chownSync(path.join(to, name), uid, gid);
  }
}

/** A scratch folder with what `fill` leaves in one. That takes seconds, so it runs once for all test files. */
export async function snapshotFolder(name: string, fill: (folder: string) => Promise<unknown>) {
  const folder = scratchFolder();
  const snapshots = process.env.TIELINE_TEST_SNAPSHOTS;
  if (!snapshots) return fill(folder).then(() => folder);
  const [snapshot, draft] = [path.join(snapshots, name), path.join(snapshots, `${name}-draft`)];
  while (!fs.existsSync(snapshot)) {
    if (fs.mkdirSync(draft, { recursive: true }) === undefined) await delay(100);
    else {
      try {
        if (!fs.existsSync(snapshot)) await fill(draft).then(() => fs.renameSync(draft, snapshot));
      } finally {
        removeFolder(draft);
      }
    }
  }
  copyFolder(snapshot, folder);
  return folder;
}
