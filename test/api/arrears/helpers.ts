import { settle } from '../../../server/payments/settle';
import { money } from '../../../shared/units/money';
import { inBooks } from '../../support/invoices';
import { travelTo } from '../../support/rights';
import type { Market } from '../../support/server';

/** Mid-morning on that day. */
export const on = (market: Market, day: string) => travelTo(market, `${day}T09:00:00Z`);

/** A negative amount is a reversal. */
export async function pay(
  market: Market,
  invoice: { id: string; companyId: string },
  amount: string,
  valueOn?: string,
) {
  const { id: invoiceId, companyId } = invoice;
  const lines = [
    { account: 'bank', amount: money(amount) },
    { account: 'participants', amount: money(amount).negated(), companyId, invoiceId },
  ] as const;
  await inBooks(market, (books) => settle(books, [{ kind: 'payment', text: 'Payment', valueOn, lines }]));
}

export async function defaultsOf(market: Market, invoiceId: string | undefined) {
  const { defaults } = await market.officeFinance.call('listDefaults', { query: { limit: 200 } });
  return defaults.filter(({ invoice }) => invoice?.id === invoiceId);
}

export async function overdueOf(market: Market, invoiceId: string) {
  const { items } = await market.officeFinance.call('listOverdue', { query: { limit: 200 } });
  return items.find(({ invoice }) => invoice.id === invoiceId);
}

export async function confirm(market: Market, defaultId: string, extent: 'full' | 'guarantee-only' = 'full') {
  const { fingerprint, ...consequences } = await market.officeFinance.call('previewDefault', {
    defaultId,
    query: { extent },
  });
  await market.officeFinance.call('confirmDefault', { defaultId, body: { extent, fingerprint } });
  return { fingerprint, consequences };
}
