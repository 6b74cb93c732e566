import type { Cell } from '../../shared/formats/cell';

export const FUNCTION_NAMESPACE = 'TIELINE';

/** An omitted argument is `null`; a `range` parameter always gets rows of cells, any other one cell. */
export type Argument = Cell | readonly (readonly Cell[])[];

/** Rows spill. They are never ragged or empty, and a blank is `''`, because Excel shows `null` as 0. */
export type FunctionValue = string | number | boolean | (string | number | boolean)[][];

/** The only two errors whose message Excel shows. */
export class FunctionError extends Error {
  constructor(
    readonly code: '#N/A' | '#VALUE!',
    message: string,
  ) {
    super(message);
    this.name = 'FunctionError';
  }
}

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly range?: boolean;
  readonly optional?: boolean;
}

interface Signature {
  /** Without the namespace. */
  readonly id: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  readonly spills: boolean;
}

export interface PlainFunction extends Signature {
  /** Throws a `FunctionError` for the user to read. */
  call(args: readonly Argument[]): FunctionValue | Promise<FunctionValue>;
}

export interface StreamingFunction extends Signature {
  /** Emits a first value and each change. Returns the function that ends the stream. */
  stream(args: readonly Argument[], emit: (value: FunctionValue | FunctionError) => void): () => void;
}

/** One declaration gives Excel's metadata, the help text in both spreadsheets, and the code. */
export type CellFunction = PlainFunction | StreamingFunction;
