// Documents, what is open of them, and what that means for the rights.
import { sum, vatOn } from './cents';
import type { Invoice, Market, Right } from './market';
import { reduceNominations } from './nominations';
import { kindOf } from './rights';
import { isUnpaid, makeVoid, pending } from './secondary';
import { firstHourOf, monthsOf, spanOf } from './time';

export const netOf = ({ lines }: Invoice) => sum(lines.map(([, amount]) => amount));
export const grossOf = (invoice: Invoice) =>
  netOf(invoice) + (invoice.vat ?? vatOn(netOf(invoice), invoice.vatPerMille));
export const openOf = (invoice: Invoice) =>
  invoice.isFinal ? 0 : grossOf(invoice) - sum(invoice.settlements.map(({ amount }) => amount));

type Heading = Pick<Invoice, 'company' | 'direction' | 'kind' | 'purpose' | 'dueOn'> & Partial<Invoice>;

export function draft({ today }: Market, heading: Heading): Invoice {
  const { company, dueOn } = heading;
  const empty = { months: [], lines: [], settlements: [], billed: [] };
  return {
    ...empty,
    issuedOn: today,
    changedOn: today,
    printedDueOn: dueOn,
    vatPerMille: company.vatPerMille,
    ...heading,
  };
}

export function issue(market: Market, invoice: Invoice) {
  market.invoices.push(invoice);
  for (const { right, month } of invoice.billed) right.invoices.set(month, invoice);
  if (invoice.kind === 'pro-forma') {
    market.post('participants', 'pro-forma', grossOf(invoice));
    return;
  }
  const debited = invoice.isFinal ? 'pro-forma' : 'participants';
  for (const [account, amount] of invoice.lines) market.post(debited, account, amount);
  market.post(debited, 'vat', grossOf(invoice) - netOf(invoice));
}

/** Takes an amount off what is open. The other side of the entry is `account`. */
export function settle(
  market: Market,
  invoice: Invoice,
  account: string,
  amount: number,
  valueOn = market.today,
) {
  if (amount === 0) return;
  invoice.settlements.push({ valueOn, amount });
  invoice.changedOn = market.today;
  market.post(account, 'participants', amount);
}

export function finalInvoices(market: Market, isReady: (proForma: Invoice) => boolean) {
  return market.invoices
    .filter((invoice) => invoice.kind === 'pro-forma' && !invoice.hasFinal && isReady(invoice))
    .map((follows) => {
      const { company, direction, purpose, months, lines } = follows;
      follows.hasFinal = true;
      market.count('final invoice');
      const same = { company, direction, purpose, months, lines };
      return draft(market, { ...same, kind: 'invoice', dueOn: market.today, follows, isFinal: true });
    });
}

/** A right is paid for month by month, and an open month holds back all later ones. */
export function followPayments(market: Market) {
  for (const right of market.rights.filter(({ paidUntil, auction }) => paidUntil < auction.to)) {
    for (const month of monthsOf(right.auction.delivery)) {
      const [{ to }, invoice] = [spanOf(month), right.invoices.get(month)];
      if (to <= right.paidUntil) continue;
      if (!invoice || openOf(invoice) > 0) break;
      right.paidUntil = to;
    }
  }
}

/** A month's payment is reversed. Days that can no longer be nominated stay paid for. */
export function promiseAgain(market: Market, right: Right, month: string) {
  const from = Math.max(spanOf(month).from, firstHourOf(market.firstOpenDay['long-term']));
  if (kindOf(right) === 'daily' || from >= spanOf(month).to || from >= right.paidUntil) return;
  right.paidUntil = from;
  reduceNominations(market, right.auction.direction, from);
  const resales = market.resales.filter(({ horizon }) => market.rules.resale[horizon]!.needsPayment);
  for (const deal of pending([...market.transfers, ...resales]))
    if (deal.right === right && isUnpaid(market, deal)) makeVoid(market, deal);
}
