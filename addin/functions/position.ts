import { FIGURES } from '../../shared/nominations/figures';
import { FunctionError, type CellFunction } from '../workbook/cell-function';
import { errorMessage } from '../wording';
import type { FunctionContext } from './context';

export function positionFunction(context: FunctionContext): CellFunction {
  return {
    id: 'POSITION',
    description: "Your company's live position in MW, with a row for each hour of a day, a month or a year",
    parameters: [
      { name: 'direction', description: 'Such as "AT-SI"' },
      { name: 'delivery', description: 'Such as "2027-03-28", "2027-03" or "2027", or a date' },
      {
        name: 'figure',
        optional: true,
        description: `One of ${FIGURES.join(', ')}. Without it, all spill under headers`,
      },
      { name: 'hour', optional: true, description: 'One hour of the period, from 1' },
      { name: 'horizon', optional: true, description: 'With a date: "daily", "monthly" or "yearly"' },
    ],
    spills: true,
    stream(args, emit) {
      let isEnded = false;
      const watching = import(/* webpackChunkName: "screens" */ '../pane/position/watch-position')
        .then(({ watchPosition }) => watchPosition(context, args, (value) => isEnded || emit(value)))
        .catch((error: unknown) => {
          if (!isEnded)
            emit(error instanceof FunctionError ? error : new FunctionError('#N/A', errorMessage(error)));
        });
      return () => {
        isEnded = true;
        void watching.then((stop) => stop?.());
      };
    },
  };
}
