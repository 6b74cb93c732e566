import { randomUUID } from 'node:crypto';
import type { ApiPayment, NewPayment } from '../../shared/api/payments';
import { InputError } from '../../shared/input-error';
import { allocate } from '../../shared/payments/allocation';
import { money, moneyText } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { participantsOf } from '../access/finance';
import type { Bookkeeping } from '../journal/bookkeeping';
import type { Books } from '../journal/journal';
import { Refusal } from '../platform/http/problem';
import { announce } from './announce';
import { findClaims, settlingLines } from './claims';
import { requireNotAhead } from './value-date';
import { worthOf } from './exchange';
import { keyOf } from './keys';
import { findPayments } from './listing';
import { settle } from './settle';

/** The payment that this key has booked before, if it has. */
export async function bookedBefore(
  { transaction, officeId }: Books,
  key: string,
  isSame: (earlier: ApiPayment) => boolean,
): Promise<ApiPayment | undefined> {
  const [earlier] = await findPayments(transaction, { where: { officeId, key } });
  if (!earlier || isSame(earlier)) return earlier;
  if (earlier.statementKey)
    throw new Refusal('already-exists', `This line is already booked, for ${earlier.company.name}.`);
  throw new Refusal('idempotency-key-reused', 'This key was used for a different payment. Use a new one.');
}

/** Books a payment as of `books.now`, which may be a past instant where history is being laid down. */
export async function recordPayment(books: Bookkeeping, request: NewPayment): Promise<ApiPayment> {
  const { transaction, officeId, now } = books;
  const { valueOn, reference } = request;
  const companyId = request.companyId.toLowerCase();
  const key = keyOf(request);
  const isPaidOut = request.flow === 'paid-out';
  const earlier = await bookedBefore(
    books,
    key,
    (other) =>
      other.company.id === companyId &&
      other.valueOn === valueOn &&
      other.reference === reference &&
      money(other.foreign?.amount ?? other.amount).equals(money(request.amount).times(isPaidOut ? -1 : 1)),
  );
  if (earlier) return earlier;
  requireNotAhead(books, valueOn);
  const company = await transaction.company.findFirst({
    where: { id: companyId, ...participantsOf(officeId) },
  });
  if (!company) throw new InputError('companyId', 'Your office has no such participant. Check its id');
  const claims = await findClaims(books, companyId, request.invoices);
  const worth = await worthOf(books, request, company, claims);
  const amount = isPaidOut ? worth.euros.negated() : worth.euros;
  const { shares, left } = allocate(amount, claims);
  if (left.lessThan(0)) {
    throw new InputError(
      'amount',
      `That is ${euros(left.abs())} more than the office owes on these. Name the credit notes that it pays`,
    );
  }
  const id = randomUUID();
  const facts = { id, officeId, companyId, key, valueOn, reference, bookedAt: new Date(now) };
  await transaction.payment.create({ data: { ...facts, amount: moneyText(amount), ...worth.foreign } });
  await settle(books, [
    {
      kind: isPaidOut ? 'payout' : 'payment',
      text: `${isPaidOut ? 'Paid out' : 'Payment'}: ${reference}`,
      causeId: id,
      valueOn,
      lines: [
        { account: 'bank', amount, companyId },
        ...settlingLines(claims, shares),
        { account: 'unallocated', amount: left.negated(), companyId },
      ],
    },
  ]);
  return announce(books, id, 'booked');
}
