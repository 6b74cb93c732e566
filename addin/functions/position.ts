import type { CellFunction } from '../workbook/cell-function';
import type { FunctionContext } from './context';

export const positionFunctions: ((context: FunctionContext) => CellFunction)[] = [];
