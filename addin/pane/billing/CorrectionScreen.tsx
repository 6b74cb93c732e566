import { type ReactElement, useState } from 'react';
import type { InvoiceHead } from '../../../shared/api/invoices';
import { euros } from '../../../shared/wording';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { readAmount } from '../parts/read-field';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';

interface Props {
  readonly invoice: InvoiceHead;
  readonly onIssued: (creditNoteId: string) => void;
  readonly onBack: () => void;
}

export function CorrectionScreen({ invoice, onIssued, onBack }: Props): ReactElement {
  const { call } = useConnection();
  const [idempotencyKey] = useState(newIdempotencyKey);
  const form = useForm(
    { amount: '', reason: '' },
    ({ amount, reason }) =>
      call('correctInvoice', {
        invoiceId: invoice.id,
        body: { idempotencyKey, reason, amount: readAmount(amount) },
      }),
    (note) => onIssued(note.id),
  );
  return (
    <FormScreen
      title={`Credit ${invoice.number}`}
      subtitle={<Hint>{`To ${invoice.recipient.name}, for ${euros(invoice.net)} net`}</Hint>}
      form={form}
      action="Issue the credit note"
      onBack={onBack}
    >
      <TextField
        label="Amount (EUR, net of VAT)"
        inputMode="decimal"
        hint={`VAT at ${invoice.vatPercent}% is added`}
        {...form.field('amount')}
      />
      <TextField label="Reason" hint="It is printed on the credit note" {...form.field('reason')} />
      <Hint>
        It is netted against what is open of the invoice, and cannot be undone. A right whose invoice has
        nothing open counts as paid for.
      </Hint>
    </FormScreen>
  );
}
