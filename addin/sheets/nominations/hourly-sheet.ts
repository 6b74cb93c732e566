import { Temporal } from 'temporal-polyfill';
import { readOfferedMw } from '../../../shared/auction/specification';
import { marketHours } from '../../../shared/calendar/market-time';
import { isBlank, quoted } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { MAX_MW } from '../../../shared/limits';
import { withThousands } from '../../../shared/units/quantities';
import type { CellInput, Position, Workbook } from '../../workbook/workbook';
import type { Value } from '../parts/changes';
import { type Column, WHOLE_NUMBER } from '../parts/columns';
import { type CellFault, cellAt, SheetShapeError, type Table } from '../parts/table';

export const HOUR_HEADER = 'Hour';

export const HOUR_COLUMNS: readonly Column[] = [
  { header: HOUR_HEADER, width: 70, numberFormat: '0', align: 'center' },
  { header: 'Time', width: 138 },
];

export function mwColumn(header: string): Column {
  return { header, width: 40 + 7 * header.length, numberFormat: WHOLE_NUMBER };
}

/** A row for each hour of the day: its number and time, then these cells. */
export function hourRows(day: string, cells: (index: number) => Value[]): Value[][] {
  return marketHours(Temporal.PlainDate.from(day)).map(({ hour, label }, index) => [
    hour,
    label,
    ...cells(index),
  ]);
}

/** A sheet with a row for each hour of one day, in any order. It collects the faults of what is read from it. */
export class HourlySheet {
  readonly faults: CellFault[] = [];
  readonly #rows: readonly number[];

  constructor(
    readonly table: Table,
    hours: number,
  ) {
    const column = table.requiredColumn(HOUR_HEADER);
    this.#rows = Array.from({ length: hours }, (_, index) => {
      const [row, ...others] = table.bodyRows.filter((each) => table.cell(each, column) === index + 1);
      if (row !== undefined && others.length === 0) return row;
      const fault =
        row === undefined ? 'has no row. Open the sheet again' : 'has several rows. Delete all but one';
      throw new SheetShapeError(`On "${table.content.name}", hour ${index + 1} ${fault}.`);
    });
  }

  /** By hour. */
  cells(header: string): Position[] {
    const column = this.table.requiredColumn(header);
    return this.#rows.map((row) => ({ row, column }));
  }

  /** Whether one of our columns still shows what the server has. */
  shows(header: string, figures: readonly (number | null)[]): boolean {
    return this.cells(header).every((cell, index) => cellAt(this.table.content, cell) === figures[index]);
  }

  /** What the user has typed for each hour; `null` where it is empty or at fault. */
  typedMw(header: string): (number | null)[] {
    return this.cells(header).map((cell) => {
      const typed = cellAt(this.table.content, cell);
      try {
        return isBlank(typed) ? null : readOfferedMw(typed);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const remedy = `Give whole MW from 0 to ${withThousands(MAX_MW)}, or empty the cell`;
        this.faults.push({ cell, message: `${quoted(typed)} cannot be read. ${remedy}` });
        return null;
      }
    });
  }

  write(workbook: Workbook, header: string, input: (index: number) => CellInput): Promise<void> {
    const blocks = this.cells(header).map((cell, index) => ({ ...cell, cells: [[input(index)]] }));
    return workbook.write(this.table.content.id, blocks);
  }
}
