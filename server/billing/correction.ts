import type { User } from '../../shared/api/accounts';
import type { Correction } from '../../shared/api/billing';
import type { ApiInvoice, InvoiceHead } from '../../shared/api/invoices';
import { at } from '../../shared/at';
import type { Line } from '../../shared/billing/lines';
import { creditTerms } from '../../shared/billing/terms';
import { daysAfter } from '../../shared/calendar/days';
import { marketDay } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { totalsOf } from '../../shared/settlement/invoice';
import { money, type Money, moneyText, NO_MONEY } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { issueInvoices } from '../invoices/issue';
import { findHead, getInvoice } from '../invoices/listing';
import { keepBooks } from '../journal/bookkeeping';
import type { Books } from '../journal/journal';
import { settle } from '../payments/settle';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { announceIssued } from './announce';
import type { Draft } from './drafts';
import { nettingEntries } from './netting';
import { giveRestOfVat, uncreditedOf } from './uncredited';

async function amountToCredit({ transaction }: Books, invoice: InvoiceHead, wanted?: string): Promise<Money> {
  if (money(invoice.net).lte(0))
    throw new Refusal(
      'wrong-status',
      `${invoice.number} charges nothing, so there is nothing to credit. Choose an invoice.`,
    );
  const left = (await uncreditedOf(transaction, [invoice.id])).get(invoice.id)?.net ?? NO_MONEY;
  if (left.lte(0)) throw new Refusal('wrong-status', `${invoice.number} is already credited in full.`);
  if (wanted !== undefined && left.lt(wanted))
    throw new InputError(
      'amount',
      `${euros(left)} of ${invoice.number} are not yet credited. Give no more than that`,
    );
  return wanted === undefined ? left : money(wanted);
}

/** It names the invoice's right if there is just one, so that a later cancellation does not credit the sum again. */
function correctionLine(
  { lines, purpose, number, firstMonth, lastMonth }: ApiInvoice,
  amount: Money,
  reason: string,
): Line {
  const first = at(lines, 0);
  const { rightId = null, auctionId = null } = lines.every((line) => line.rightId === first.rightId)
    ? first
    : {};
  return {
    ...{ rightId, auctionId, causeId: null, from: null, to: null, mw: null, hours: null },
    kind: purpose === 'interest' || purpose === 'damages' ? purpose : 'correction',
    text: `Correction of ${number}: ${reason}`,
    month: firstMonth === lastMonth ? firstMonth : null,
    quantity: -1,
    unit: 'item',
    price: moneyText(amount),
  };
}

export async function issueCorrection(
  books: Books,
  user: User,
  invoice: ApiInvoice,
  request: Correction,
): Promise<string> {
  const { direction, firstMonth, lastMonth, vatPercent, recipient } = invoice;
  const lines = [
    correctionLine(invoice, await amountToCredit(books, invoice, request.amount), request.reason),
  ];
  const border = await books.transaction.border.findUniqueOrThrow({ where: { id: invoice.borderId } });
  const terms = creditTerms(readRulebook(border.rulebook).billing, { direction, horizon: 'monthly' });
  const credit: Pick<Draft, 'lines' | 'followsId' | 'vat'> & { vatPercent: string } = {
    followsId: invoice.id,
    vatPercent,
    lines,
  };
  await giveRestOfVat(books.transaction, [credit]);
  const isTakenUp = totalsOf(lines, vatPercent, credit.vat).gross.plus(invoice.open).gte(0);
  const issued = await issueInvoices(books, [
    {
      ...{ ...credit, direction, firstMonth, lastMonth },
      companyId: recipient.id,
      kind: 'credit-note',
      purpose: 'correction',
      vatNote: invoice.vatNote ?? undefined,
      method: isTakenUp || terms.netting?.when === 'always' ? 'netting' : 'transfer',
      dueOn: daysAfter(marketDay(books.now).toString(), terms.paidWithinDays),
      items: [{ key: keyOf(invoice, request) }],
    },
  ]);
  await settle(books, await nettingEntries(books, issued));
  await announceIssued(
    books,
    user,
    issued.map((note) => ({ ...note, company: recipient })),
  );
  return at(issued, 0).id;
}

const keyOf = (invoice: InvoiceHead, { idempotencyKey }: Correction): string =>
  `correction ${invoice.id} ${idempotencyKey}`;

export function correctInvoice(
  context: Context,
  user: User,
  invoiceId: string,
  request: Correction,
): Promise<ApiInvoice> {
  return keepBooks(context, user, async (books) => {
    const { transaction } = books;
    const named = await findHead(transaction, user, invoiceId);
    // A pro forma carries what is open of its final invoice, and all credits against it.
    const invoice = await getInvoice(
      transaction,
      user,
      (named.method === 'prepaid' && named.follows?.id) || named.id,
    );
    const earlier = await transaction.billedItem.findUnique({ where: { key: keyOf(invoice, request) } });
    return getInvoice(
      transaction,
      user,
      earlier?.invoiceId ?? (await issueCorrection(books, user, invoice, request)),
    );
  });
}
