import { BaseFunction, IFunctionService, type BaseValueObject } from '@univerjs/preset-sheets-core';
import { FUNCTION_NAMESPACE } from '../../../addin/workbook/cell-function';
import type { FunctionMetadata } from '../../../addin/workbook/excel/functions-metadata';
import { overlap, toRange } from './areas';
import type { Book } from './book';
import type { Events } from './events';
import { errorValue, isFailure, resultValue, toRows } from './function-values';

export interface Metadata {
  readonly allowErrorForDataTypeAny?: boolean;
  readonly functions: readonly FunctionMetadata[];
}

const MESSAGE = { category: 1, invoke: 1000, cancel: 1001 };
const FLAG = { stream: 2, allowErrors: 4 };
const ERROR_CODES: Record<number, string> = { 1: '#N/A', 5: '#DIV/0!', 6: '#NUM!', 8: '#NULL!' };

/** Cells with equal arguments share one call. */
interface Call {
  readonly id: number;
  readonly declared: FunctionMetadata;
  readonly args: unknown[];
  result?: unknown;
}

interface Caller {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
  /** The calculation in which the cell made these calls. */
  readonly round: number;
  readonly calls: Set<Call>;
}

/** As in Excel, a cell shows #BUSY! until the add-in answers, and is then calculated again. */
export class CustomFunctionBridge {
  private readonly calls = new Map<string, Call>();
  private readonly callers = new Map<string, Caller>();
  private isReady = false;
  private lastId = 0;
  private round = 0;

  /** What the runtime in the pane calls. */
  readonly service = {
    _SetOsfControlContainerReadyForCustomFunctions: () => {
      this.isReady = true;
      for (const call of this.calls.values()) this.invoke(call);
    },
    SetInvocationArrayResults: (results: [number, boolean, unknown, number?][]) => {
      for (const [id, isSuccess, value, code = 0] of results) {
        this.answer(id, isSuccess ? value : { code: ERROR_CODES[code] ?? '#VALUE!', message: value });
      }
    },
  };

  constructor(
    private readonly book: Book,
    private readonly events: Events,
    private readonly metadata: Metadata,
  ) {
    for (const declared of metadata.functions) {
      const executor = new BaseFunction(`${FUNCTION_NAMESPACE}.${declared.name}`);
      executor.minParams = declared.parameters.filter(({ optional }) => !optional).length;
      executor.maxParams = declared.parameters.length;
      executor.isArgumentsIgnoreNumberPattern = () => true;
      executor.calculate = (...args) => this.calculate(declared, executor, args);
      book.injector.get(IFunctionService).registerExecutors(executor);
    }
    book.api.getFormula().calculationStart(() => this.round++);
    book.api.getFormula().calculationEnd(() => this.cancelUnused());
  }

  get isAwaiting(): boolean {
    return [...this.calls.values()].some(({ result }) => result === undefined);
  }

  /** What Excel shows when the pointer rests on the error. */
  errorMessage(sheetId: string, row: number, column: number): string | null {
    const calls = [...(this.callers.get([sheetId, row, column].join())?.calls ?? [])];
    return calls.map(({ result }) => result).find(isFailure)?.message ?? null;
  }

  /** The runtime went with the pane. The new one is asked for everything again. */
  reset(): void {
    this.isReady = false;
  }

  private calculate(declared: FunctionMetadata, at: BaseFunction, given: BaseValueObject[]): BaseValueObject {
    const args: unknown[] = [];
    for (const [index, { dimensionality }] of declared.parameters.entries()) {
      const rows = toRows(given[index], this.book.options.blankArgument ?? null);
      const error = rows?.flat().find(isFailure);
      if (error && !this.metadata.allowErrorForDataTypeAny) return errorValue(error.code);
      if (dimensionality === 'scalar' && rows && rows.flat().length > 1) return errorValue('#VALUE!');
      args.push(dimensionality === 'scalar' && rows ? rows[0]![0] : rows);
    }
    const caller = this.caller(at);
    const call = this.call(declared, args);
    caller.calls.add(call);
    if (call.result === undefined) return errorValue('#BUSY!');
    const tables = this.book.sheet(caller.sheetId)?.tables.all ?? [];
    const spills = Array.isArray(call.result) && call.result.flat().length > 1;
    if (spills && tables.some(({ area }) => overlap(area, { ...caller, rows: 1, columns: 1 }))) {
      return errorValue('#SPILL!');
    }
    return resultValue(call.result, declared.result.dimensionality === 'matrix');
  }

  private caller({ subUnitId, row, column }: BaseFunction): Caller {
    const key = [subUnitId, row, column].join();
    if (this.callers.get(key)?.round !== this.round) {
      this.callers.set(key, { sheetId: subUnitId!, row, column, round: this.round, calls: new Set() });
    }
    return this.callers.get(key)!;
  }

  private call(declared: FunctionMetadata, args: unknown[]): Call {
    const key = JSON.stringify([declared.id, args]);
    if (!this.calls.has(key)) {
      this.calls.set(key, { id: ++this.lastId, declared, args });
      this.invoke(this.calls.get(key)!);
    }
    return this.calls.get(key)!;
  }

  private invoke({ id, declared, args }: Call): void {
    if (!this.isReady) return;
    const flags =
      (declared.options?.stream ? FLAG.stream : 0) |
      (this.metadata.allowErrorForDataTypeAny ? FLAG.allowErrors : 0);
    this.events.send(MESSAGE.category, MESSAGE.invoke, '', [id, declared.id, args, null, flags]);
  }

  private answer(id: number, result: unknown): void {
    const call = [...this.calls.values()].find((each) => each.id === id);
    if (!call) return;
    call.result = result;
    const unitId = this.book.grid.getId();
    const callers = [...this.callers.values()].filter(({ calls }) => calls.has(call));
    this.book.calculation.recalculate(
      callers.map((at) => ({ unitId, sheetId: at.sheetId, range: toRange({ ...at, rows: 1, columns: 1 }) })),
    );
  }

  private cancelUnused(): void {
    for (const [key, { sheetId, row, column }] of this.callers) {
      const data = this.book.sheet(sheetId)?.raw(row, column);
      if (!data?.si && !data?.f?.toUpperCase().includes(`${FUNCTION_NAMESPACE}.`)) this.callers.delete(key);
    }
    const used = new Set([...this.callers.values()].flatMap(({ calls }) => [...calls]));
    for (const [key, call] of this.calls) {
      if (used.has(call)) continue;
      this.calls.delete(key);
      if (call.declared.options?.stream)
        this.events.send(MESSAGE.category, MESSAGE.cancel, '', { invocationId: call.id });
    }
  }
}
