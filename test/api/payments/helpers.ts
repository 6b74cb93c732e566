import type { Market } from '../../support/server';

export async function openOf(market: Market, ...invoices: { id: string }[]) {
  const read = invoices.map(({ id }) => market.officeFinance.call('getInvoice', { invoiceId: id }));
  return (await Promise.all(read)).map(({ open }) => open);
}

export const reverse = (market: Market, { id }: { id: string }) =>
  market.officeFinance.call('reversePayment', { paymentId: id, body: { reason: 'Came back' } });

/** What a company's payments have put on an account of the journal. A debit is positive. */
export async function balanceOf(market: Market, companyId: string, account: string) {
  const { journalLine } = market.server.context.databases.general;
  const where = { companyId, account, entry: { kind: { not: 'deposit-paid-in' } } };
  const { _sum } = await journalLine.aggregate({ where, _sum: { amount: true } });
  return _sum.amount?.toFixed(2);
}
