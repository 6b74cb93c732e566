import { FormulaDataModel, type IFormulaDirtyData } from '@univerjs/preset-sheets-core';
import { ObjectMatrix, type IUnitRange } from '@univerjs/presets';
import {
  FUNCTION_NAMESPACE,
  FunctionError,
  type Argument,
  type FunctionValue,
  type StreamingFunction,
} from '../cell-function';
import { calculated } from './calculation';
import { onChange } from './changes';
import type { Spreadsheet } from './univer';

interface Stream {
  value: FunctionValue | FunctionError;
  /** The last refresh in which a cell asked for it. */
  wantedIn: number;
  end(): void;
}

/**
 * Univer has no streaming functions. A call gives its stream's latest value, and a new value recalculates
 * the cells that stream. A stream that none of them asks for in that run has lost its cell, and is ended.
 */
export class Streams {
  readonly #streams = new Map<string, Stream>();
  readonly #names = new Set<string>();
  #refreshes = 0;
  #refreshQueued = false;
  #hasStarted = false;

  constructor(private readonly spreadsheet: Spreadsheet) {
    onChange(spreadsheet, (change) => {
      if (!change.calculated) this.#queueRefresh();
    });
  }

  /** As in Excel, cells with equal arguments share one stream. */
  latest(source: StreamingFunction, args: readonly Argument[]): FunctionValue | FunctionError {
    const key = JSON.stringify([source.id, args]);
    const stream = this.#streams.get(key) ?? this.#start(source, args);
    this.#streams.set(key, stream);
    stream.wantedIn = this.#refreshes;
    return stream.value;
  }

  endAll(): void {
    this.#endUnwantedSince(Infinity);
  }

  #start(source: StreamingFunction, args: readonly Argument[]): Stream {
    this.#hasStarted = true;
    this.#names.add(`${FUNCTION_NAMESPACE}.${source.id}`.toUpperCase());
    const value = new FunctionError('#N/A', 'Waiting for the first value.');
    const stream: Stream = { value, wantedIn: this.#refreshes, end: () => undefined };
    stream.end = source.stream(args, (next) => {
      stream.value = next;
      this.#queueRefresh();
    });
    return stream;
  }

  #queueRefresh(): void {
    if (this.#refreshQueued) return;
    this.#refreshQueued = true;
    queueMicrotask(() => {
      this.#refreshQueued = false;
      if (this.#streams.size === 0) return;
      const refresh = ++this.#refreshes;
      void calculated(this.spreadsheet, this.#streamingCells()).then(() => {
        this.#endUnwantedSince(refresh);
        // A run that was already under way may have started a stream for a cell that has gone since.
        if (this.#hasStarted) this.#queueRefresh();
        this.#hasStarted = false;
      });
    });
  }

  #endUnwantedSince(refresh: number): void {
    for (const [key, stream] of this.#streams) {
      if (stream.wantedIn >= refresh) continue;
      this.#streams.delete(key);
      stream.end();
    }
  }

  #streamingCells(): Partial<IFormulaDirtyData> {
    const workbook = this.spreadsheet.api.getActiveWorkbook();
    if (!workbook) return {};
    const streams = (formula: string): boolean =>
      [...this.#names].some((name) => formula.toUpperCase().includes(name));
    // Behind a defined name, a stream can be in any cell.
    if (workbook.getDefinedNames().some((name) => streams(name.getFormulaOrRefString()))) {
      return { forceCalculation: true };
    }
    const unitId = workbook.getId();
    const formulas = this.spreadsheet.services.get(FormulaDataModel).getFormulaData()[unitId];
    const dirtyRanges: IUnitRange[] = [];
    for (const [sheetId, cells] of Object.entries(formulas ?? {})) {
      new ObjectMatrix(cells ?? {}).forValue((row, column, cell) => {
        const range = { startRow: row, endRow: row, startColumn: column, endColumn: column };
        if (cell && streams(cell.f)) dirtyRanges.push({ unitId, sheetId, range });
      });
    }
    return { dirtyRanges };
  }
}
