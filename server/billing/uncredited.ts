import { at } from '../../shared/at';
import type { Line } from '../../shared/billing/lines';
import { groupBy } from '../../shared/group-by';
import { type Purpose, type Totals, totalsOf } from '../../shared/settlement/invoice';
import { money, type Money, moneyText, NO_MONEY, sumMoney } from '../../shared/units/money';
import type { Queries } from '../platform/database/database';
import type { Draft } from './drafts';

const CREDITING: Purpose[] = ['curtailment', 'forfeit', 'cancellation', 'correction'];

/** By invoice, its net amount and its VAT, each less all that has been credited against it. */
export async function uncreditedOf(
  queries: Queries,
  invoiceIds: readonly string[],
): Promise<Map<string, Omit<Totals, 'gross'>>> {
  if (invoiceIds.length === 0) return new Map();
  const amounts = { net: true, vat: true } as const;
  const invoices = await queries.invoice.findMany({
    where: { id: { in: [...invoiceIds] } },
    select: { id: true, ...amounts, followers: { where: { purpose: { in: CREDITING } }, select: amounts } },
  });
  return new Map(
    invoices.map(({ id, followers, ...invoice }) => {
      const left = (part: keyof typeof amounts): Money =>
        sumMoney([invoice, ...followers].map((each) => money(each[part].toFixed(2))));
      return [id, { net: left('net'), vat: left('vat') }];
    }),
  );
}

/**
 * Each credit rounds its own VAT, which could leave a cent of an invoice that is credited whole in several parts.
 * So the last of them is given all the VAT that is left.
 */
export async function giveRestOfVat(
  queries: Queries,
  drafts: readonly Pick<Draft, 'followsId' | 'lines' | 'vatPercent' | 'vat'>[],
): Promise<void> {
  const byInvoice = groupBy(
    drafts.filter(({ followsId }) => followsId),
    ({ followsId }) => followsId ?? '',
  );
  for (const [id, left] of await uncreditedOf(queries, [...byInvoice.keys()])) {
    const credits = byInvoice.get(id) ?? [];
    const totals = credits.map(({ lines, vatPercent }) => totalsOf(lines, vatPercent ?? '0'));
    if (!sumMoney([left, ...totals].map(({ net }) => net)).isZero()) continue;
    const rest = sumMoney([left, ...totals.slice(0, -1)].map(({ vat }) => vat));
    at(credits, credits.length - 1).vat = NO_MONEY.minus(rest);
  }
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
