import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import writeXlsxFile from 'write-excel-file/node';
import { packagePath } from '../../server/platform/package-root';
import type { ClearJson } from '../cli/run-clear';
import { removeFolder, scratchFolder } from '../support/server-command';
import { median, type Measurement } from './measure';

const [BIDS, MOST_SECONDS, MOST_MB] = [100_000, 2, 400];
const FLAGS =
  '--rulebook at-si-2010 --direction AT-SI --horizon daily --delivery 2027-03-10 --offered 20000 --json';

/** From the start of the built command until it has printed every bid's outcome. */
function run(folder: string, file: string): { seconds: number; mb: number } {
  const preload = pathToFileURL(path.join(folder, 'peak.mjs')).href;
  const args = [
    '--import',
    preload,
    packagePath('dist/server/tieline.js'),
    'clear',
    file,
    ...FLAGS.split(' '),
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr.toString());
  const { bids } = JSON.parse(stdout.toString()) as ClearJson;
  if (bids.filter((bid) => bid.status !== 'invalid').length !== BIDS)
    throw new Error('Some bids were not cleared');
  return { seconds, mb: Number(readFileSync(path.join(folder, 'peak'), 'utf8')) / 1000 };
}

export async function bidFile(): Promise<Measurement[]> {
  const rows = [
    ['participant', 'hour', 'mw', 'price'],
    ...Array.from({ length: BIDS }, (_, bid) => [
      `Company ${Math.floor(bid / 120)}`,
      1 + (bid % 24),
      1 + (bid % 19),
      (1 + ((bid * 7919) % 5003)) / 100,
    ]),
  ];
  const folder = scratchFolder();
  try {
    const report = "(await import('node:fs')).writeFileSync";
    writeFileSync(
      path.join(folder, 'peak.mjs'),
      `const write = ${report}; process.on('exit', () => write('peak', String(process.resourceUsage().maxRSS)));`,
    );
    writeFileSync(path.join(folder, 'bids.csv'), rows.join('\n'));
    await writeXlsxFile(rows).toFile(path.join(folder, 'bids.xlsx'));
    return ['bids.csv', 'bids.xlsx'].map((file) => {
      const runs = [1, 2, 3].map(() => run(folder, file));
      const [seconds, mb] = [
        median(runs.map((each) => each.seconds)),
        Math.max(...runs.map((each) => each.mb)),
      ];
      return {
        what: `tieline clear, 100,000 bids in ${path.extname(file)}`,
        target: `under ${MOST_SECONDS} s and ${MOST_MB} MB`,
        measured: `${seconds.toFixed(2)} s, ${mb.toFixed(0)} MB`,
        isMet: seconds < MOST_SECONDS && mb < MOST_MB,
      };
    });
  } finally {
    removeFolder(folder);
  }
}
