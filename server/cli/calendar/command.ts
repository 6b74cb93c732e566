import type { Command } from 'commander';
import { rulebookFlag } from '../flags';
import type { CalendarFlags } from './report';
import { printLines } from '../print';
import { reportFailure } from '../report-failure';

const MORE_HELP = `
It lists the auctions whose delivery starts on or between the two days, which
must be less than ten years apart. Times are Central European.

Example:
  tieline calendar --rulebook cz-at-2010 --from 2010-03-27 --to 2010-04-01`;

async function runCalendar(flags: CalendarFlags): Promise<void> {
  const { calendarReport } = await import('./report');
  try {
    await printLines(process.stdout, calendarReport(flags));
  } catch (error) {
    await reportFailure(error, (field) => `--${field}`);
  }
}

export function addCalendarCommand(program: Command): void {
  program
    .command('calendar')
    .description("list a rulebook's auctions, with their gates")
    .addOption(rulebookFlag())
    .requiredOption('--from <date>', 'the first day of delivery, such as 2027-03-01')
    .requiredOption('--to <date>', 'the last one')
    .option('--direction <from-to>', 'such as AT-SI; eu-har needs it (default: both)')
    .option('--json', 'print JSON instead of a table')
    .addHelpText('after', MORE_HELP)
    .action(runCalendar);
}
