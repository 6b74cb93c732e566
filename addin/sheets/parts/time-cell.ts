import { dayOfSerial, type DateSystem } from '../../../shared/calendar/date-serial';
import { parseTime, type TimeReading } from '../../../shared/calendar/read-time';
import { cellText, type Cell } from '../../../shared/formats/cell';

const DAY_SECONDS = 86_400;
// In both date systems, this is well past the last year that the calendar knows.
const LAST_SERIAL = 200_000;

/** A Central European time: text such as `2027-03-26 09:45`, or the number that a spreadsheet makes of that. */
export function readTimeCell(cell: Cell, system: DateSystem): TimeReading {
  if (typeof cell !== 'number' || cell < 1 || cell > LAST_SERIAL) return parseTime(cellText(cell));
  const seconds = Math.round(cell * DAY_SECONDS);
  const clock = new Date((seconds % DAY_SECONDS) * 1000).toISOString().slice(11, 19);
  return parseTime(`${dayOfSerial(seconds / DAY_SECONDS, system).toString()} ${clock}`);
}
