import * as z from 'zod';
import { cellText, isBlank } from '../../../shared/formats/cell';
import {
  WorkbookError,
  type CellInput,
  type Position,
  type Progress,
  type SheetContent,
  type SheetId,
  type Workbook,
} from '../../workbook/workbook';
import { changedBlocks, type Entry, type Value } from './changes';
import { columnFormats, type Column } from './columns';
import { formulaAt } from './formulas';
import type { LinkOwner } from '../desk/links';
import { Table } from './table';
import { findFact, titledTable, type TitledTable } from './title-block';

/** A sheet that is filled from the server, and filled again in place. */
export interface Register extends TitledTable {
  /** How many columns, from the left, tell one row from all others. The first column's header finds the table. */
  readonly keyColumns: number;
  /** Whether the input cells of a row that stays are the user's draft, which a refresh leaves alone. */
  readonly keepsInputs?: boolean | ((values: readonly Value[]) => boolean);
}

const STATE_KEY = 'tieline.registers';
const stateSchema = z.record(z.string(), z.string()).catch({});

const keyOf = (values: readonly Parameters<typeof cellText>[0][]): string =>
  JSON.stringify(values.map(cellText));

/** A row that is still there keeps its place, so that the user's own columns stay beside it. */
function refreshEntries(table: Table, register: Register): Entry<CellInput>[] {
  const columns = register.columns.map(({ header }, index) =>
    index < register.keyColumns ? table.requiredColumn(header) : table.column(header),
  );
  const waiting = new Map<string, (readonly Value[])[]>();
  for (const values of register.rows) {
    const key = keyOf(values.slice(0, register.keyColumns));
    const equal = waiting.get(key);
    if (equal) equal.push(values);
    else waiting.set(key, [values]);
  }
  const used = table.bodyRows.findLastIndex((row) => !table.content.cells[row]?.every(isBlank)) + 1;
  const kept = table.bodyRows.slice(0, used).map((row) => {
    const key = keyOf(columns.slice(0, register.keyColumns).map((column) => table.cell(row, column)));
    // A row that the user has begun, and not yet named, is theirs.
    const isBegun =
      register.keepsInputs && key === keyOf([null]) && !table.content.cells[row]?.every(isBlank);
    return isBegun ? [null] : waiting.get(key)?.shift();
  });
  const isDraft = (index: number): boolean => {
    const values = kept[index];
    const { keepsInputs = false } = register;
    return values !== undefined && (typeof keepsInputs === 'boolean' ? keepsInputs : keepsInputs(values));
  };
  const placed = new Set(kept);
  const added = register.rows.filter((values) => !placed.has(values)).values();
  // A row that has gone makes room, unless the user has something of their own in it.
  const isFree = (index: number): boolean =>
    table.content.cells[table.headerRow + 1 + index]?.every(
      (cell, column) => columns.includes(column) || isBlank(cell),
    ) ?? true;
  const rows = [
    ...kept.map((values, index) => values ?? (isFree(index) ? added.next().value : undefined)),
    ...added,
  ];
  const columnOf = (header: string): number => table.requiredColumn(header);
  const facts = register.facts.flatMap(({ label, text, calculated }) => {
    const cell = findFact(table, [label])?.text;
    return cell
      ? { ...cell, value: calculated ? formulaAt(calculated.formula, cell.row, columnOf) : text }
      : [];
  });
  const formulas = register.columns.map(({ header }) => register.formulas?.[header]);
  const entryAt = (cell: Position, values: readonly Value[] | undefined, place: number): Entry<CellInput> => {
    const formula = values && formulas[place];
    return { ...cell, value: formula ? formulaAt(formula, cell.row, columnOf) : (values?.[place] ?? null) };
  };
  const cells = rows.flatMap((values, index) =>
    columns.flatMap((column, place) =>
      column === undefined || (isDraft(index) && register.columns[place]?.isInput)
        ? []
        : entryAt({ row: table.headerRow + 1 + index, column }, values, place),
    ),
  );
  return [...facts, ...cells];
}

