import { Option } from 'commander';
import type { Choices } from '../../shared/formats/source';
import { rulebooks } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';

const ALTERNATIVES = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** Its help names the rulebooks that the command can use. */
export function rulebookFlag(isUsable: (rulebook: Rulebook) => boolean = () => true): Option {
  const ids = rulebooks.filter(isUsable).map(({ id }) => id);
  return new Option('--rulebook <id>', ALTERNATIVES.format(ids)).makeOptionMandatory();
}

/** For the commands that work on a server's database. */
export function dataDirFlag(): Option {
  return new Option(
    '--data-dir <folder>',
    'folder of the embedded PostgreSQL, unless DATABASE_URL is set (default: .tieline/server)',
  );
}

/** The flags that settle what is ambiguous in a file. Each has the name of its choice. */
export const FILE_FLAGS = {
  encoding: () => new Option('--encoding <name>', 'of a file that is not Unicode, such as windows-1250'),
  sheet: () => new Option('--sheet <name>', 'of a workbook that has several such tables'),
  decimal: () => new Option('--decimal <mark>', 'settles a figure such as 1.250').choices(['point', 'comma']),
  dates: () =>
    new Option('--dates <order>', 'settles a date such as 01/02/2027').choices(['day-first', 'month-first']),
  hours: () => new Option('--hours <style>', 'settles an hour such as 06-07').choices(['clock', 'numbers']),
} satisfies Partial<Record<keyof Choices, () => Option>>;

/** The flag that an error's field names, or else the file. */
export function flagOrFile(field: string, flags: object, path: string): string {
  return field in flags || field in FILE_FLAGS ? `--${field}` : path;
}
