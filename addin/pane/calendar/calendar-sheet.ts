import type { Calendar, CalendarEntry, CalendarOutcome, CalendarRow } from '../../../shared/api/calendar';
import {
  bodyFormats,
  calendarColumns,
  calendarKey,
  calendarRegister,
  HEADERS,
  shownRows,
} from '../../sheets/calendar/layout';
import { allFaults, readCalendar, type CalendarReading } from '../../sheets/calendar/read';
import type { Desk } from '../../sheets/desk/desk';
import type { CellFault } from '../../sheets/parts/table';
import { ProblemError } from '../../sync/client';
import type { Connection } from '../../sync/connection';
import { errorMessage } from '../../wording';
import type { SheetId } from '../../workbook/workbook';

/** The sheet as it was checked: its faults or, if it has none, what saving each entry would do. */
export interface Checked {
  readonly faults: readonly CellFault[];
  readonly entries: readonly CalendarEntry[];
  readonly outcomes: readonly CalendarOutcome[];
}

export interface Saved {
  readonly outcomes: readonly CalendarOutcome[];
  /** Why the sheet does not show it yet. */
  readonly sheetProblem?: string;
}

const keyOf = ({ direction, delivery, product }: CalendarEntry): string =>
  `${direction} ${delivery} ${product}`;

/** One border's year, between the server and its sheet. */
export class CalendarSheet {
  readonly key: string;

  constructor(
    private readonly connection: Connection,
    private readonly desk: Desk,
    readonly calendar: Calendar,
  ) {
    this.key = calendarKey(calendar);
  }

  /** Adds the sheet, or overwrites it with the server's rows. */
  async load(): Promise<void> {
    await this.desk.workbook.show(await this.#fill(() => true));
  }

  /** The server checks the rows that can be read even if others cannot, so that all faults show at once. */
  async check(): Promise<Checked> {
    const reading = await this.#read();
    let checked: Checked = { entries: reading.entries, faults: reading.faults, outcomes: [] };
    try {
      const { rows } = await this.connection.call('checkCalendar', this.#request(reading.entries));
      checked = { ...checked, outcomes: rows };
    } catch (error) {
      const faults = allFaults(reading, (error instanceof ProblemError && error.problem.errors) || []);
      if (faults.length === reading.faults.length) throw error;
      checked = { ...checked, faults };
    }
    const cells = checked.faults.map(({ cell }) => cell);
    await this.desk.registers.markFaults(reading.table, calendarColumns(this.calendar), cells);
    return checked;
  }

  /** Saves exactly what was checked. Rows that the operator left out stay out of the sheet. */
  async save({ entries }: Checked): Promise<Saved> {
    const reading = await this.#read();
    if (reading.faults.length > 0 || JSON.stringify(reading.entries) !== JSON.stringify(entries)) {
      throw new Error(
        'The sheet has changed since it was checked, so nothing was saved. Go back and check it again.',
      );
    }
    const { rows: outcomes } = await this.connection.call('saveCalendar', this.#request(entries));
    try {
      const sent = new Set(entries.map(keyOf));
      await this.#fill((row) => sent.has(keyOf(row)));
      return { outcomes };
    } catch (error) {
      return { outcomes, sheetProblem: errorMessage(error) };
    }
  }

  async #fill(isWanted: (row: CalendarRow) => boolean): Promise<SheetId> {
    const { registers, workbook } = this.desk;
    const { borderId, year } = this.calendar;
    const calendar = await this.connection.call('getCalendar', { borderId, query: { year } });
    const key = calendarKey(calendar);
    const register = calendarRegister(
      calendar,
      await workbook.dateSystem(),
      shownRows(calendar).filter(isWanted),
    );
    const isRefresh = (await registers.read(key)) !== null;
    const sheetId = await registers.fill(key, register);
    if (isRefresh) {
      const table = await registers.readTable(key, HEADERS.direction);
      await workbook.format(sheetId, bodyFormats(table, register.columns));
    }
    return sheetId;
  }

  #request(entries: readonly CalendarEntry[]): {
    borderId: string;
    body: { year: number; rows: CalendarEntry[] };
  } {
    return { borderId: this.calendar.borderId, body: { year: this.calendar.year, rows: [...entries] } };
  }

  async #read(): Promise<CalendarReading> {
    const table = await this.desk.registers.readTable(this.key, HEADERS.direction);
    return readCalendar(table, await this.desk.workbook.dateSystem());
  }
}
