import { readHorizon } from '../../shared/calendar/delivery';
import { countProductHours, readProduct } from '../../shared/calendar/products';
import { InputError } from '../../shared/input-error';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { usualTerms } from '../../shared/rulebooks/usual-terms';
import type { CellFunction } from '../workbook/cell-function';
import { deliveryOf, isOmitted, readably, textOf } from './arguments';
import type { FunctionContext } from './context';

export function hoursFunction(context: FunctionContext): CellFunction {
  return {
    id: 'HOURS',
    description: 'The number of hours in a delivery period and product, with clock changes and holidays',
    parameters: [
      { name: 'delivery', description: 'Such as "2027", "2027-Q1", "2027-03" or "2027-03-28", or a date' },
      { name: 'product', optional: true, description: '"base" (the default), "peak" or "off-peak"' },
      {
        name: 'rulebook',
        optional: true,
        description: 'Whose peak days count. Needed for peak and off-peak',
      },
      {
        name: 'horizon',
        optional: true,
        description: 'With a date: "daily", "monthly", "quarterly" or "yearly"',
      },
    ],
    spills: false,
    call: readably(async ([period, productName, rulebook, horizon]) => {
      const delivery = await deliveryOf(
        context,
        period,
        isOmitted(horizon) ? undefined : readHorizon(textOf(horizon)),
      );
      const product = isOmitted(productName) ? 'base' : readProduct(textOf(productName));
      if (product !== 'base' && isOmitted(rulebook)) {
        throw new InputError('rulebook', 'Peak days differ between rulebooks. Name one, such as "eu-har"');
      }
      const { peak } = isOmitted(rulebook) ? usualTerms : readRulebook(textOf(rulebook)).terms;
      return countProductHours(delivery, product, peak);
    }),
  };
}
