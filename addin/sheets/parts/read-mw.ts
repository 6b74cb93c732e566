import { isBlank, quoted, type Cell } from '../../../shared/formats/cell';
import { asWhole, readNumber } from '../../../shared/formats/number';
import { InputError } from '../../../shared/input-error';
import { MAX_MW } from '../../../shared/limits';
import { withThousands } from '../../../shared/units/quantities';

/** Whole MW from a cell or a field. */
export function readWholeMw(cell: Cell, field: string, leastMw = 0): number {
  const reading = readNumber(cell);
  const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (mw !== null && mw >= leastMw && mw <= MAX_MW) return mw;
  const fault = isBlank(cell) ? 'It is empty' : `${quoted(cell)} will not do`;
  throw new InputError(field, `${fault}. Give whole MW from ${leastMw} to ${withThousands(MAX_MW)}`);
}
