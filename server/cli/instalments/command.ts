import type { Command } from 'commander';
import { rulebookFlag } from '../flags';
import type { InstalmentFlags } from './report';
import { printLines } from '../print';
import { reportFailure } from '../report-failure';

const MORE_HELP = `
Amounts are net of VAT. A day that depends on the day of the results is left
open. Maintenance periods and prepayment are not taken into account.

Example:
  tieline instalments --rulebook cz-at-2010 --direction CZ-AT --delivery 2010 --mw 10 --price 1.23`;

async function runInstalments(flags: InstalmentFlags): Promise<void> {
  const { instalmentsReport } = await import('./report');
  try {
    await printLines(process.stdout, instalmentsReport(flags));
  } catch (error) {
    await reportFailure(error, (field) => `--${field}`);
  }
}

export function addInstalmentsCommand(program: Command): void {
  program
    .command('instalments')
    .description('list what a yearly right costs, month by month')
    .addOption(rulebookFlag(({ horizons }) => horizons.includes('yearly')))
    .requiredOption('--direction <from-to>', 'such as AT-SI')
    .requiredOption('--delivery <year>', 'such as 2027')
    .requiredOption('--mw <mw>', 'whole MW')
    .requiredOption('--price <price>', 'in EUR/MWh')
    .option('--product <product>', 'base, peak or off-peak (default: base)')
    .option('--json', 'print JSON instead of a table')
    .addHelpText('after', MORE_HELP)
    .action(runInstalments);
}
