import { InsertSheetMutation, type FWorkbook } from '@univerjs/preset-sheets-core';
import {
  DateSystem,
  mergeWorksheetSnapshotWithDefault,
  type FUniver,
  type Injector,
} from '@univerjs/presets';
import type { OfficeHostOptions, SavedWorkbook } from '../options';
import { Calculation } from './calculation';
import { HostError, invalidArgument } from './host-error';
import { Sheet } from './sheet';

/** The open workbook, and the state of the Excel around it. It outlives a reload of the pane. */
export class Book {
  readonly grid: FWorkbook;
  readonly calculation: Calculation;
  readonly dateSystem: 1900 | 1904;
  isEditing = false;
  isInFront = true;
  isStructureProtected = false;
  private readonly known = new Map<string, Sheet>();
  private lastId = 0;

  constructor(
    readonly api: FUniver,
    readonly injector: Injector,
    readonly options: OfficeHostOptions,
  ) {
    this.dateSystem = options.dateSystem ?? 1900;
    const saved = options.workbook;
    const first = this.blankSheet('Sheet1');
    this.grid = api.createWorkbook({
      dateSystem: this.dateSystem === 1904 ? DateSystem.Date1904 : DateSystem.Date1900,
      sheets: { [first.id]: first },
      sheetOrder: [first.id],
      ...saved?.grid,
    });
    if (saved) {
      this.lastId = saved.lastId;
      for (const sheet of this.sheets) sheet.tables.all.push(...(saved.tables[sheet.id] ?? []));
      this.grid.setActiveSheet(saved.activeSheetId);
    }
    this.calculation = new Calculation(api, injector);
  }

  save(): Omit<SavedWorkbook, 'settings'> {
    return {
      grid: this.grid.save(),
      activeSheetId: this.grid.getActiveSheet().getSheetId(),
      tables: Object.fromEntries(this.sheets.map(({ id, tables }) => [id, tables.all])),
      lastId: this.lastId,
    };
  }

  newId(): string {
    return `{00000000-0001-0000-${String(++this.lastId).padStart(4, '0')}-000000000000}`;
  }

  get sheets(): Sheet[] {
    return this.grid.getSheets().map((grid) => {
      const id = grid.getSheetId();
      if (!this.known.has(id)) this.known.set(id, new Sheet(this, grid));
      return this.known.get(id)!;
    });
  }

  sheet(idOrName: string): Sheet | undefined {
    return this.sheets.find(
      ({ id, name }) => id === idOrName || name.toLowerCase() === idOrName.toLowerCase(),
    );
  }

  addSheet(name: string): Sheet {
    this.checkStructure();
    this.checkInFront();
    if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name) || /^history$/i.test(name)) {
      throw invalidArgument(`the sheet name ${name}`);
    }
    if (this.sheet(name))
      throw new HostError('ItemAlreadyExists', 'A resource with the same name already exists.');
    const params = { unitId: this.grid.getId(), index: this.sheets.length, sheet: this.blankSheet(name) };
    // Univer activates a new sheet, unless a co-author added it.
    this.api.syncExecuteCommand(InsertSheetMutation.id, params, { fromCollab: true });
    return this.sheet(name)!;
  }

  checkWritable(): void {
    if (this.options.readOnly)
      throw new HostError('AccessDenied', 'You cannot perform the requested operation.');
  }

  checkStructure(): void {
    this.checkWritable();
    if (this.isStructureProtected)
      throw new HostError('AccessDenied', 'You cannot perform the requested operation.');
  }

  checkInFront(): void {
    if (!this.isInFront) throw new HostError('InactiveWorkbook', 'The workbook has lost focus.');
  }

  private blankSheet(name: string) {
    const size = { rowCount: 200, columnCount: 40, defaultColumnWidth: 64, defaultRowHeight: 20 };
    return mergeWorksheetSnapshotWithDefault({ id: this.newId(), name, ...size });
  }
}
