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

/** The specimen numbers that banks publish. */
export const OFFICE_ACCOUNT = {
  iban: 'AT61 1904 3002 3457 3201',
  bic: 'BKAUATWW',
  creditorId: 'DE98ZZZ09999999999',
};
export const PAYER_ACCOUNT = {
  iban: 'DE89370400440532013000',
  mandateId: 'M-1',
  mandateSignedOn: '2026-12-01',
};

/** The first office's own account, and company A's with a mandate. */
export async function enterAccounts({ officeFinance, companies }: Market) {
  await officeFinance.call('setBankAccount', { companyId: companies.OFFICE.id, body: OFFICE_ACCOUNT });
  await officeFinance.call('setBankAccount', { companyId: companies.A.id, body: PAYER_ACCOUNT });
}
