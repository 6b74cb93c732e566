// The facade's registerFunction reads a blank as 0 and turns the text "007" into 7, so these are native functions.
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from '@univerjs/preset-sheets-core';
import { BooleanNumber } from '@univerjs/presets';
import { isCellError, type Cell } from '../../../shared/formats/cell';
import {
  FUNCTION_NAMESPACE,
  FunctionError,
  type Argument,
  type CellFunction,
  type FunctionValue,
  type Parameter,
} from '../cell-function';
import { fromCellData } from './cell-values';
import type { Streams } from './streams';
import type { Spreadsheet } from './univer';

function toCell(value: BaseValueObject | undefined): Cell {
  if (!value || value.isNull()) return null;
  if (value.isError()) return { error: String(value.getValue()) };
  return value.getValue() === '' ? null : value.getValue();
}

function toArgument(parameter: Parameter, value: BaseValueObject | undefined): Argument {
  if (!value || value.isNull()) return null;
  const rows =
    value instanceof ArrayValueObject
      ? Array.from({ length: value.getRowCount() }, (_row, row) =>
          Array.from({ length: value.getColumnCount() }, (_cell, column) =>
            toCell(value.get(row, column) ?? undefined),
          ),
        )
      : [[toCell(value)]];
  if (parameter.range) return rows;
  const [cell = null, ...more] = rows.flat();
  if (more.length > 0) throw new FunctionError('#VALUE!', `${parameter.name} takes one cell, not a range.`);
  return cell;
}

function toScalar(value: string | number | boolean): BaseValueObject {
  if (typeof value === 'string') return StringValueObject.create(value);
  return typeof value === 'number' ? NumberValueObject.create(value) : BooleanValueObject.create(value);
}

function toError(error: unknown): BaseValueObject {
  if (!(error instanceof FunctionError)) {
    reportError(error);
    return ErrorValueObject.create(ErrorType.VALUE);
  }
  const { code, message } = error;
  // The custom data lands in the cell, where `errorExplanation` finds it.
  return new ErrorValueObject(code === '#N/A' ? ErrorType.NA : ErrorType.VALUE).withCustomData({
    code,
    message,
  });
}

function toResult(value: FunctionValue | FunctionError): BaseValueObject {
  if (value instanceof FunctionError) return toError(value);
  if (!Array.isArray(value)) return toScalar(value);
  return ArrayValueObject.create({
    calculateValueList: value.map((row) => row.map(toScalar)),
    rowCount: value.length,
    columnCount: value[0]?.length ?? 0,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

class TielineFunction extends BaseFunction {
  constructor(
    private readonly source: CellFunction,
    private readonly streams: Streams,
  ) {
    super(`${FUNCTION_NAMESPACE}.${source.id}`);
  }

  override isAsync(): boolean {
    return 'call' in this.source;
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject | AsyncObject {
    try {
      const args = this.#arguments(values);
      if ('stream' in this.source) return toResult(this.streams.latest(this.source, args));
      const result = this.source.call(args);
      return result instanceof Promise ? new AsyncObject(result.then(toResult, toError)) : toResult(result);
    } catch (error) {
      return toError(error);
    }
  }

  #arguments(values: BaseValueObject[]): Argument[] {
    const { parameters } = this.source;
    if (values.length > parameters.length || parameters.slice(values.length).some((p) => !p.optional)) {
      const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
      throw new FunctionError('#VALUE!', `Write it as ${String(this.name)}(${names.join(', ')}).`);
    }
    return parameters.map((parameter, index) => toArgument(parameter, values[index]));
  }
}

function helpText({ id, description, parameters }: CellFunction): IFunctionInfo {
  return {
    functionName: `${FUNCTION_NAMESPACE}.${id}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

export function registerCellFunctions(
  { services }: Spreadsheet,
  functions: readonly CellFunction[],
  streams: Streams,
): void {
  const executors = functions.map((source) => new TielineFunction(source, streams));
  services.get(IFunctionService).registerExecutors(...executors);
  services.get(IDescriptionService).registerDescriptions(functions.map(helpText));
}

/** Why the selected cell shows an error, if one of our functions said. Excel shows this beside the cell. */
export function errorExplanation({ api }: Spreadsheet): string | null {
  const sheet = api.getActiveWorkbook()?.getActiveSheet();
  const selected = sheet?.getSelection()?.getCurrentCell();
  const data = selected && sheet?.getSheet().getCellRaw(selected.actualRow, selected.actualColumn);
  if (!data || !(data.f ?? data.si)) return null;
  const cell = fromCellData(data);
  const { code, message } = (data.custom ?? {}) as Partial<FunctionError>;
  return isCellError(cell) && cell.error === code && message ? `${code}: ${message}` : null;
}
