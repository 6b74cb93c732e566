import type { ApiInvoice, InvoiceLine } from '../../shared/api/invoices';
import type { ApiRight, ApiRightMovement } from '../../shared/api/rights';
import type { Holdings } from '../../shared/reconciliation/expected';
import type { MonthFacts } from '../../shared/reconciliation/month';
import type { KeptLine } from '../../shared/reconciliation/own-statement';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { referenceOf } from '../../shared/settlement/numbering';
import { money } from '../../shared/units/money';

/** March 2027 has 743 hours. */
export const MARCH = { from: '2027-02-28T23:00:00.000Z', to: '2027-03-31T22:00:00.000Z' };

const party = (id: string, iban: string) => ({
  id,
  name: id,
  eic: id,
  address: null,
  vatNumber: null,
  iban,
  bic: null,
});
const [office, holder] = [party('Example Office', 'AT01'), party('Example Holder', 'AT02')];

/** 10 MW at 2.50 EUR/MWh for March, unless changed. */
export function rightOf(changes: Partial<ApiRight> = {}): ApiRight {
  return {
    ...{ id: 'right', holder, direction: 'AT-SI', class: 'monthly', auctionId: 'AT-SI-2027-03' },
    ...{ title: 'AT → SI monthly base, Mar 2027', isTransferred: false, openingMw: 10, prices: ['2.50'] },
    ...{ startsAt: MARCH.from, endsAt: MARCH.to, priceUnit: 'EUR/MWh', paidUntil: MARCH.to, isPaid: true },
    ...changes,
  };
}

export function movementOf(changes: Partial<ApiRightMovement> = {}): ApiRightMovement {
  return {
    ...{ id: 'movement', rightId: 'right', direction: 'AT-SI', kind: 'award', note: '', causeId: null },
    ...{ bookedAt: '2027-02-15T11:00:00.000Z', runs: [{ ...MARCH, mw: 10 }] },
    ...changes,
  };
}

export function invoiceLineOf(changes: Partial<InvoiceLine> = {}): InvoiceLine {
  const { mw = 10, hours = 743, price = '2.50' } = changes;
  const quantity = changes.quantity ?? mw! * hours!;
  return {
    ...{ kind: 'capacity', text: 'Capacity', rightId: 'right', auctionId: 'AT-SI-2027-03', causeId: null },
    ...{ month: '2027-03', ...MARCH, mw, hours, quantity, unit: 'MWh', price },
    amount: money(price).times(quantity).toFixed(2),
    ...changes,
  };
}

/** With 20 % VAT, due on 22 February. */
export function invoiceOf(
  sequence: number,
  lines: InvoiceLine[],
  changes: Partial<ApiInvoice> = {},
): ApiInvoice {
  const number = `INV-2027-${String(sequence).padStart(6, '0')}`;
  const net = lines.reduce((sum, { amount }) => sum.plus(amount), money('0'));
  const vat = changes.vat ?? net.div(5).toFixed(2);
  const gross = net.plus(vat).toFixed(2);
  return {
    ...{
      id: number,
      kind: 'invoice',
      number,
      reference: referenceOf('99XOFFICE', number),
      purpose: 'monthly',
    },
    ...{ borderId: 'AT-SI', direction: 'AT-SI', firstMonth: '2027-03', lastMonth: '2027-03', follows: null },
    ...{ issuer: office, recipient: holder, issuedOn: '2027-02-15', dueOn: '2027-02-22', disputeUntil: null },
    ...{ method: 'transfer', net: net.toFixed(2), vatPercent: '20', vat, gross, vatNote: null, open: gross },
    ...{ printedDueOn: '2027-02-22', lines, settlements: [] },
    ...changes,
  };
}

export function factsOf(
  invoices: ApiInvoice[],
  holdings: Partial<Holdings> = {},
  today = '2027-02-16',
): MonthFacts {
  const rulebook = readRulebook('at-si-2010');
  return {
    ...{ month: '2027-03', today, heads: invoices, invoices },
    accounts: [{ officeId: office.id, vatRates: [{ since: '2026-01-01T00:00:00Z', percent: '20' }] }],
    holdings: {
      ...{ rights: [rightOf()], movements: [movementOf()], compensation: [], resales: [] },
      ...{ rulebookOf: () => rulebook, vatPercentOf: () => '20' },
      ...holdings,
    },
  };
}

/** A transfer to the office. */
export function bankLineOf(
  day: string,
  amount: string,
  reference: string,
  changes: Partial<KeptLine> = {},
): KeptLine {
  return {
    ...{
      key: `${day}/${amount}/${reference}/1`,
      place: 'Row 2',
      account: '',
      bookedOn: day,
      valueOn: day,
      amount,
    },
    ...{
      currency: 'EUR',
      counterparty: office.name,
      counterpartyIban: '',
      reference,
      text: '',
      endToEndId: '',
    },
    ...{ bankReference: '', isReversal: false, source: 'statement.csv', decision: '' },
    ...changes,
  };
}
