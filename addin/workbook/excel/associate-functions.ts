import type { Cell } from '../../../shared/formats/cell';
import {
  FunctionError,
  type Argument,
  type CellFunction,
  type FunctionValue,
  type PlainFunction,
  type StreamingFunction,
} from '../cell-function';

function toCell(given: unknown): Cell {
  if (given === undefined || given === null || given === '') return null;
  if (typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean') return given;
  return { error: given instanceof CustomFunctions.Error ? given.code : '#VALUE!' };
}

function toArguments({ parameters }: CellFunction, given: readonly unknown[]): Argument[] {
  return parameters.map(({ range }, index) => {
    const argument = given[index] ?? null;
    if (!range || argument === null) return toCell(argument);
    return Array.isArray(argument) ? argument.map((row: unknown[]) => row.map(toCell)) : [[toCell(argument)]];
  });
}

function toResult({ spills }: CellFunction, value: FunctionValue): FunctionValue {
  return spills && !Array.isArray(value) ? [[value]] : value;
}

/** Anything else that is thrown would show as a bare #VALUE!. */
function toExcelError(error: unknown): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  const code = error instanceof FunctionError && error.code === '#N/A' ? notAvailable : invalidValue;
  return new CustomFunctions.Error(code, error instanceof Error ? error.message : String(error));
}

async function call(declared: PlainFunction, args: Argument[]): Promise<FunctionValue> {
  try {
    return toResult(declared, await declared.call(args));
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- It is an Error; its typings do not say so.
    throw toExcelError(error);
  }
}

type Stream = CustomFunctions.StreamingInvocation<FunctionValue>;

function stream(declared: StreamingFunction, args: Argument[], invocation: Stream): void {
  try {
    invocation.onCanceled = declared.stream(args, (value) => {
      invocation.setResult(value instanceof FunctionError ? toExcelError(value) : toResult(declared, value));
    });
  } catch (error) {
    invocation.setResult(toExcelError(error));
  }
}

export function associateFunctions(functions: readonly CellFunction[]): void {
  for (const declared of functions) {
    CustomFunctions.associate(declared.id, (...given: unknown[]) => {
      // Taken from the end, because Excel may still have yesterday's metadata, with fewer parameters.
      const invocation = given.pop() as Stream;
      const args = toArguments(declared, given);
      if ('call' in declared) return call(declared, args);
      stream(declared, args, invocation);
      return undefined;
    });
  }
}
