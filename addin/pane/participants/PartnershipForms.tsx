import type { ReactElement } from 'react';
import type { Partnership } from '../../../shared/api/participants';
import { monthsLabel } from '../../../shared/calendar/wording';
import { useConnection, useWorkspace } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint, Pair } from '../parts/Layout';
import { frameOf, pathOf, type BorderProps } from './border-task';
import { ReceiptField, useOpenMonth, withReceipt } from './month-notice';
import { useChange } from './queries';

type PartnershipProps = BorderProps & { readonly partnership: Partnership };

function PartnershipFacts({ partnership }: Pick<PartnershipProps, 'partnership'>): ReactElement {
  const { counterpart, firstMonth, lastMonth } = partnership;
  return (
    <Facts
      facts={{
        Counterpart: counterpart.name,
        'EIC code': counterpart.eic,
        Months: monthsLabel(firstMonth, lastMonth),
      }}
    />
  );
}

export function PartnershipForm(props: BorderProps): ReactElement {
  const { call } = useConnection();
  const isOperator = useWorkspace().session.user.role === 'operator';
  const { month, hint } = useOpenMonth(props, 'counterpart');
  const form = useChange(
    { eic: '', firstMonth: month, lastMonth: month, receivedAt: '' },
    (values) => call('notifyPartnership', { ...pathOf(props), body: withReceipt(values) }),
    props.onBack,
  );
  return (
    <FormScreen
      title="Name a 1:1 counterpart"
      {...frameOf(props)}
      form={form}
      action={isOperator ? 'Record the partnership' : 'Ask it to confirm'}
    >
      <TextField label="The counterpart's EIC code" {...form.field('eic')} />
      <Pair>
        <TextField label="First month" {...form.field('firstMonth')} />
        <TextField label="Last month" {...form.field('lastMonth')} />
      </Pair>
      <Hint>
        {hint} {!isOperator && 'Your counterpart must confirm by the same deadline.'}
      </Hint>
      <ReceiptField {...form.field('receivedAt')} />
    </FormScreen>
  );
}

const ANSWERS = ['Confirm', 'Decline'] as const;

export function ConfirmPartnershipForm({ partnership, ...props }: PartnershipProps): ReactElement {
  const { call } = useConnection();
  const path = { ...pathOf(props), partnershipId: partnership.id };
  const form = useChange(
    { answer: 'Confirm' as (typeof ANSWERS)[number] },
    ({ answer }) =>
      answer === 'Confirm'
        ? call('confirmPartnership', path)
        : call('endPartnership', { ...path, body: { fromMonth: partnership.firstMonth } }),
    props.onBack,
  );
  return (
    <FormScreen
      title="1:1 partnership"
      {...frameOf(props)}
      form={form}
      action={`${form.values.answer} the partnership`}
    >
      <PartnershipFacts partnership={partnership} />
      <Hint>
        It is exclusive: in these months, neither company can have another counterpart on this border.
      </Hint>
      <ChoiceField label="Answer" choices={ANSWERS} {...form.field('answer')} />
    </FormScreen>
  );
}

export function EndPartnershipForm({ partnership, ...props }: PartnershipProps): ReactElement {
  const { call } = useConnection();
  const { month, hint } = useOpenMonth(props, 'counterpart');
  const { id: partnershipId, firstMonth, awaits } = partnership;
  const form = useChange(
    { fromMonth: month > firstMonth ? month : firstMonth, receivedAt: '' },
    (values) => call('endPartnership', { ...pathOf(props), partnershipId, body: withReceipt(values) }),
    props.onBack,
  );
  return (
    <FormScreen
      title="1:1 partnership"
      {...frameOf(props)}
      form={form}
      action={awaits ? 'Withdraw the proposal' : 'End the partnership'}
    >
      <PartnershipFacts partnership={partnership} />
      {awaits ? (
        <Hint>The counterpart has not confirmed it, so it does not hold.</Hint>
      ) : (
        <>
          <TextField label="First month without it" hint={hint} {...form.field('fromMonth')} />
          <ReceiptField {...form.field('receivedAt')} />
        </>
      )}
    </FormScreen>
  );
}
