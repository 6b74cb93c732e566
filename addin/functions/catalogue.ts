import type { CellFunction } from '../workbook/cell-function';
import { auctionFunction } from './auction';
import { clearFunction, priceFunction } from './clearing';
import type { FunctionContext } from './context';
import { positionFunction } from './position';
import { curtailFunction } from './curtail';
import { instalmentsFunction } from './instalments';
import { hoursFunction } from './hours';

/** Every `TIELINE.*` function. Workbooks rely on the ids and the order of arguments, so only ever add. */
export function createCellFunctions(context: FunctionContext): CellFunction[] {
  return [
    clearFunction,
    priceFunction,
    hoursFunction,
    auctionFunction,
    positionFunction,
    curtailFunction,
    instalmentsFunction,
  ].map((create) => create(context));
}
