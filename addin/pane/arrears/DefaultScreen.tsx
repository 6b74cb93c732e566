import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ApiDefault, DamagesOrder } from '../../../shared/api/arrears';
import { timeLabel } from '../../../shared/calendar/market-time';
import { monthsLabel } from '../../../shared/calendar/wording';
import { withThousands } from '../../../shared/units/quantities';
import { asSentence, capitalised, euros } from '../../../shared/wording';
import { useConnection } from '../context';
import { readAmount } from '../parts/read-field';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { ConsequenceList } from './ConsequenceList';
import { ARREARS } from './queries';

function CostsScreen(props: {
  readonly companyName: string;
  readonly charge: (order: DamagesOrder) => Promise<unknown>;
  readonly onClose: () => void;
}): ReactElement {
  const { companyName, charge, onClose } = props;
  const form = useForm(
    { amount: '', 'costs.text': '' },
    async (values) => charge({ costs: { amount: readAmount(values.amount), text: values['costs.text'] } }),
    onClose,
  );
  return (
    <FormScreen
      title="Charge costs"
      subtitle={<Hint>{companyName}</Hint>}
      form={form}
      action="Issue the invoice"
      onBack={onClose}
    >
      <TextField label="Amount (EUR)" inputMode="decimal" {...form.field('amount')} />
      <TextField label="What they are for" hint="It stands on the invoice" {...form.field('costs.text')} />
      <Hint>Damages that are known and not yet charged go on the same invoice.</Hint>
    </FormScreen>
  );
}

interface Props {
  readonly chosen: ApiDefault;
  readonly mayCharge: boolean;
  readonly onClose: () => void;
}

export function DefaultScreen({ chosen, mayCharge, onClose }: Props): ReactElement {
  const { call } = useConnection();
  const { id: defaultId, company, status, grounds, reason, consequences } = chosen;
  const [isAddingCosts, setIsAddingCosts] = useState(false);
  const damages = useQuery({
    queryKey: [...ARREARS, 'damages', defaultId, status],
    queryFn: () => call('getDamages', { defaultId }),
  });
  const charge = useMutation({
    mutationFn: (body: DamagesOrder) => call('chargeDamages', { defaultId, body }),
    onSuccess: () => damages.refetch(),
  });
  if (isAddingCosts)
    return (
      <CostsScreen
        companyName={company.name}
        charge={charge.mutateAsync}
        onClose={() => setIsAddingCosts(false)}
      />
    );
  const { months = [], toCharge = '0.00' } = damages.data ?? {};
  const hasDamages = toCharge !== '0.00';
  return (
    <Screen
      title={`${capitalised(status)} default`}
      subtitle={
        <Hint>{`${company.name}, ${timeLabel(Date.parse(chosen.endedAt ?? chosen.proposedAt))}`}</Hint>
      }
      onBack={onClose}
      actions={
        mayCharge &&
        (hasDamages || consequences?.owesCosts === true || charge.data !== undefined) && (
          <>
            <ErrorNotice error={charge.error} />
            {charge.data?.issued.map(({ number, amount }) => (
              <Notice key={number} intent="success">{`${number} is issued, for ${euros(amount)}.`}</Notice>
            ))}
            {hasDamages && (
              <Action isBusy={charge.isPending} onClick={() => charge.mutate({})}>
                Invoice damages of {euros(toCharge)}
              </Action>
            )}
            {consequences?.owesCosts && (
              <Action isSecondary onClick={() => setIsAddingCosts(true)}>
                Charge costs
              </Action>
            )}
          </>
        )
      }
    >
      <ErrorNotice error={damages.error} />
      <Notice intent={status === 'proposed' ? 'warning' : 'info'}>{grounds}</Notice>
      {status === 'proposed' && (
        <Hint>The office has yet to decide. The proposal lapses if this is put right first.</Hint>
      )}
      {reason && <Section title="Why it was dismissed">{asSentence(reason)}</Section>}
      {consequences && <ConsequenceList consequences={consequences} />}
      {months.length > 0 && (
        <Section title="Damages">
          {months.some(({ amount }) => amount === null) && (
            <Hint>
              A month’s damages are known once it is over, or once a monthly auction has offered all of it
              again and can no longer be contested.
            </Hint>
          )}
          <Rows
            label="Damages"
            items={months}
            row={({ month, title, mwh, amount, isCharged }) => ({
              title: monthsLabel(month),
              aside: amount === null ? 'Not yet known' : euros(amount),
              detail: `${withThousands(mwh)} MWh of ${title}.${isCharged ? ' Charged.' : ''}`,
            })}
          />
        </Section>
      )}
    </Screen>
  );
}
