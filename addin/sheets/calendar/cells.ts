import { dayOfSerial, type DateSystem } from '../../../shared/calendar/date-serial';
import { deliveryAround, FIRST_YEAR, LAST_YEAR, readDelivery } from '../../../shared/calendar/delivery';
import { marketOffsetMs, timeText } from '../../../shared/calendar/market-time';
import { cellText, type Cell } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { readTimeCell } from '../parts/time-cell';

const DAY_SECONDS = 86_400;
const SERIAL_OF_1970: Readonly<Record<DateSystem, number>> = { 1900: 25_569, 1904: 24_107 };

/** A real date, so that formulas can count with it. It is text only where a number would not be read back. */
export function timeCell(instant: number, system: DateSystem): number | string {
  const seconds = Math.floor((instant + marketOffsetMs(instant)) / 1000);
  const serial = seconds / DAY_SECONDS + SERIAL_OF_1970[system];
  const isPlain = !Number.isInteger(serial) && readTimeCell(serial, system).instant !== undefined;
  return isPlain ? serial : timeText(instant);
}

/** A day alone would be taken for its midnight, which is hardly ever what was meant. */
export function readDeadline(cell: Cell, system: DateSystem): string {
  const { instant, problem } = readTimeCell(cell, system);
  if (instant === undefined) throw new InputError('time', problem);
  if (typeof cell === 'number' && Number.isInteger(cell)) {
    const day = dayOfSerial(cell, system).toString();
    throw new InputError('time', `It has no time of day. Write ${day} 12:00, say, or ${day} 00:00 CET`);
  }
  return new Date(instant).toISOString();
}

/** A spreadsheet makes a number of `2027`, and of `2027-03` the date of that month's first day. */
export function readDeliveryCell(cell: Cell, system: DateSystem): string {
  const isDate = typeof cell === 'number' && cell > LAST_YEAR && cell < 200_000;
  const day = isDate ? dayOfSerial(cell, system) : undefined;
  if (!day || day.year < FIRST_YEAR) return readDelivery(cellText(cell)).text;
  return deliveryAround(day, day.day === 1 ? 'monthly' : 'daily').text;
}
