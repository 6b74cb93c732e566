import { randomUUID } from 'node:crypto';
import type { NewPayment } from '../../shared/api/payments';
import { marketDay } from '../../shared/calendar/market-time';
import type { Market } from './server';

type Invoices = readonly { id: string }[];

/** From company A to the first office, today, unless changed. */
export function paymentOf(
  market: Market,
  amount: string,
  invoices: Invoices = [],
  changes: Partial<NewPayment> = {},
): NewPayment {
  return {
    idempotencyKey: randomUUID(),
    companyId: market.companies.A.id,
    flow: 'received',
    amount,
    currency: 'EUR',
    valueOn: marketDay(market.clock.time).toString(),
    reference: 'Transfer',
    invoices: invoices.map(({ id }) => ({ invoiceId: id })),
    ...changes,
  };
}

export function pay(
  market: Market,
  amount: string,
  invoices: Invoices = [],
  changes: Partial<NewPayment> = {},
) {
  return market.officeFinance.call('bookPayment', { body: paymentOf(market, amount, invoices, changes) });
}
