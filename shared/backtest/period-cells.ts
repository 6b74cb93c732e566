import { readHours } from '../auction/read-bid';
import type { Delivery } from '../calendar/delivery';
import { marketHours } from '../calendar/market-time';
import { cellText, isBlank, quoted, type Cell } from '../formats/cell';
import { missingColumn } from '../formats/tables/columns';
import { assertPlain, decimalsOf } from '../formats/decimal-mark';
import { assertMarketTime, hourReader } from '../formats/hours';
import { cellIn, raggedDoubt, repeatsHeader, settled } from '../formats/tables/row-cells';
import type { Choices } from '../formats/source';
import { cellName, isTotalLabel, type Table } from '../formats/tables/table';
import { InputError } from '../input-error';

const UNIT = /^[([]?(?:MWh?|(?:€|EUR)(?:\/MWh?)?)[)\]]?$/i;

/** The figure that a column gives each period of a delivery. A period may come again, but not with another figure. */
export function figuresByPeriod<Figure>(
  table: Table,
  columns: { readonly hour: number | undefined; readonly figure: number },
  { delivery, choices, kind }: { delivery: Delivery; choices: Choices; kind: 'mw' | 'price' },
  read: (cell: Cell, place: string) => Figure,
): (Figure | undefined)[] {
  const hours = delivery.horizon === 'daily' ? marketHours(delivery.firstDay) : null;
  if (hours && columns.hour === undefined) throw missingColumn(table, 'hour', 'A daily auction needs it');
  assertMarketTime(cellIn(table.header, columns.hour));
  const rows = table.rows
    .map((cells, index) => ({ cells, index, cell: cellIn(cells, columns.figure) }))
    .filter(
      ({ cells, cell }) =>
        !isBlank(cell) &&
        !UNIT.test(cellText(cell)) &&
        !cells.some(isTotalLabel) &&
        !repeatsHeader(cells, table),
    );
  const hourPlace = (at: number): string => cellName(table, rows[at]?.index ?? 0, columns.hour ?? 0);
  const labels = rows.map(({ cells }) => cellIn(cells, columns.hour));
  const hourIn =
    hours &&
    hourReader(labels, hours, { choices, placeOf: hourPlace, inOrder: rows.length === hours.length });
  const decimals = decimalsOf(kind === 'price' ? rows.map(({ cell }) => cell) : [], choices);

  function periodAt(at: number): number {
    if (!hourIn) return 0;
    const reading = hourIn(labels[at] ?? null);
    if (reading.problem !== undefined) throw new InputError('file', `${hourPlace(at)}: ${reading.problem}`);
    const { hour = 0, lastHour = hour } = readHours(reading.hours) ?? {};
    if (hour >= 1 && hour <= hours.length && lastHour === hour) return hour - 1;
    throw new InputError(
      'file',
      `${hourPlace(at)} has ${quoted(labels[at])}. Give one hour from 1 to ${hours.length}`,
    );
  }

  const figures = new Array<Figure | undefined>(hours?.length ?? 1).fill(undefined);
  rows.forEach(({ cells, index, cell: written }, at) => {
    const doubt = raggedDoubt(cells, table, columns.figure);
    if (doubt) throw new InputError('file', `Row ${table.headerRow + 1 + index}: ${doubt}`);
    const cell = settled(written, decimals, kind);
    assertPlain(table, index, columns.figure, cell);
    const [period, place] = [periodAt(at), cellName(table, index, columns.figure)];
    const [before, figure] = [figures[period], read(cell, place)];
    if (before !== undefined && String(before) !== String(figure))
      throw new InputError(
        'file',
        `${place} has ${quoted(written)}, and an earlier row ${String(before)} for the same period. Keep one`,
      );
    figures[period] = figure;
  });
  return figures;
}
