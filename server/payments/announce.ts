import type { ApiPayment } from '../../shared/api/payments';
import { dateLabel } from '../../shared/calendar/wording';
import { paymentLabel } from '../../shared/payments/wording';
import { money } from '../../shared/units/money';
import { capitalised, euros } from '../../shared/wording';
import { audit } from '../audit/audit';
import type { Bookkeeping } from '../journal/bookkeeping';
import { notify } from '../notices/notify';
import { findPayment } from './listing';

/** Records what has happened to a payment, tells the participant, and returns it as it now stands. */
export async function announce(
  { transaction, officeId, now, by }: Bookkeeping,
  paymentId: string,
  event: 'booked' | 'allocated' | 'reversed',
): Promise<ApiPayment> {
  const payment = await findPayment(transaction, officeId, paymentId);
  const { company, office, reference, reversal, unallocated } = payment;
  const amount = euros(money(payment.amount).abs());
  const noun = paymentLabel(payment).toLowerCase();
  const invoices = payment.invoices.map(({ number }) => number).join(', ');
  const valueDate = dateLabel(payment.valueOn);
  await audit(transaction, {
    at: now,
    by,
    action: `${noun}.${event}`,
    subject: company.name,
    concernedId: company.id,
    details: {
      amount,
      valueDate,
      reference,
      ...(invoices && { invoices }),
      ...(reversal && { reason: reversal.reason }),
    },
  });
  const sentences = [
    `${office.name} has ${event} the ${noun} of ${amount} with the value date ${valueDate}.`,
    invoices && `It counts for ${invoices}.`,
    unallocated !== '0.00' && `${euros(unallocated)} of it is not yet allocated.`,
    reversal && `The reason: ${reversal.reason}`,
  ];
  await notify(transaction, {
    to: [company.id],
    at: now,
    kind: `payment-${event}`,
    title: `${capitalised(noun)} ${event}: ${amount}`,
    text: sentences.filter(Boolean).join(' '),
  });
  return payment;
}
