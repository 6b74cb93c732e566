import { directionSchema } from '../../api/fields';
import { InputError } from '../../input-error';
import { MAX_MW } from '../../limits';
import { withThousands } from '../../units/quantities';
import { cellText, isBlank, quoted, type Cell } from '../cell';
import { columnFinder, listedRows, missingColumn, SYNONYMS, unusedColumnsNote } from '../tables/columns';
import { dayReader } from '../day';
import { assertPlain, chosenMark } from '../decimal-mark';
import { assertMarketTime, isClockSpan } from '../hours';
import { asWhole, readNumber } from '../number';
import { cellIn, raggedDoubt, repeatsHeader, settled } from '../tables/row-cells';
import type { Choices } from '../source';
import { cellName, isTotalLabel, type Table, type TableShape } from '../tables/table';

/** One figure of a table of offers or nominations. What the table does not say of it is empty. */
export interface MwFigure {
  readonly row: number;
  readonly place: string;
  readonly auction: string;
  /** `AT-SI`. */
  readonly direction: string;
  readonly day: string;
  /** Of a nomination: `long-term` or `daily`. */
  readonly kind: string;
  /** As it is written. */
  readonly hour: Cell;
  readonly hourPlace: string;
  readonly mw: number;
}

const MAX_ROWS = 50_000;
const HOUR_HEADING = /^(?:h|he|hour|stunde) ?\d\d?[AB]?(?: ?[([]MW[)\]])?$/i;

const { columnOf, findColumns } = columnFinder(
  {
    auction: 'auction',
    direction: 'direction',
    day: 'day',
    kind: 'kind',
    hour: 'hour',
    time: 'time',
    mw: 'mw',
    'long-term': 'long-term',
    daily: 'daily',
  },
  {
    auction: 'auction id|auktion',
    direction: 'border|richtung|grenze',
    day: `date|datum|tag|${SYNONYMS.day}`,
    kind: 'timeframe|art',
    hour: SYNONYMS.hour.replace('hours|', ''),
    time: 'zeit|uhrzeit',
    mw: `offer|offered|offered capacity|atc|angebot|nomination|nominated|nominierung|schedule|fahrplan|${SYNONYMS.mw}`,
    'long-term': 'nominate long-term|langfristig',
    daily: 'nominate daily|täglich',
  },
);
const SERIES = ['mw', 'long-term', 'daily'] as const;

const isHourHeading = (cell: Cell): boolean => HOUR_HEADING.test(cellText(cell)) || isClockSpan(cell);

export const MW_TABLE: TableShape = {
  isHeading: (cell) => columnOf(cell) !== undefined || isHourHeading(cell),
  mayBeMerged: (cell) => ['auction', 'direction', 'day', 'kind'].includes(columnOf(cell) ?? ''),
  assertSize(rowCount) {
    if (rowCount > MAX_ROWS)
      throw new InputError(
        'file',
        `There are more than ${withThousands(MAX_ROWS)} rows. Load a shorter period`,
      );
  },
};

/** The columns of hours that go across. Bare numbers are hours only where there is a day of them. */
function hoursAcross(header: readonly Cell[]): number[] {
  const placesOf = (is: (cell: Cell) => boolean): number[] =>
    header.flatMap((cell, at) => (is(cell) ? at : []));
  const bare = placesOf((cell) => /^\d\d?(?:[AB]|:00|\s?[-–]\s?\d\d?)?$/i.test(cellText(cell)));
  return bare.length >= 23 ? bare : placesOf(isHourHeading);
}

/** `AT-SI`, `AT>SI`, `ATSI` or `DE_LU to DK1`. */
function directionIn(text: string): string | undefined {
  const [, from, to] = /^(\w+)\W+(?:to )?(\w+)$/i.exec(text) ?? /^([A-Z]{2})([A-Z]{2})$/i.exec(text) ?? [];
  return from && to && directionSchema.safeParse(`${from}-${to}`).data;
}

