import { useState, type ReactElement } from 'react';
import type { ApiPayment } from '../../../shared/api/payments';
import { paymentLabel } from '../../../shared/payments/wording';
import { euros } from '../../../shared/wording';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { readAmount, readDay } from '../parts/read-field';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { Notice } from '../parts/Notice';
import { type Form, useForm } from '../parts/use-form';
import { InvoicePicker, readShares, type Ticked } from './InvoicePicker';
import { useToday } from './queries';

interface Props {
  readonly payment: ApiPayment;
  readonly onClose: () => void;
}

function useAmendment<Values extends object>(
  initial: Values,
  send: (values: Values) => Promise<ApiPayment>,
  onClose: () => void,
): Form<Values, void> {
  const connection = useConnection();
  const sendAndRefetch = async (values: Values): Promise<void> => {
    await send(values);
    await connection.refetch(['finance']);
  };
  return useForm(initial, sendAndRefetch, onClose);
}

export function AllocateScreen({ payment, onClose }: Props): ReactElement {
  const { call } = useConnection();
  // As it stood when the form opened, so that a repeat after a lost answer is refused.
  const [unallocated] = useState(payment.unallocated);
  const form = useAmendment<{ invoices: Ticked }>(
    { invoices: [] },
    ({ invoices }) =>
      call('allocatePayment', {
        paymentId: payment.id,
        body: { unallocated, invoices: readShares(invoices) },
      }),
    onClose,
  );
  return (
    <FormScreen
      title={`Allocate ${euros(unallocated)}`}
      subtitle={<Hint>{payment.company.name}</Hint>}
      form={form}
      action="Allocate"
      onBack={onClose}
    >
      <InvoicePicker companyId={payment.company.id} {...form.field('invoices')} />
    </FormScreen>
  );
}

export function RefundScreen({ payment, onClose }: Props): ReactElement {
  const { call } = useConnection();
  const [idempotencyKey] = useState(newIdempotencyKey);
  const form = useAmendment(
    { amount: payment.unallocated, valueOn: useToday(), reference: '' },
    ({ amount, valueOn, reference }) =>
      call('refundPayment', {
        paymentId: payment.id,
        body: { idempotencyKey, reference, amount: readAmount(amount), valueOn: readDay(valueOn, 'valueOn') },
      }),
    onClose,
  );
  return (
    <FormScreen title="Book a refund" form={form} action="Book the refund" onBack={onClose}>
      <Hint>Book it once the money has gone back to {payment.company.name}.</Hint>
      <Pair>
        <TextField
          label="Amount (EUR)"
          hint={`Up to ${euros(payment.unallocated)}`}
          inputMode="decimal"
          {...form.field('amount')}
        />
        <TextField label="Value date" {...form.field('valueOn')} />
      </Pair>
      <TextField label="Reference" hint="As on the bank statement." {...form.field('reference')} />
    </FormScreen>
  );
}

export function ReverseScreen({ payment, onClose }: Props): ReactElement {
  const { call } = useConnection();
  const form = useAmendment(
    { reason: '' },
    (body) => call('reversePayment', { paymentId: payment.id, body }),
    onClose,
  );
  return (
    <FormScreen
      title={`Reverse the ${paymentLabel(payment).toLowerCase()}`}
      subtitle={<Hint>{payment.company.name}</Hint>}
      form={form}
      action={`Reverse ${euros(payment.amount.replace('-', ''))}`}
      onBack={onClose}
    >
      <LongTextField label="Reason" hint={`${payment.company.name} reads it.`} {...form.field('reason')} />
      {payment.invoices.length > 0 && (
        <Notice intent="warning">
          What it settled is open again. Rights that it paid for are only promised again, and lose the
          nominations and pending transfers whose deadlines have not passed.
        </Notice>
      )}
    </FormScreen>
  );
}
