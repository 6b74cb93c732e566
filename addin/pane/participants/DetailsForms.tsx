import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Participant, ParticipantDetails } from '../../../shared/api/participants';
import { InputError } from '../../../shared/input-error';
import { bordersQuery } from '../borders/queries';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { LongTextField } from '../parts/LongTextField';
import { Screen } from '../parts/Screen';
import type { Form } from '../parts/use-form';
import { participantsQuery, useChange } from './queries';

type Typed = Record<'name' | 'address' | 'vatNumber' | 'vatPercent', string>;

interface Props {
  readonly participant: Participant;
  readonly onBack: () => void;
}

function typedDetails(participant?: Participant): Typed {
  return {
    name: participant?.name ?? '',
    address: participant?.address ?? '',
    vatNumber: participant?.vatNumber ?? '',
    vatPercent: participant?.accounts[0]?.vatPercent ?? '',
  };
}

function readDetails({
  name,
  address,
  vatNumber,
  vatPercent,
}: Typed): Omit<ParticipantDetails, 'isInsolvent'> {
  return {
    name,
    address,
    vatNumber: vatNumber.trim() || null,
    vatPercent: vatPercent.replace(',', '.').replace('%', '').trim(),
  };
}

function DetailFields({
  field,
}: {
  readonly field: (name: keyof Typed) => ReturnType<Form<Typed, unknown>['field']>;
}): ReactElement {
  return (
    <>
      <TextField label="Name" {...field('name')} />
      <LongTextField label="Address" {...field('address')} />
      <Pair>
        <TextField label="VAT number, if any" {...field('vatNumber')} />
        <TextField label="VAT rate in %" inputMode="decimal" {...field('vatPercent')} />
      </Pair>
    </>
  );
}

interface RegistrationProps extends Partial<Pick<Props, 'participant'>>, Pick<Props, 'onBack'> {
  readonly onDone: (participantId: string, borderId: string) => void;
}

/** For a new company, or for another border of one that the office has. */
export function RegistrationForm({ participant, onBack, onDone }: RegistrationProps): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const borders = useQuery(bordersQuery(connection));
  const taken = participant?.admissions.filter(
    ({ status }) => status !== 'rejected' && status !== 'deregistered',
  );
  const choices = (borders.data ?? []).flatMap(({ id, isOwn }) =>
    isOwn && !taken?.some(({ borderId }) => borderId === id) ? id : [],
  );
  const form = useChange(
    { borderId: '', eic: participant?.eic ?? '', ...typedDetails(participant) },
    async ({ eic, ...values }) => {
      const borderId = values.borderId || (choices[0] ?? '');
      const { id } = await connection.call('registerParticipant', {
        body: { ...readDetails(values), eic, borderId },
      });
      return { id, borderId };
    },
    ({ id, borderId }) => onDone(id, borderId),
  );
  const screen = { title: participant ? 'Register for a border' : 'Register a participant', onBack };
  if (!borders.data) return <Fetching {...screen} error={borders.error} />;
  if (choices.length === 0 && !form.isBusy) {
    return (
      <Screen
        {...screen}
        actions={<Action onClick={() => go({ screen: 'area', area: 'borders' })}>Set up a border</Action>}
      >
        <Hint>
          {participant
            ? `${participant.name} is already on all your borders.`
            : 'Your office has no border yet.'}
        </Hint>
      </Screen>
    );
  }
  const isComplete = participant?.address && participant.accounts[0]?.vatPercent;
  return (
    <FormScreen {...screen} subtitle={participant?.name} form={form} action="Register">
      <ChoiceField
        label="Border"
        choices={choices}
        {...form.field('borderId')}
        value={form.values.borderId || (choices[0] ?? '')}
      />
      {!participant && (
        <TextField
          label="EIC code"
          hint="A company that another office has registered keeps its name and address"
          {...form.field('eic')}
        />
      )}
      {!isComplete && <DetailFields field={form.field} />}
    </FormScreen>
  );
}

export function DetailsForm({ participant, onBack }: Props): ReactElement {
  const { call } = useConnection();
  const form = useChange(
    { ...typedDetails(participant), isInsolvent: participant.isInsolvent },
    ({ isInsolvent, ...values }) =>
      call('updateParticipant', {
        participantId: participant.id,
        body: { ...readDetails(values), isInsolvent },
      }),
    onBack,
  );
  return (
    <FormScreen title="Change details" subtitle={participant.name} form={form} action="Save" onBack={onBack}>
      <DetailFields field={form.field} />
      <CheckField
        label="Insolvent, or facing a petition"
        hint="This bars admission. To stop an admitted company from bidding, exclude it"
        {...form.field('isInsolvent')}
      />
    </FormScreen>
  );
}

const NONE = 'none';

export function RelatedForm({ participant, onBack }: Props): ReactElement {
  const connection = useConnection();
  const { id: participantId, related } = participant;
  const all = useQuery(participantsQuery(connection));
  const others = (all.data ?? []).filter(
    ({ id }) => id !== participantId && !related.some((it) => it.id === id),
  );
  const choices = ['', ...others.map(({ id }) => id), ...(related.length > 0 ? [NONE] : [])];
  const form = useChange(
    { relatedId: '' },
    ({ relatedId }) => {
      if (!relatedId) throw new InputError('relatedId', 'Choose a company');
      return relatedId === NONE
        ? connection.call('unrelateParticipant', { participantId })
        : connection.call('relateParticipant', { participantId, body: { relatedId } });
    },
    onBack,
  );
  const screen = { title: 'Related companies', onBack };
  if (!all.data) return <Fetching {...screen} error={all.error} />;
  return (
    <FormScreen {...screen} subtitle={participant.name} form={form} action="Save">
      <ChoiceField
        label="It is related to"
        choices={choices}
        describe={(choice) =>
          others.find(({ id }) => id === choice)?.name ??
          (choice === NONE ? 'No company: it leaves its group' : 'Choose a company')
        }
        {...form.field('relatedId')}
      />
      <Hint>
        Related companies share one dominance cap, on every border that has one. Naming a company joins their
        two groups.
      </Hint>
    </FormScreen>
  );
}
