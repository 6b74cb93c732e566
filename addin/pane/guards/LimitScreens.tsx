import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ApiBidLimit } from '../../../shared/api/guards';
import { directionLabel } from '../../../shared/auction/title';
import { HORIZONS } from '../../../shared/calendar/delivery';
import { ALL, limitLabel, scopeLabel } from '../../../shared/guards/limits';
import { directionsOf } from '../../../shared/rulebooks/border';
import { capitalised } from '../../wording';
import { bordersQuery } from '../borders/queries';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Hint, Pair } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { useForm } from '../parts/use-form';
import { readLimit, type LimitValues } from './limit-form';
import { BID_LIMITS, limitsQuery } from './queries';

interface FormProps {
  /** `null` for a new one. */
  readonly limit: ApiBidLimit | null;
  readonly limits: readonly ApiBidLimit[];
  readonly onClose: () => void;
}

function LimitForm({ limit, limits, onClose }: FormProps): ReactElement {
  const connection = useConnection();
  const directions = useQuery(bordersQuery(connection)).data?.flatMap(({ id }) => directionsOf(id)) ?? [];
  const send = async (body: ApiBidLimit): Promise<void> => {
    await connection.call('setBidLimit', { body });
    await connection.refetch([BID_LIMITS]);
  };
  const initial: LimitValues = {
    direction: limit?.direction ?? ALL,
    horizon: limit?.horizon ?? ALL,
    maxPrice: limit?.maxPrice ?? '',
    maxMw: String(limit?.maxMw ?? ''),
  };
  const form = useForm(initial, (values) => send(readLimit(values)), onClose);
  const remove = useMutation({ mutationFn: send, onSuccess: onClose });
  const replaced = !limit && limits.find((other) => scopeLabel(other) === scopeLabel(form.values));
  return (
    <FormScreen
      title={limit ? scopeLabel(limit) : 'A new limit'}
      action="Save the limit"
      form={form}
      onBack={onClose}
    >
      {!limit && (
        <Pair>
          <ChoiceField
            label="Direction"
            choices={[ALL, ...directions]}
            describe={(direction) => capitalised(directionLabel(direction))}
            {...form.field('direction')}
          />
          <ChoiceField
            label="Horizon"
            choices={[ALL, ...HORIZONS]}
            describe={capitalised}
            {...form.field('horizon')}
          />
        </Pair>
      )}
      {replaced && <Notice intent="info">This replaces the limit of {limitLabel(replaced)}.</Notice>}
      <TextField
        label="Highest price (EUR/MWh)"
        hint="Where prices are for the whole period, it is multiplied by its hours."
        inputMode="decimal"
        {...form.field('maxPrice')}
      />
      <TextField
        label="Most MW"
        hint="All the bids of one ladder together, in any one hour."
        inputMode="numeric"
        {...form.field('maxMw')}
      />
      <Hint>Leave a field empty for no limit. Ladders that are in force stand.</Hint>
      {limit && (
        <ButtonRow>
          <SmallButton onClick={() => remove.mutate({ ...limit, maxPrice: null, maxMw: null })}>
            Remove this limit
          </SmallButton>
        </ButtonRow>
      )}
      <ErrorNotice error={remove.error} />
    </FormScreen>
  );
}

export function LimitScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { data: limits, error, isPending } = useQuery(limitsQuery(useConnection()));
  const [edited, setEdited] = useState<ApiBidLimit | null>();
  const maySet = session.user.role === 'administrator';
  if (edited !== undefined)
    return <LimitForm limit={edited} limits={limits ?? []} onClose={() => setEdited(undefined)} />;
  return (
    <Screen
      title="Bid limits"
      onBack={() => go(MENU)}
      actions={maySet && <Action onClick={() => setEdited(null)}>Add a limit</Action>}
    >
      <Hint>
        The server takes no bid of your company above these. Where several cover an auction, the strictest
        holds. The auction office cannot see them.{!maySet && ' Your administrator sets them.'}
      </Hint>
      <ErrorNotice error={error} />
      {isPending && <Spinner size="small" label="Fetching the limits" />}
      {limits?.length === 0 && <Notice intent="info">Your company has set no limit.</Notice>}
      <Rows
        label="Limits"
        items={limits ?? []}
        row={(limit) => ({
          title: scopeLabel(limit),
          detail: `At most ${limitLabel(limit)}`,
          onClick: maySet ? () => setEdited(limit) : undefined,
        })}
      />
    </Screen>
  );
}
