import type { CellFunction } from '../workbook/cell-function';
import type { FunctionContext } from './context';

export const curtailmentFunctions: ((context: FunctionContext) => CellFunction)[] = [];
