import { followPayments, openOf, promiseAgain, settle } from './books';
import { type Company, type Invoice, type Market, type Payment, verdict } from './market';

const isSettled = (invoice: Invoice) => openOf(invoice) === 0;

/** In their order, each as far as the money reaches. */
function share(
  market: Market,
  payment: Payment,
  invoices: Invoice[],
  valueOnFor: (invoice: Invoice) => string,
) {
  for (const invoice of invoices) {
    const amount = (payment.amount > 0 ? Math.min : Math.max)(openOf(invoice), payment.unallocated);
    if (amount === 0) continue;
    settle(market, invoice, 'unallocated', amount, valueOnFor(invoice));
    payment.shares.push({ invoice, amount, valueOn: valueOnFor(invoice) });
    payment.unallocated -= amount;
  }
  followPayments(market);
}

/** The amount is negative where the office pays. */
export function bookPayment(
  market: Market,
  company: Company,
  amount: number,
  valueOn: string,
  invoices: Invoice[],
) {
  const isMoreThanOwed = amount < 0 && invoices.reduce((left, invoice) => left - openOf(invoice), amount) < 0;
  return verdict({ 'invalid-request': isMoreThanOwed || invoices.some(isSettled) }, () => {
    const payment: Payment = { company, amount, valueOn, unallocated: amount, shares: [] };
    market.payments.push(payment);
    market.post('bank', 'unallocated', amount);
    share(market, payment, invoices, () => valueOn);
    if (amount < 0) market.count('payout');
    else if (payment.unallocated > 0) market.count('overpayment');
    else market.count(invoices.every(isSettled) ? 'full payment' : 'part payment');
    if (amount > 0 && payment.shares.some(({ invoice }) => invoice.dueOn < valueOn))
      market.count('late payment');
    return payment;
  });
}

export function allocate(market: Market, payment: Payment, unallocated: number, invoices: Invoice[]) {
  const grounds = {
    'wrong-status': payment.unallocated !== unallocated,
    'invalid-request': invoices.some(isSettled),
  };
  return verdict(grounds, () => {
    share(market, payment, invoices, ({ issuedOn }) =>
      issuedOn > payment.valueOn ? issuedOn : payment.valueOn,
    );
    market.count('overpayment used');
  });
}

export function refund(market: Market, payment: Payment, amount: number) {
  return verdict({ 'invalid-request': amount > payment.unallocated }, () => {
    payment.unallocated -= amount;
    payment.isRefunded = true;
    market.post('unallocated', 'bank', amount);
    market.count('overpayment used');
  });
}

export function reverse(market: Market, payment: Payment) {
  return verdict({ 'wrong-status': payment.isRefunded }, () => {
    const reopened = payment.shares.map(({ invoice }) => invoice).filter(isSettled);
    for (const { invoice, amount, valueOn } of payment.shares)
      settle(market, invoice, 'unallocated', -amount, valueOn);
    market.post('unallocated', 'bank', payment.amount);
    Object.assign(payment, { unallocated: 0, isReversed: true });
    for (const { right, month } of reopened.flatMap(({ billed }) => billed))
      promiseAgain(market, right, month);
    market.count('reversal');
  });
}
