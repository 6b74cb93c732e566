import type { ComponentProps, ReactElement } from 'react';
import type { Partnership } from '../../../shared/api/participants';
import { monthAt } from '../../../shared/calendar/days';
import { timeLabel } from '../../../shared/calendar/market-time';
import { monthsLabel } from '../../../shared/calendar/wording';
import { firstOpenMonth, noticeDeadline } from '../../../shared/participants/months';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { useConnection, useWorkspace } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint, Pair } from '../parts/Layout';
import { frameOf, pathOf, type BorderProps } from './border-task';
import { readReceipt } from './inputs';
import { useChange } from './queries';

type PartnershipProps = BorderProps & { readonly partnership: Partnership };

/** The first month that can still be changed, and a sentence on its deadline. */
function useOpenMonth(
  { admission }: BorderProps,
  subject: 'balanceGroup' | 'counterpart',
): { month: string; hint: string } {
  const now = useConnection().clock.now();
  const { participation, terms } = readRulebook(admission.rulebook);
  const notice = participation[subject];
  if (!notice) return { month: monthAt(now), hint: '' };
  const month = firstOpenMonth(terms.workingDays, notice, now);
  const deadline = timeLabel(noticeDeadline(terms.workingDays, notice, month));
  return { month, hint: `The first month still open is ${monthsLabel(month)}, before ${deadline}.` };
}

function ReceiptField(
  field: Pick<ComponentProps<typeof TextField>, 'value' | 'onChange' | 'error'>,
): ReactElement | null {
  if (useWorkspace().session.user.role !== 'operator') return null;
  return (
    <TextField
      label="The signed form came at"
      hint="Like 2027-03-26 09:45, Central European. Empty: now"
      {...field}
    />
  );
}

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

const FIRST_GROUP = ' A first group can also begin this month, once its days of notice have passed.';

export function BalanceGroupForm(props: BorderProps): ReactElement {
  const { call } = useConnection();
  const { month, hint } = useOpenMonth(props, 'balanceGroup');
  const isFirst = props.admission.balanceGroups.length === 0;
  const form = useChange(
    { name: '', eic: '', firstMonth: month, receivedAt: '' },
    (values) =>
      call('recordBalanceGroup', {
        ...pathOf(props),
        body: { ...values, receivedAt: readReceipt(values.receivedAt) },
      }),
    props.onBack,
  );
  return (
    <FormScreen title="Balance group" {...frameOf(props)} form={form} action="Record the balance group">
      <TextField label="Name" {...form.field('name')} />
      <TextField
        label="EIC code"
        hint="The company's own, if it represents a balance group"
        {...form.field('eic')}
      />
      <TextField
        label="First month"
        hint={hint + (isFirst ? FIRST_GROUP : '')}
        {...form.field('firstMonth')}
      />
      <ReceiptField {...form.field('receivedAt')} />
    </FormScreen>
  );
}

export function PartnershipForm(props: BorderProps): ReactElement {
  const { call } = useConnection();
  const isOperator = useWorkspace().session.user.role === 'operator';
  const { month, hint } = useOpenMonth(props, 'counterpart');
  const form = useChange(
    { eic: '', firstMonth: month, lastMonth: month, receivedAt: '' },
    (values) =>
      call('notifyPartnership', {
        ...pathOf(props),
        body: { ...values, receivedAt: readReceipt(values.receivedAt) },
      }),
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
    ({ fromMonth, receivedAt }) =>
      call('endPartnership', {
        ...pathOf(props),
        partnershipId,
        body: { fromMonth, receivedAt: readReceipt(receivedAt) },
      }),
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
