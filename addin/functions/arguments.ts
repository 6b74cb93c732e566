import { dayOfSerial } from '../../shared/calendar/date-serial';
import { deliveryAround, readDelivery, type Delivery, type Horizon } from '../../shared/calendar/delivery';
import { cellText, isBlank, type Cell } from '../../shared/formats/cell';
import { InputError } from '../../shared/input-error';
import { FunctionError, type Argument } from '../workbook/cell-function';
import type { FunctionContext } from './context';

export type Rows = readonly (readonly Cell[])[];

function isRows(argument: Argument): argument is Rows {
  return Array.isArray(argument);
}

export function rowsOf(argument: Argument = null): Rows {
  return isRows(argument) ? argument : [[argument]];
}

export function cellOf(argument: Argument = null): Cell {
  return rowsOf(argument)[0]?.[0] ?? null;
}

export function textOf(argument: Argument = null): string {
  return cellText(cellOf(argument));
}

/** Excel can pass an empty cell as 0. */
export function isOmitted(argument: Argument = null): boolean {
  const cell = cellOf(argument);
  return isBlank(cell) || cell === 0;
}

const LAST_YEAR = 9999;
const LAST_SERIAL = 2_958_465;

/** A period as text, a year, or a date: typed into a cell, 2027-03 and 2027-03-01 become the same number. */
export async function deliveryOf(
  context: FunctionContext,
  argument: Argument | undefined,
  horizon: Horizon | undefined,
): Promise<Delivery> {
  const cell = cellOf(argument);
  if (typeof cell !== 'number' || cell <= LAST_YEAR || cell > LAST_SERIAL)
    return readDelivery(cellText(cell), horizon);
  const day = dayOfSerial(cell, await context.dateSystem());
  if (!horizon && day.day === 1) {
    const readings = `the day ${day.toString()} or its whole month`;
    throw new InputError(
      'delivery',
      `This date could mean ${readings}. Give the horizon too, daily or monthly`,
    );
  }
  return readDelivery(deliveryAround(day, horizon ?? 'daily').text);
}

/** Shows bad input as `#VALUE!` with its message. */
export function readably<T>(run: (args: readonly Argument[]) => Promise<T>): typeof run {
  return (args) =>
    run(args).catch((error: unknown) => {
      throw error instanceof InputError ? new FunctionError('#VALUE!', error.message) : error;
    });
}
