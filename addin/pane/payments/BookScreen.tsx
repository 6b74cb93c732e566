import { useState, type ReactElement } from 'react';
import type { ApiPayment, NewPayment } from '../../../shared/api/payments';
import { InputError } from '../../../shared/input-error';
import { mayPayIn } from '../../../shared/payments/currency';
import type { ReviewedLine } from '../../../shared/payments/statement-review';
import { rulebooks } from '../../../shared/rulebooks/catalogue';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { readAmount, readDay } from '../parts/read-field';
import { Fetching } from '../parts/Fetching';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Pair } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { useForm } from '../parts/use-form';
import { InvoicePicker, readShares, type Ticked } from './InvoicePicker';
import { usePayers, useToday } from './queries';

const TITLE = 'Book a payment';
const FLOWS = { received: 'Received from them', 'paid-out': 'Paid out to them' } as const;

type Values = Omit<NewPayment, 'idempotencyKey' | 'invoices'> & { invoices: Ticked };

function valuesOf({ payment, numbers }: ReviewedLine): Values | null {
  if (!payment) return null;
  const invoices = payment.invoices.map(({ invoiceId, amount = '' }, index) => ({
    invoiceId,
    amount,
    number: numbers[index] ?? '',
  }));
  return { ...payment, invoices };
}

interface Props {
  /** A line of the bank statement, which fills the form in. */
  readonly proposal?: ReviewedLine;
  readonly onBack: () => void;
  readonly onDone: (payment: ApiPayment) => void;
}

export function BookScreen({ proposal, onBack, onDone }: Props): ReactElement {
  const connection = useConnection();
  const { data: payers, error } = usePayers();
  const [idempotencyKey] = useState(newIdempotencyKey);
  const valueOn = useToday();
  const form = useForm<Values, ApiPayment>(
    (proposal && valuesOf(proposal)) ?? {
      companyId: '',
      flow: 'received',
      amount: '',
      currency: 'EUR',
      valueOn,
      reference: '',
      invoices: [],
    },
    async (values) => {
      if (!values.companyId) throw new InputError('companyId', 'Choose the participant');
      const read = { amount: readAmount(values.amount), valueOn: readDay(values.valueOn, 'valueOn') };
      const body = { ...values, ...read, idempotencyKey, invoices: readShares(values.invoices) };
      const payment = await connection.call('bookPayment', { body });
      await connection.refetch(['finance']);
      return payment;
    },
    onDone,
  );
  if (!payers) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const { companyId, currency } = form.values;
  const vatNumber = payers.find(({ id }) => id === companyId)?.vatNumber ?? null;
  const others = rulebooks.flatMap(({ otherCurrency: terms }) =>
    terms && mayPayIn(terms, vatNumber) ? terms.currency : [],
  );
  return (
    <FormScreen title={TITLE} form={form} action="Book the payment" onBack={onBack}>
      {proposal && <Notice intent="info">{proposal.reason}.</Notice>}
      <ChoiceField
        label="Participant"
        choices={['', ...payers.map(({ id }) => id)]}
        describe={(choice) => payers.find(({ id }) => id === choice)?.name ?? 'Choose one'}
        {...form.field('companyId')}
        onChange={(id) => form.change({ companyId: id, invoices: [], currency: proposal ? currency : 'EUR' })}
      />
      <ChoiceField
        label="The money was"
        choices={['received', 'paid-out']}
        describe={(flow) => FLOWS[flow]}
        {...form.field('flow')}
      />
      {others.length > 0 && (
        <ChoiceField label="Currency" choices={['EUR', ...others]} {...form.field('currency')} />
      )}
      <Pair>
        <TextField label={`Amount (${currency})`} inputMode="decimal" {...form.field('amount')} />
        <TextField label="Value date" {...form.field('valueOn')} />
      </Pair>
      <TextField label="Reference" hint="As on the bank statement." {...form.field('reference')} />
      {companyId && <InvoicePicker companyId={companyId} {...form.field('invoices')} />}
    </FormScreen>
  );
}
