import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import type { ApiPayment, NewAllocation, NewRefund } from '../../shared/api/payments';
import { InputError } from '../../shared/input-error';
import { allocate } from '../../shared/payments/allocation';
import { ACCOUNT_NAMES } from '../../shared/settlement/accounts';
import { money, moneyText } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import type { Bookkeeping } from '../journal/bookkeeping';
import { type NewEntry, post } from '../journal/journal';
import { Refusal } from '../platform/http/problem';
import { announce } from './announce';
import { bookedBefore } from './book';
import { findClaims, settlingLines } from './claims';
import { requireNotAhead } from './value-date';
import { keyOf } from './keys';
import { findPayment } from './listing';
import { settle } from './settle';

const accountSchema = z.enum(ACCOUNT_NAMES);

export async function allocatePayment(
  books: Bookkeeping,
  paymentId: string,
  request: NewAllocation,
): Promise<ApiPayment> {
  const { id, company, valueOn, reference, ...payment } = await findPayment(
    books.transaction,
    books.officeId,
    paymentId,
  );
  const unallocated = money(payment.unallocated);
  if (unallocated.isZero() || !unallocated.equals(request.unallocated)) {
    throw new Refusal(
      'wrong-status',
      `By now ${euros(unallocated)} of this payment is unallocated. Look at it again.`,
    );
  }
  const claims = await findClaims(books, company.id, request.invoices);
  const lines = settlingLines(claims, allocate(unallocated, claims).shares);
  // The money was there all along, so each invoice is paid as soon as both it and the payment existed.
  const entries = lines.map((line, index): NewEntry => {
    const issuedOn = claims[index]?.issuedOn ?? valueOn;
    return {
      kind: 'allocation',
      text: `Payment: ${reference}`,
      causeId: id,
      valueOn: issuedOn > valueOn ? issuedOn : valueOn,
      lines: [line, { account: 'unallocated', amount: line.amount.negated(), companyId: company.id }],
    };
  });
  await settle(
    books,
    entries.filter(({ lines }) => lines.some(({ amount }) => !amount.isZero())),
  );
  return announce(books, id, 'allocated');
}

/** A refund is a payment of its own, so that it can be reversed like any other. */
export async function refundPayment(
  books: Bookkeeping,
  paymentId: string,
  request: NewRefund,
): Promise<ApiPayment> {
  const { transaction, officeId, now } = books;
  const { valueOn, reference } = request;
  const payment = await findPayment(transaction, officeId, paymentId);
  const [key, amount] = [keyOf(request), money(request.amount).negated()];
  const earlier = await bookedBefore(
    books,
    key,
    (other) => other.refundOfId === payment.id && amount.equals(other.amount),
  );
  if (earlier) return earlier;
  requireNotAhead(books, valueOn);
  if (valueOn < payment.valueOn)
    throw new InputError('valueOn', `The money came on ${payment.valueOn}. Give that or a later day`);
  if (amount.abs().greaterThan(payment.unallocated))
    throw new InputError(
      'amount',
      `Only ${euros(payment.unallocated)} is unallocated. Give no more than that`,
    );
  const [id, companyId] = [randomUUID(), payment.company.id];
  const facts = { id, officeId, companyId, key, valueOn, reference, bookedAt: new Date(now) };
  await transaction.payment.create({ data: { ...facts, amount: moneyText(amount), refundOfId: payment.id } });
  const lines: NewEntry['lines'] = [
    { account: 'unallocated', amount: amount.negated(), companyId },
    { account: 'bank', amount, companyId },
  ];
  await post(books, [{ kind: 'refund', text: `Refund: ${reference}`, causeId: id, valueOn, lines }]);
  return announce(books, id, 'booked');
}

/** Each of its entries is undone as of its own value date, so interest runs as if it had never been paid. */
export async function reversePayment(
  books: Bookkeeping,
  paymentId: string,
  reason: string,
): Promise<ApiPayment> {
  const { transaction, officeId, now } = books;
  const payment = await findPayment(transaction, officeId, paymentId);
  if (payment.reversal) return payment;
  const { id } = payment;
  if (await transaction.payment.findFirst({ where: { refundOfId: id, reversal: null } }))
    throw new Refusal('wrong-status', 'Part of this payment has been refunded. Reverse the refund first.');
  await transaction.paymentReversal.create({ data: { paymentId: id, at: new Date(now), reason } });
  const booked = await transaction.journalEntry.findMany({
    where: { officeId, causeId: id },
    include: { lines: { orderBy: { position: 'asc' } } },
    orderBy: { rank: 'asc' },
  });
  await settle(
    books,
    booked.map(({ valueOn, lines }) => ({
      kind: 'reversal',
      text: `Reversal of ${payment.reference}: ${reason}`,
      causeId: id,
      valueOn,
      lines: lines.map((line) => ({
        account: accountSchema.parse(line.account),
        amount: money(line.amount.toFixed(2)).negated(),
        companyId: line.companyId ?? undefined,
        invoiceId: line.invoiceId ?? undefined,
        borderId: line.borderId ?? undefined,
      })),
    })),
  );
  return announce(books, id, 'reversed');
}
