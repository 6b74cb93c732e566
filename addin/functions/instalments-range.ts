import { instalments } from '../../shared/billing/instalments';
import { amountCell } from '../sheets/parts/columns';
import type { Argument, FunctionValue } from '../workbook/cell-function';
import { cellOf, isOmitted, textOf } from './arguments';

export function instalmentsRange([
  rulebook,
  direction,
  year,
  mw,
  price,
  product,
]: readonly Argument[]): FunctionValue {
  const months = instalments({
    rulebook: textOf(rulebook),
    direction: textOf(direction),
    delivery: textOf(year),
    mw: cellOf(mw),
    price: cellOf(price),
    product: isOmitted(product) ? undefined : textOf(product),
  });
  return [
    ['Month', 'MWh', 'Amount (EUR)', 'Due'],
    ...months.map(({ month, mwh, amount, due }) => [
      month,
      mwh,
      amountCell(amount),
      due ?? 'After the results',
    ]),
  ];
}
