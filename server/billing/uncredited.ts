import type { Line } from '../../shared/billing/lines';
import type { Purpose } from '../../shared/settlement/invoice';
import { money, type Money, moneyText } from '../../shared/units/money';
import type { Queries } from '../platform/database';

const CREDITING: Purpose[] = ['curtailment', 'forfeit', 'cancellation', 'correction'];

/** By invoice, its net amount less all that has been credited against it. */
export async function uncreditedOf(
  queries: Queries,
  invoiceIds: readonly string[],
): Promise<Map<string, Money>> {
  if (invoiceIds.length === 0) return new Map();
  const invoices = await queries.invoice.findMany({
    where: { id: { in: [...invoiceIds] } },
    select: {
      id: true,
      net: true,
      followers: { where: { purpose: { in: CREDITING } }, select: { net: true } },
    },
  });
  return new Map(
    invoices.map(({ id, net, followers }) => [
      id,
      followers.reduce((left, credit) => left.plus(credit.net.toFixed(2)), money(net.toFixed(2))),
    ]),
  );
}

/** It keeps a credit within what a correction has left of its invoice. */
export function alreadyCreditedLine(beside: Line, excess: Money): Line {
  return {
    ...beside,
    ...{ causeId: null, from: null, to: null, mw: null, hours: null },
    kind: 'correction',
    text: 'Already credited by a correction',
    quantity: 1,
    unit: 'item',
    price: moneyText(excess),
  };
}
