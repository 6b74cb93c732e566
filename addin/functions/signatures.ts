import type { CellFunction } from '../workbook/cell-function';
import { createCellFunctions } from './catalogue';

function notRunning(): never {
  throw new Error('The build reads only what the cell functions declare');
}

/** For the build, which writes Excel's metadata from the same declarations that run. */
export const functionSignatures: readonly CellFunction[] = createCellFunctions({
  connection: notRunning,
  dateSystem: notRunning,
});
