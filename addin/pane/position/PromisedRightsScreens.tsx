import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { type ApiRight, MAX_RIGHTS_MARKED_PAID } from '../../../shared/api/rights';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Hint, Section } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { useForm } from '../parts/use-form';
import { afresh, rightsQuery } from './queries';
import { paidText, sizeText } from './right-text';

const TITLE = 'Promised rights';

interface ConfirmProps {
  readonly rights: readonly ApiRight[];
  readonly onBack: () => void;
  readonly onDone: () => void;
}

function ConfirmPayment({ rights, onBack, onDone }: ConfirmProps): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { throughMonth: '' },
    async ({ throughMonth }) => {
      const body = { rightIds: rights.map(({ id }) => id), throughMonth: throughMonth.trim() || undefined };
      await connection.call('markRightsPaid', { body });
      await connection.refetch(['rights']);
    },
    onDone,
  );
  return (
    <FormScreen
      title="Mark as paid"
      form={form}
      action={`Mark ${counted(rights.length, 'right')} as paid`}
      onBack={onBack}
    >
      <TextField
        label="Paid through the month"
        placeholder="In full, or such as 2027-03"
        {...form.field('throughMonth')}
      />
      <Notice intent="warning">
        Only for rights that are billed elsewhere. This cannot be undone. Each holder is told, and may use
        those hours at once.
      </Notice>
      <Rows
        label="Rights"
        items={rights}
        row={({ holder, title }) => ({ title: holder.name, detail: title })}
      />
    </FormScreen>
  );
}

/** The won rights whose price has not come in full. */
export function PromisedRightsScreens({ onBack }: { readonly onBack: () => void }): ReactElement {
  const { data, error } = useQuery(afresh(rightsQuery(useConnection(), { having: 'payment-due' })));
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const [confirming, setConfirming] = useState<readonly ApiRight[]>();
  const [marked, setMarked] = useState(0);
  if (confirming) {
    const onDone = (): void => {
      setMarked(confirming.length);
      setTicked([]);
      setConfirming(undefined);
    };
    return <ConfirmPayment rights={confirming} onBack={() => setConfirming(undefined)} onDone={onDone} />;
  }
  if (!data) return <Fetching title={TITLE} error={error} onBack={onBack} />;

  const chosen = data.filter(({ id }) => ticked.includes(id));
  const isTooMany = chosen.length > MAX_RIGHTS_MARKED_PAID;
  const tick = (rights: readonly ApiRight[], isOn: boolean): void => {
    const ids = rights.map(({ id }) => id);
    setTicked([...ticked.filter((id) => !ids.includes(id)), ...(isOn ? ids : [])]);
  };
  return (
    <Screen
      title={TITLE}
      onBack={onBack}
      actions={
        data.length > 0 && (
          <>
            {isTooMany && (
              <Notice intent="warning">Choose at most {MAX_RIGHTS_MARKED_PAID} at a time.</Notice>
            )}
            <Action isDisabled={chosen.length === 0 || isTooMany} onClick={() => setConfirming(chosen)}>
              {chosen.length === 0
                ? 'Tick those that are paid'
                : `Go on with ${counted(chosen.length, 'right')}`}
            </Action>
          </>
        )
      }
    >
      {marked > 0 && <Notice intent="success">{counted(marked, 'right')} marked as paid.</Notice>}
      <Hint>
        {data.length === 0
          ? 'Every right from your auctions is paid for.'
          : 'A promised right cannot be used, and is lost day by day as its deadlines for nomination pass.'}
      </Hint>
      {[...new Set(data.map(({ title }) => title))].map((title) => {
        const rights = data.filter((right) => right.title === title);
        return (
          <Section key={title} title={title}>
            <div>
              {rights.map((right) => (
                <CheckField
                  key={right.id}
                  label={`${right.holder.name}: ${sizeText(right)}`}
                  hint={right.paidUntil === right.startsAt ? undefined : paidText(right)}
                  value={ticked.includes(right.id)}
                  onChange={(isOn) => tick([right], isOn)}
                />
              ))}
            </div>
            {rights.length > 1 && (
              <ButtonRow>
                <SmallButton onClick={() => tick(rights, true)}>{`Tick all ${rights.length}`}</SmallButton>
              </ButtonRow>
            )}
          </Section>
        );
      })}
    </Screen>
  );
}
