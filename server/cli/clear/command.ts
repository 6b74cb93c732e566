import type { Command } from 'commander';
import type { ClearFlags } from './file';
import { FILE_FLAGS, flagOrFile, rulebookFlag } from '../flags';
import { printLines } from '../print';
import { reportFailure, tell } from '../report-failure';

const MORE_HELP = `
Columns:
  mw, price        required
  participant      without it, each row is a bidder of its own
  hour, last_hour  in a daily auction; last_hour ends a block bid
  time             of receipt; without it, the order of the rows
  all_or_nothing   yes or no
  group            the same text for related companies
  mw 1, price 1, … several bids in a row, in place of mw and price

Example:
  tieline clear bids.csv --rulebook cz-at-2010 --direction CZ-AT \\
    --horizon monthly --delivery 2027-03 --offered 100`;

async function runClear(path: string, flags: ClearFlags): Promise<void> {
  const [{ clearFile }, { jsonReport, tableReport }] = await Promise.all([
    import('./file'),
    import('./report'),
  ]);
  try {
    const file = await clearFile(path, flags);
    await printLines(process.stdout, flags.json ? jsonReport(file) : tableReport(file));
    await tell(file.notes.map((note) => `note: ${note}`));
  } catch (error) {
    await reportFailure(error, (field) => flagOrFile(field, flags, path));
  }
}

export function addClearCommand(program: Command): void {
  program
    .command('clear')
    .description('clear a file of bids, with the reason for each outcome')
    .argument('<file>', 'a CSV or .xlsx file of bids')
    .addOption(rulebookFlag())
    .requiredOption('--direction <from-to>', 'such as AT-SI, from Austria to Slovenia')
    .requiredOption('--horizon <horizon>', 'yearly, quarterly, monthly or daily')
    .requiredOption('--delivery <period>', 'such as 2027, 2027-Q1, 2027-03 or 2027-03-28')
    .requiredOption('--offered <mw,...>', 'one figure or, in a daily auction, one for each hour')
    .option('--product <product>', 'base, peak or off-peak (default: base)')
    .option('--gate <time>', 'bids received at this time or later are late')
    .addOption(FILE_FLAGS.encoding())
    .addOption(FILE_FLAGS.sheet())
    .addOption(FILE_FLAGS.decimal())
    .addOption(FILE_FLAGS.dates())
    .addOption(FILE_FLAGS.hours())
    .option('--json', 'print JSON instead of tables')
    .addHelpText('after', MORE_HELP)
    .action(runClear);
}
