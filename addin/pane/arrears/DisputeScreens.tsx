import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { ApiDispute } from '../../../shared/api/arrears';
import type { InvoiceHead } from '../../../shared/api/invoices';
import { marketDay } from '../../../shared/calendar/market-time';
import { dateLabel } from '../../../shared/calendar/wording';
import { InputError } from '../../../shared/input-error';
import { euros } from '../../../shared/wording';
import { allPages } from '../../sync/all-pages';
import { useConnection } from '../context';
import { ChoiceField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { ErrorNotice, Notice } from '../parts/Notice';
import { useForm } from '../parts/use-form';
import { ARREARS } from './queries';

const VERDICTS = ['Reject', 'Uphold'] as const;

export function DisputeScreen(props: {
  readonly disputes: readonly ApiDispute[];
  /** The only one on offer, for a user who comes from it. */
  readonly invoice?: InvoiceHead;
  readonly onClose: () => void;
}): ReactElement {
  const { disputes, invoice: given, onClose } = props;
  const { call, clock } = useConnection();
  const today = marketDay(clock.now());
  const from = today.subtract({ years: 1 }).toString();
  const recent = useQuery({
    queryKey: [...ARREARS, 'invoices', from],
    queryFn: () => allPages((query) => call('listInvoices', { query: { ...query, from } })),
    enabled: !given,
  });
  const invoices = new Map(
    (given ? [given] : (recent.data ?? []).flatMap((page) => page.invoices))
      .filter(({ disputeUntil }) => disputeUntil === null || disputeUntil >= today.toString())
      .filter(({ id }) => !disputes.some(({ invoice }) => invoice.id === id))
      .reverse()
      .map((invoice) => [invoice.id, invoice]),
  );
  const form = useForm(
    { invoiceId: given?.id ?? '', grounds: '' },
    async ({ invoiceId, grounds }) => {
      if (!invoiceId) throw new InputError('invoiceId', 'Choose the invoice');
      await call('disputeInvoice', { invoiceId, body: { grounds } });
    },
    onClose,
  );
  const chosen = invoices.get(form.values.invoiceId);
  const deadline = chosen?.disputeUntil
    ? `It can be disputed until ${dateLabel(chosen.disputeUntil)}`
    : 'The rules set no deadline';
  return (
    <FormScreen title="Dispute an invoice" form={form} action="Send the dispute" onBack={onClose}>
      <ErrorNotice error={recent.error} />
      <ChoiceField
        label="Invoice"
        hint={
          chosen
            ? `From ${chosen.issuer.name}. ${deadline}`
            : 'Those of the last year whose deadline has not passed'
        }
        choices={given ? [given.id] : ['', ...invoices.keys()]}
        describe={(id) => {
          const invoice = invoices.get(id);
          return invoice ? `${invoice.number}, ${euros(invoice.gross)}` : 'Choose one';
        }}
        {...form.field('invoiceId')}
      />
      <LongTextField
        label="Grounds"
        hint="Name the line, and what is wrong with it"
        {...form.field('grounds')}
      />
      <Notice intent="info">A disputed invoice must still be paid on time.</Notice>
    </FormScreen>
  );
}

export function AnswerScreen({
  dispute,
  onClose,
}: {
  readonly dispute: ApiDispute;
  readonly onClose: () => void;
}): ReactElement {
  const { call } = useConnection();
  const { invoice, company, grounds } = dispute;
  const form = useForm(
    { verdict: 'Reject' as (typeof VERDICTS)[number], text: '' },
    ({ verdict, text }) =>
      call('answerDispute', { invoiceId: invoice.id, body: { isUpheld: verdict === 'Uphold', text } }),
    onClose,
  );
  const { verdict } = form.values;
  return (
    <FormScreen
      title={`Dispute of ${invoice.number}`}
      form={form}
      action={`${verdict} the dispute`}
      onBack={onClose}
    >
      <Notice intent="info" title={company.name}>
        {grounds}
      </Notice>
      <ChoiceField label="Verdict" choices={VERDICTS} {...form.field('verdict')} />
      <LongTextField label="Answer" hint="The company reads it" {...form.field('text')} />
      {verdict === 'Uphold' && (
        <Hint>This changes no amount. To credit the invoice, open it under Invoices and correct it.</Hint>
      )}
    </FormScreen>
  );
}
