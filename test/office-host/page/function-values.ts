import {
  ArrayValueObject,
  BooleanValueObject,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
} from '@univerjs/preset-sheets-core';
import type { Nullable } from '@univerjs/presets';

// Values on their way between Univer's formulas and Microsoft's runtime for custom functions.

export interface SentError {
  readonly type: 'CustomFunctionError';
  readonly code: string;
}

export interface Failure {
  readonly code: string;
  readonly message?: string;
}

export function isFailure(value: unknown): value is Failure {
  return typeof value === 'object' && value !== null && 'code' in value;
}

function sent(value: Nullable<BaseValueObject>, blank: null | 0): unknown {
  if (!value || value.isNull()) return blank;
  return value.isError()
    ? ({ type: 'CustomFunctionError', code: String(value.getValue()) } satisfies SentError)
    : value.getValue();
}

/** Every reference and array as rows of cells; an omitted argument as `null`. */
export function toRows(argument: BaseValueObject | undefined, blank: null | 0): unknown[][] | null {
  if (!argument || argument.isNull()) return null;
  if (!(argument instanceof ArrayValueObject)) return [[sent(argument, blank)]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => sent(argument.get(row, column), blank)),
  );
}

export function errorValue(code: string): BaseValueObject {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- Univer's list lacks #BUSY!.
  return ErrorValueObject.create(code as ErrorType);
}

function scalarValue(result: unknown): BaseValueObject {
  if (isFailure(result)) return errorValue(result.code);
  if (typeof result === 'string') return new StringValueObject(result);
  if (typeof result === 'boolean') return BooleanValueObject.create(result);
  // By design, Excel shows null as 0.
  if (typeof result === 'number' || result === null) return NumberValueObject.create(result ?? 0);
  return errorValue('#VALUE!');
}

/** A result whose shape is not the declared one, or that is ragged or empty, is an error. */
export function resultValue(result: unknown, isMatrix: boolean): BaseValueObject {
  if (!isMatrix || isFailure(result)) return scalarValue(result);
  const rows = Array.isArray(result) ? (result as unknown[][]) : [];
  const columnCount = rows[0]?.length ?? 0;
  if (columnCount === 0 || rows.some((row) => row.length !== columnCount)) return errorValue('#VALUE!');
  const calculateValueList = rows.map((row) => row.map(scalarValue));
  const nowhere = { unitId: '', sheetId: '', row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList, rowCount: rows.length, columnCount, ...nowhere });
}
