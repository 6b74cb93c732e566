import { Temporal } from 'temporal-polyfill';
import { type Delivery, deliveryAround, type Horizon, readDelivery } from '../calendar/delivery';
import { cellText, isBlank, quoted } from '../formats/cell';
import { dayReader, possibleDays } from '../formats/day';
import type { Choices } from '../formats/source';
import { cellName, isTotalLabel, type Table } from '../formats/tables/table';
import { InputError } from '../input-error';

const DAY_IN_NAME = /(?<!\d)(\d{4}[-_.]?\d\d[-_.]?\d\d|\d\d\.\d\d\.\d{4})(?!\d)/;
// JAO's auction ids, such as HU-RS-D-DAILY-------260901-01.
const JAO_ID = /-[DMQY]-[A-Z0-9-]+-(\d{6})-\d\d(?!\d)/;
const PERIOD_IN_NAME = /(?<!\d)(?:19|20)\d\d(?:-Q[1-4]|-\d\d)?(?!\d)/i;

function periodOf(text: string | undefined, horizon: Horizon): Delivery | undefined {
  try {
    return text === undefined ? undefined : readDelivery(text, horizon);
  } catch {
    return undefined;
  }
}

const around = (day: string, horizon: Horizon): Delivery =>
  deliveryAround(Temporal.PlainDate.from(day), horizon);

/** The delivery period that a file's name gives, such as `bids-2027-03-09.csv`. */
export function deliveryInName(path: string, horizon: Horizon): Delivery | undefined {
  const name = path.split(/[/\\]/).at(-1) ?? '';
  const jao = JAO_ID.exec(name)?.[1];
  const [day] = possibleDays(jao ? `20${jao}` : (DAY_IN_NAME.exec(name)?.[1]?.replaceAll('_', '-') ?? ''));
  return day ? around(day, horizon) : periodOf(PERIOD_IN_NAME.exec(name)?.[0], horizon);
}

/** One table for each delivery period in a column. Every row keeps its number. */
export function splitByDelivery(
  table: Table,
  column: number,
  horizon: Horizon,
  choices: Choices,
): { delivery: Delivery; table: Table }[] {
  const dayIn = dayReader(table, [column], choices);
  const known = new Map<string, Delivery>();
  const parts = new Map<string, { delivery: Delivery; first: number; rows: Table['rows'][number][] }>();
  table.rows.forEach((cells, index) => {
    const text = cellText(cells[column]);
    let delivery = known.get(text) ?? periodOf(text, horizon);
    if (!delivery) {
      const day = dayIn(index, column);
      const isNoRow =
        !cells.some((cell) => /\d/.test(cellText(cell))) ||
        cells.some(isTotalLabel) ||
        cells.slice(1).every(isBlank);
      if (day === undefined && isNoRow) return;
      if (day === undefined)
        throw new InputError(
          'file',
          `${cellName(table, index, column)} has ${quoted(text)}. Give a date such as 2027-03-09`,
        );
      delivery = around(day, horizon);
    }
    known.set(text, delivery);
    const part = parts.get(delivery.text) ?? { delivery, first: index, rows: [] };
    parts.set(delivery.text, part);
    while (part.rows.length < index - part.first) part.rows.push([]);
    part.rows.push(cells);
  });
  return [...parts.values()].map(({ delivery, first, rows }) => ({
    delivery,
    table: { ...table, rows, headerRow: table.headerRow + first },
  }));
}
