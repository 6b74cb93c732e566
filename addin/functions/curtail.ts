import type { CellFunction } from '../workbook/cell-function';
import { readably } from './arguments';

export function curtailFunction(): CellFunction {
  return {
    id: 'CURTAIL',
    description:
      "Curtails a range of rights with the server's own code, and spills each one's cut in each hour and its compensation",
    parameters: [
      {
        name: 'rights',
        range: true,
        description: 'Columns of holder, horizon, MW and price. With a header row, in any order',
      },
      {
        name: 'limit',
        range: true,
        description: 'The MW that may remain, one figure for each curtailed hour',
      },
      { name: 'rulebook', description: 'Such as "at-si-2010"' },
      { name: 'force_majeure', optional: true, description: 'TRUE if the cause is force majeure' },
      {
        name: 'spread',
        range: true,
        optional: true,
        description: 'For "eu-har": the day-ahead spread in EUR/MWh, one figure or one for each hour',
      },
      { name: 'cap', optional: true, description: 'For "eu-har": the EUR that are left of the yearly cap' },
    ],
    spills: true,
    call: readably(async (args) => {
      const { curtailRange } = await import(/* webpackChunkName: "screens" */ './curtail-range');
      return curtailRange(args);
    }),
  };
}
