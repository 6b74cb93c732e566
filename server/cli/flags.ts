import { Option } from 'commander';
import type { Choices } from '../../shared/formats/source';

/** The flags that settle what is ambiguous in a file. Each has the name of its choice. */
export const FILE_FLAGS = {
  encoding: () => new Option('--encoding <name>', 'of a file that is not Unicode, such as windows-1250'),
  sheet: () => new Option('--sheet <name>', 'of a workbook that has several such tables'),
  decimal: () => new Option('--decimal <mark>', 'settles a figure such as 1.250').choices(['point', 'comma']),
  dates: () =>
    new Option('--dates <order>', 'settles a date such as 01/02/2027').choices(['day-first', 'month-first']),
  hours: () => new Option('--hours <count>', 'settles an hour such as 06-07').choices(['clock', 'numbers']),
} satisfies Partial<Record<keyof Choices, () => Option>>;

/** The flag that an error's field names, or else the file. */
export function flagOrFile(field: string, flags: object, path: string): string {
  return field in flags || field in FILE_FLAGS ? `--${field}` : path;
}
