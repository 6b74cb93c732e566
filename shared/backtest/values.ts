import { type Horizon, readDelivery } from '../calendar/delivery';
import { isBlank, quoted, type Cell } from '../formats/cell';
import { assertUnit, columnFinder, missingColumn, SYNONYMS } from '../formats/tables/columns';
import { readNumber } from '../formats/number';
import { readTable } from '../formats/tables/read-table';
import type { Choices, Source } from '../formats/source';
import type { TableShape } from '../formats/tables/table';
import { InputError } from '../input-error';
import { money, type Money } from '../units/money';
import { splitByDelivery } from './deliveries';
import { figuresByPeriod } from './period-cells';
import type { Values } from './summary';

const MAX_ROWS = 100_000;

/** Hour n of this day begins at n − 1 o'clock. It stands for any day, where hours go by the clock. */
export const ORDINARY_DAY = '2027-01-11';

const { columnOf, findColumns } = columnFinder(
  { value: 'value', hour: 'hour', delivery: 'delivery' },
  {
    value: 'spread|price spread|worth|wert',
    hour: SYNONYMS.hour,
    delivery: `day|date|datum|tag|month|${SYNONYMS.day}`,
  },
);

const VALUE_TABLE: TableShape = {
  isHeading: (cell) => columnOf(cell) !== undefined,
  mayBeMerged: (cell) => columnOf(cell) === 'delivery',
  assertSize(rowCount) {
    if (rowCount > MAX_ROWS)
      throw new InputError('file', 'There are more than 100,000 rows. Load a shorter period');
  },
};

function readValue(cell: Cell, place: string): Money {
  const reading = readNumber(cell);
  // Six decimals keep what was meant of a formula's result, and drop its noise.
  if (reading.kind === 'number') return money(reading.value.toFixed(6));
  throw new InputError('file', `${place} has ${quoted(cell)}. Give a value in EUR/MWh, such as 4.50`);
}

export interface ValueReading {
  readonly values: Values;
  readonly count: number;
  readonly isByDelivery: boolean;
  readonly notes: readonly string[];
}

/** The trader's own values: one for each hour of the clock, or for each hour of each day. */
export async function readValues(
  source: Source,
  horizon: Horizon,
  choices: Choices = {},
): Promise<ValueReading> {
  const { table, notes } = await readTable(source, VALUE_TABLE, choices);
  const { value: figure, hour, delivery: column } = findColumns(table.header);
  if (figure === undefined)
    throw missingColumn(
      table,
      'value',
      'Give the headings value and hour, and delivery if it differs by day',
    );
  assertUnit('price', table.header[figure] ?? null);
  VALUE_TABLE.assertSize(table.rows.filter((cells) => !cells.every(isBlank)).length);
  const parts =
    column === undefined
      ? [{ delivery: readDelivery(horizon === 'daily' ? ORDINARY_DAY : ORDINARY_DAY.slice(0, 7)), table }]
      : splitByDelivery(table, column, horizon, choices);
  const lists = parts.map(({ delivery, table: part }) => ({
    text: delivery.text,
    figures: figuresByPeriod(part, { hour, figure }, { delivery, choices, kind: 'price' }, readValue),
  }));
  const count = lists.flatMap(({ figures }) => figures.filter(Boolean)).length;
  if (count === 0) throw new InputError('file', 'There are no values below the headings');
  const byDelivery = new Map(lists.map(({ text, figures }) => [text, figures]));
  const values: Values =
    column === undefined
      ? (_delivery, _period, clockHour) => lists[0]?.figures[clockHour ?? 0]
      : ({ text }, period) => byDelivery.get(text)?.[period];
  return { values, count, isByDelivery: column !== undefined, notes };
}
