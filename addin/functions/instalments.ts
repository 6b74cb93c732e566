import type { CellFunction } from '../workbook/cell-function';
import { readably } from './arguments';

export function instalmentsFunction(): CellFunction {
  return {
    id: 'INSTALMENTS',
    description: 'What a yearly right costs month by month, net of VAT, and when each part is due',
    parameters: [
      { name: 'rulebook', description: 'Such as "cz-at-2010"' },
      { name: 'direction', description: 'Such as "CZ-AT"' },
      { name: 'year', description: 'Of delivery' },
      { name: 'mw', description: 'Whole MW' },
      { name: 'price', description: 'In EUR/MWh' },
      { name: 'product', optional: true, description: '"base" (the default), "peak" or "off-peak"' },
    ],
    spills: true,
    call: readably(async (args) => {
      const { instalmentsRange } = await import(/* webpackChunkName: "screens" */ './instalments-range');
      return instalmentsRange(args);
    }),
  };
}
