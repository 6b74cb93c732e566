import type { ReactElement } from 'react';
import { useConnection } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { frameOf, pathOf, type BorderProps } from './border-task';
import { ReceiptField, useOpenMonth, withReceipt } from './month-notice';
import { useChange } from './queries';

const FIRST_GROUP = ' A first group can also begin this month, once its days of notice have passed.';

export function BalanceGroupForm(props: BorderProps): ReactElement {
  const { call } = useConnection();
  const { month, hint } = useOpenMonth(props, 'balanceGroup');
  const isFirst = props.admission.balanceGroups.length === 0;
  const form = useChange(
    { name: '', eic: '', firstMonth: month, receivedAt: '' },
    (values) => call('recordBalanceGroup', { ...pathOf(props), body: withReceipt(values) }),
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
