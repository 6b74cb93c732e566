import type { CellFunction } from '../cell-function';

interface ValueMetadata {
  readonly type: 'any';
  readonly dimensionality: 'scalar' | 'matrix';
}

interface ParameterMetadata extends ValueMetadata {
  readonly name: string;
  readonly description: string;
  readonly optional: boolean;
}

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly ParameterMetadata[];
  readonly result: ValueMetadata;
  readonly options?: { readonly stream: true };
}

export interface FunctionsMetadata {
  /** Without it, one error cell in a range fails the call before our code can name the cell. */
  readonly allowErrorForDataTypeAny: true;
  readonly functions: readonly FunctionMetadata[];
}

/** Always `any`: for a declared type Excel converts by itself, and a blank price would become 0. */
function value(isRange = false): ValueMetadata {
  return { type: 'any', dimensionality: isRange ? 'matrix' : 'scalar' };
}

/** The content of functions.json. Throws on an id that Excel would drop without a word. */
export function functionsMetadata(functions: readonly CellFunction[]): FunctionsMetadata {
  const ids = functions.map(({ id }) => id);
  for (const [index, id] of ids.entries()) {
    if (!/^[A-Z][A-Z0-9_.]{2,127}$/.test(id) || /^[A-Z]{1,3}\d+$/.test(id)) {
      throw new Error(`Excel does not accept "${id}" as the id of a cell function.`);
    }
    if (ids.indexOf(id) < index) throw new Error(`Two cell functions have the id ${id}.`);
  }
  return {
    allowErrorForDataTypeAny: true,
    functions: functions.map((declared) => ({
      id: declared.id,
      name: declared.id,
      description: declared.description,
      parameters: declared.parameters.map(({ name, description, range, optional = false }) => ({
        name,
        description,
        ...value(range),
        optional,
      })),
      result: value(declared.spills),
      ...('stream' in declared && { options: { stream: true } }),
    })),
  };
}