function readMw(table: Table, index: number, column: number, choices: Choices): number {
  const cell = settled(
    cellIn(table.rows[index] ?? [], column),
    { mark: chosenMark(choices), isChosen: true },
    'mw',
  );
  assertPlain(table, index, column, cell);
  const reading = readNumber(cell);
  const mw = reading.kind === 'number' && !/€|EUR/i.test(cellText(cell)) ? asWhole(reading.value) : null;
  if (mw !== null && mw >= 0 && mw <= MAX_MW) return mw;
  const problem = `${cellName(table, index, column)} has ${quoted(cell)}`;
  throw new InputError('file', `${problem}. Give whole MW from 0 to ${withThousands(MAX_MW)}`);
}

/** Reads MW by hour, with the hours down or across. One bad cell refuses the table: an hour would be missing. */
export function readMwTable(table: Table, choices: Choices = {}): { figures: MwFigure[]; notes: string[] } {
  MW_TABLE.assertSize(table.rows.filter((cells) => !cells.every(isBlank)).length);
  const { time, ...named } = findColumns(table.header);
  const columns = { ...named, hour: named.hour ?? time };
  const across = hoursAcross(table.header);
  const series = SERIES.flatMap((name) => columns[name] ?? []);
  if (series.length + across.length === 0)
    throw missingColumn(table, 'mw', 'Give the headings hour and mw, or H1, H2 and so on');
  assertMarketTime(cellIn(table.header, columns.hour));
  const dayIn = dayReader(table, [columns.day], choices);

  const figures: MwFigure[] = [];
  const totals: string[] = [];
  table.rows.forEach((cells, index) => {
    const row = table.headerRow + 1 + index;
    if (repeatsHeader(cells, table)) return;
    if (cells.some(isTotalLabel)) return void totals.push(String(row));
    const doubt = raggedDoubt(cells, table, series[0]);
    if (doubt) throw new InputError('file', `Row ${row}: ${doubt}`);
    const filled = [...series, ...across].filter((at) => !isBlank(cells[at]));
    const isUnits = filled.every((at) => /^[([]?MWh?[)\]]?$/i.test(cellText(cells[at])));
    if (isUnits || (index === 0 && !cells.some((cell) => /[\p{L}\d]/u.test(cellText(cell))))) return;
    const text = (column: number | undefined): string => cellText(cellIn(cells, column));
    const day = text(columns.day) && dayIn(index, columns.day);
    if (day === undefined) {
      const problem = `${cellName(table, index, columns.day ?? 0)} has ${quoted(text(columns.day))}`;
      throw new InputError('file', `${problem}. Give a date such as 2027-03-09`);
    }
    const direction = text(columns.direction) && directionIn(text(columns.direction));
    if (direction === undefined) {
      const problem = `${cellName(table, index, columns.direction ?? 0)} has ${quoted(text(columns.direction))}`;
      throw new InputError('file', `${problem}. Give a direction such as AT-SI`);
    }
    for (const at of filled) {
      const isAcross = across.includes(at);
      const heading = columnOf(cellIn(table.header, at));
      figures.push({
        row,
        place: cellName(table, index, at),
        auction: text(columns.auction).toUpperCase(),
        direction,
        day,
        kind: heading && heading !== 'mw' ? heading : (columnOf(text(columns.kind)) ?? text(columns.kind)),
        hour: isAcross ? cellText(table.header[at]).replace(/ ?[([]MW.$/i, '') : cellIn(cells, columns.hour),
        hourPlace: isAcross ? cellName(table, -1, at) : cellName(table, index, columns.hour ?? at),
        mw: readMw(table, index, at, choices),
      });
    }
  });
  if (figures.length === 0) throw new InputError('file', 'There are no MW below the headings');
  const used = new Set([...Object.values(columns), ...across]);
  const notes = unusedColumnsNote(table, (_, at) => used.has(at));
  if (totals.length > 0) notes.push(`Totals, left out: ${listedRows(totals)}`);
  return { figures, notes };
}
