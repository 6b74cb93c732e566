import type { Command } from 'commander';
import type { CurtailFlags } from './file';
import { FILE_FLAGS, flagOrFile, rulebookFlag } from '../flags';
import { printLines } from '../print';
import { reportFailure, tell } from '../report-failure';

const MORE_HELP = `
Columns, all required:
  holder   its name
  horizon  intraday, daily, monthly, quarterly or yearly
  mw       held in each of the hours
  price    of its auction, in EUR/MWh

Example:
  tieline curtail rights.csv --rulebook at-si-2010 --limit 110,60
  tieline curtail rights.csv --rulebook eu-har --limit 110,60 --spread 12.50,-3 --cap 500`;

async function runCurtail(path: string, flags: CurtailFlags): Promise<void> {
  const [{ curtailFile }, { jsonReport, tableReport }] = await Promise.all([
    import('./file'),
    import('./report'),
  ]);
  try {
    const file = await curtailFile(path, flags);
    await printLines(process.stdout, flags.json ? jsonReport(file) : tableReport(file));
    await tell(file.notes.map((note) => `note: ${note}`));
  } catch (error) {
    await reportFailure(error, (field) => flagOrFile(field, { spread: undefined, ...flags }, path));
  }
}

export function addCurtailCommand(program: Command): void {
  program
    .command('curtail')
    .description("curtail a file of rights, with each one's cut and compensation")
    .argument('<file>', 'a CSV or .xlsx file with one right a row, the earliest first')
    .addOption(rulebookFlag())
    .requiredOption('--limit <mw,...>', 'the MW that may remain, one figure for each curtailed hour')
    .option('--force-majeure', 'nothing is compensated; eu-har repays the auction price')
    .option(
      '--spread <price,...>',
      'eu-har: the day-ahead spread in EUR/MWh, one figure or one for each hour',
    )
    .option('--cap <eur>', "eu-har: what is left of the year's cap on compensation (default: no cap)")
    .addOption(FILE_FLAGS.encoding())
    .addOption(FILE_FLAGS.sheet())
    .addOption(FILE_FLAGS.decimal())
    .option('--json', 'print JSON instead of tables')
    .addHelpText('after', MORE_HELP)
    .action(runCurtail);
}
