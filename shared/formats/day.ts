import { dayOfSerial } from '../calendar/date-serial';
import { findDateOrder } from '../calendar/read-time';
import { cellText, quoted, type Cell } from './cell';
import { Ambiguity, type Choices } from './source';
import { cellName, type Table } from './tables/table';

type DateOrder = Choices['dates'];

// prettier-ignore
const MONTHS = [
  /^j[aä]n/, /^feb/, /^(mar|mär|mrz)/, /^apr/, /^ma[yi]/, /^jun/, /^jul/, /^aug/, /^sep/, /^o[ck]t/, /^nov/, /^de[cz]/,
];
const CLOCK = String.raw`(?:(?:T|,? +)\d\d?:\d\d.{0,24}|Z|[+-]\d\d:\d\d)?$`;
const IN_FIGURES = new RegExp(String.raw`^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?${CLOCK}`);
const DAY_THEN_NAME = new RegExp(String.raw`^(\d\d?)\.?[ -](\p{L}{3,9})\.?[ -](\d{4}|\d\d)${CLOCK}`, 'u');
const NAME_THEN_DAY = new RegExp(String.raw`^(\p{L}{3,9})\.? (\d\d?),? (\d{4})${CLOCK}`, 'u');
// The years 1982 to 2119. Any other number in a column of dates is a slip.
const SERIALS = { least: 30_000, most: 80_000 };

function existing(yearText = '', month: number, day: number): string[] {
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1980 && year < 2120 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? [date.toISOString().slice(0, 10)] : [];
}

function monthOf(name = ''): number {
  return MONTHS.findIndex((pattern) => pattern.test(name.toLowerCase())) + 1;
}

/** Each day that a text can stand for, as `2027-02-01`. `01/02/2027` can stand for two. */
export function possibleDays(written: string, order?: DateOrder): string[] {
  const text = written.replace(/\s/g, ' ').replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const [, first, mark, second, third] = IN_FIGURES.exec(text) ?? [];
  if (first === undefined) {
    const [, day, name, year] = DAY_THEN_NAME.exec(text) ?? [];
    if (day) return existing(year, monthOf(name), Number(day));
    const american = NAME_THEN_DAY.exec(text) ?? [];
    return existing(american[3], monthOf(american[1]), Number(american[2]));
  }
  const [a, b] = [Number(first), Number(second)];
  if (first.length === 4) return existing(first, b, Number(third));
  if (mark === '.' || a === b || order === 'day-first') return existing(third, b, a);
  const monthFirst = existing(third, a, b);
  return order === 'month-first' ? monthFirst : [...existing(third, b, a), ...monthFirst];
}

export function dateAmbiguity(place: string, cell: Cell): Ambiguity {
  const [dayFirst = '', monthFirst = ''] = possibleDays(cellText(cell));
  return new Ambiguity(
    'dates',
    `${place} has ${quoted(cell)}, which could mean ${dayFirst} or ${monthFirst}`,
    [
      { value: 'day-first', label: `Day first: ${dayFirst}` },
      { value: 'month-first', label: `Month first: ${monthFirst}` },
    ],
  );
}

/** Reads the days of a table, in the order of day and month that these columns prove or the user chose. */
export function dayReader(
  table: Table,
  columns: readonly (number | undefined)[],
  choices: Choices,
): (index: number, column: number | undefined) => string | undefined {
  const texts = columns.flatMap((column) => table.rows.map((cells) => cellText(cells[column ?? -1])));
  const order = choices.dates ?? findDateOrder(texts);
  const known = new Map<string, string[]>();
  function daysOf(text: string): string[] {
    const serial = /^\d{5}(?:[.,]\d+)?$/.test(text) ? parseInt(text) : 0;
    if (serial < SERIALS.least || serial > SERIALS.most) return possibleDays(text, order);
    return [dayOfSerial(serial, table.dateSystem ?? 1900).toString()];
  }
  return (index, column = -1) => {
    const text = cellText(table.rows[index]?.[column]);
    const days = known.get(text) ?? daysOf(text);
    known.set(text, days);
    if (days.length > 1) throw dateAmbiguity(cellName(table, index, column), text);
    return days[0];
  };
}