/** One company's sheets that belong to no ladder, such as the calendar or the audit log. Each has a key. */
export class Registers {
  constructor(
    private readonly workbook: Workbook,
    readonly owner: LinkOwner,
  ) {}

  /** `null` if the workbook has no such sheet. */
  async read(key: string): Promise<SheetContent | null> {
    const sheetId = await this.sheetId(key);
    return sheetId === undefined ? null : this.workbook.read(sheetId);
  }

  /** Adds the sheet, or overwrites our columns in it, and shows it. */
  async open(key: string, register: Register, onProgress?: Progress): Promise<void> {
    await this.workbook.show(await this.fill(key, register, onProgress));
  }

  /** Like `open`, but leaves the user on the sheet where they are. */
  async fill(key: string, register: Register, onProgress?: Progress): Promise<SheetId> {
    const content = await this.read(key);
    if (content) {
      await this.#refresh(content, register, onProgress);
      return content.id;
    }
    const { id } = await this.workbook.addSheet(titledTable(register), onProgress);
    await this.workbook.saveState(STATE_KEY, { ...(await this.#state()), [this.#fullKey(key)]: id });
    return id;
  }

  async show(key: string, cell?: Position): Promise<void> {
    await this.workbook.show(await this.#requiredId(key), cell);
  }

  /** The sheet as the user has left it, once every formula is calculated. */
  async readTable(key: string, firstHeader: string): Promise<Table> {
    await this.workbook.calculate();
    const content = await this.read(key);
    if (!content) throw missing();
    return new Table(content, firstHeader);
  }

  /** Marks these cells, and takes the mark off the others in the input columns. */
  async markFaults(table: Table, columns: readonly Column[], cells: readonly Position[]): Promise<void> {
    const rows = table.bodyRows.length;
    const areas = columns
      .flatMap(({ header, isInput }) => (isInput ? (table.column(header) ?? []) : []))
      .map((column) => ({ row: table.headerRow + 1, column, rows, columns: 1 }));
    if (rows > 0) await this.workbook.markFaults(table.content.id, areas, cells);
  }

  /** Also for a sheet that has been deleted since. */
  async sheetId(key: string): Promise<SheetId | undefined> {
    return (await this.#state())[this.#fullKey(key)];
  }

  /** The key that this sheet was opened under, if it is one of this company's registers. */
  async keyOf(sheetId: SheetId): Promise<string | undefined> {
    const prefix = this.#fullKey('');
    const found = Object.entries(await this.#state()).find(
      ([key, id]) => id === sheetId && key.startsWith(prefix),
    );
    return found?.[0].slice(prefix.length);
  }

  async #requiredId(key: string): Promise<SheetId> {
    const sheetId = await this.sheetId(key);
    if (sheetId === undefined) throw missing();
    return sheetId;
  }

  async #refresh(content: SheetContent, register: Register, onProgress?: Progress): Promise<void> {
    const table = new Table(content, register.columns[0]?.header ?? '');
    const entries = refreshEntries(table, register);
    const lastRow = entries.reduce((last, { row }) => Math.max(last, row), table.headerRow + 1);
    const rows = lastRow - table.headerRow;
    await this.workbook.extendTable(content.id, lastRow);
    await this.workbook.write(content.id, changedBlocks(content, entries), onProgress);
    if (rows <= table.bodyRows.length) return;
    const bodyFormats = register.columns.flatMap((column) => {
      const place = table.column(column.header);
      return place === undefined
        ? []
        : columnFormats([column], { row: table.headerRow, column: place, rows }).slice(1);
    });
    await this.workbook.format(content.id, bodyFormats);
  }

  async #state(): Promise<Record<string, string>> {
    return stateSchema.parse(await this.workbook.loadState(STATE_KEY));
  }

  #fullKey(key: string): string {
    return `${this.owner.serverId} ${this.owner.companyId} ${key}`;
  }
}

function missing(): WorkbookError {
  return new WorkbookError('sheet-missing', 'This workbook does not have that sheet. Open it from the pane.');
}
