import type { Temporal } from 'temporal-polyfill';
import { dayOfSerial } from '../../../shared/calendar/date-serial';
import { cellText, type Cell } from '../../../shared/formats/cell';
import { type Figure, FIGURES } from '../../../shared/nominations/figures';
import { spanOfDay } from '../../../shared/rights/hours';
import type { Workbook } from '../../workbook/workbook';
import { cellAt, SheetShapeError, Table } from '../parts/table';
import { findFact } from '../parts/title-block';
import { figureHeader, HEADERS } from './layout';

export interface SelectedFigure {
  readonly figure: Figure;
  readonly direction: string;
  readonly day: Temporal.PlainDate;
  readonly hour: number;
  /** Of a sheet that is for one holder. */
  readonly holderEic: string | undefined;
  readonly shown: Cell;
}

// Room for rows and columns that the user has added. A year's sheet is too large to read for one cell.
const TOP = { row: 0, column: 0, rows: 40, columns: 40 };
const LAST_SERIAL = 200_000;

function noFigure(): SheetShapeError {
  return new SheetShapeError('Select one of the figures on a position sheet first.');
}

/** By the headers and by the cells of its own row, so the table may be sorted, filtered or moved. */
export async function selectedFigure(workbook: Workbook): Promise<SelectedFigure> {
  const { sheetId, row, column } = await workbook.activeCell();
  const cells = await workbook.readArea(sheetId, TOP);
  const wanted = [HEADERS.direction, HEADERS.day, HEADERS.hour, figureHeader('held')];
  if (!cells.some((line) => wanted.every((header) => line.includes(header)))) throw noFigure();
  const table = new Table({ id: sheetId, name: 'Position', cells, hiddenRows: new Set() }, HEADERS.direction);
  const figure = FIGURES.find((each) => table.column(figureHeader(each)) === column);
  const [line = []] = await workbook.readArea(sheetId, { ...TOP, row, rows: 1 });
  const [direction, serial, hourOfDay] = wanted.map((header) => line[table.requiredColumn(header)]);
  const isDay = typeof serial === 'number' && serial > 0 && serial < LAST_SERIAL;
  if (!figure || !isDay || typeof hourOfDay !== 'number' || !Number.isInteger(hourOfDay)) throw noFigure();
  const day = dayOfSerial(serial, await workbook.dateSystem());
  const holder = findFact(table, [HEADERS.holder]);
  return {
    figure,
    direction: cellText(direction),
    day,
    hour: spanOfDay(day).from + hourOfDay - 1,
    holderEic: holder
      ? /\(([\w-]{16})\)$/.exec(cellText(cellAt(table.content, holder.text)))?.[1]
      : undefined,
    shown: line[column] ?? null,
  };
}
