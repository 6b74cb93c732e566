import type { Command } from 'commander';
import type { BacktestFlags } from './files';
import { FILE_FLAGS, rulebookFlag } from '../flags';
import { printLines } from '../print';
import { reportFailure, tell } from '../report-failure';

const MORE_HELP = `
A curve is JAO's JSON, or a table with the columns mw, price and hour. Its delivery
comes from a column "delivery" or from the file's name, as in bids-2027-03-09.csv.
Its offer comes from a column or a file with "offered", from --offered, or else from
what its bids were awarded.

Example:
  tieline backtest ladder.csv curves/ --rulebook eu-har --direction HU-RS \\
    --horizon daily --mw 20`;

async function runBacktest(ladder: string, curves: string[], flags: BacktestFlags): Promise<void> {
  const [{ backtestFiles }, { jsonReport, tableReport }] = await Promise.all([
    import('./files'),
    import('./report'),
  ]);
  try {
    const backtest = await backtestFiles(ladder, curves, flags);
    await printLines(process.stdout, flags.json ? jsonReport(backtest) : tableReport(backtest));
    await tell(backtest.notes.map((note) => `note: ${note}`));
  } catch (error) {
    await reportFailure(error, (field) => (field === 'file' ? 'file' : `--${field}`));
  }
}

export function addBacktestCommand(program: Command): void {
  const command = program
    .command('backtest')
    .description('clear past auctions again with a ladder in their book')
    .argument('<ladder>', 'a CSV or .xlsx file of bids')
    .argument('<curves...>', 'files of published bids and results, or folders of them')
    .addOption(rulebookFlag())
    .requiredOption('--direction <from-to>', 'such as HU-RS, from Hungary to Serbia')
    .requiredOption('--horizon <horizon>', 'yearly, quarterly, monthly or daily')
    .option('--product <product>', 'of a long-term auction: base, peak or off-peak (default: base)')
    .option('--offered <mw>', 'for every period whose offer no file gives')
    .option('--own <name>', 'leaves out the bids of this participant')
    .option('--values <file>', 'your own values in EUR/MWh, for the profit')
    .option('--mw <mw>', 'asks what price would have won this many MW')
    .option('--percent <number>', 'on this share of the days (default: 80)');
  for (const flag of Object.values(FILE_FLAGS)) command.addOption(flag());
  command
    .option('--json', 'print JSON instead of tables')
    .addHelpText('after', MORE_HELP)
    .action(runBacktest);
}
