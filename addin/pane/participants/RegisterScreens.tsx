import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { participantRegister } from '../../sheets/participants/layout';
import { capitalised } from '../../wording';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { TextField } from '../parts/fields';
import { ButtonRow, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { RegistrationForm } from './DetailsForms';
import { SmallButton } from '../parts/SmallButton';
import { ParticipantScreens } from './ParticipantScreens';
import { participantsQuery } from './queries';
import { awaitsOffice, bordersByStatus } from './standing-text';

const SEARCH_FROM = 10;
const MOST_SHOWN = 50;

function ListScreen({
  onOpen,
  onRegister,
}: {
  readonly onOpen: (id: string) => void;
  readonly onRegister: () => void;
}): ReactElement {
  const connection = useConnection();
  const { session, desk, go } = useWorkspace();
  const [search, setSearch] = useState('');
  const { data, error } = useQuery(participantsQuery(connection));
  const sheet = useMutation({
    async mutationFn() {
      const participants = await participantsQuery(connection).queryFn();
      const register = participantRegister(participants, session.user.company.name, connection.clock.now());
      await desk.registers.open('participants', register);
    },
  });
  const screen = { title: 'Participants', onBack: () => go(MENU) };
  if (!data) return <Fetching {...screen} error={error} />;

  const isOperator = session.user.role === 'operator';
  const shown = data
    .filter(({ name, eic }) => `${name} ${eic}`.toLowerCase().includes(search.trim().toLowerCase()))
    .sort((first, second) => Number(!awaitsOffice(first)) - Number(!awaitsOffice(second)));
  return (
    <Screen {...screen} actions={isOperator && <Action onClick={onRegister}>Register a participant</Action>}>
      {data.length === 0 ? (
        <Hint>
          No company is registered for your borders yet. {isOperator && 'Register the first below.'}
        </Hint>
      ) : (
        <ButtonRow>
          <SmallButton onClick={() => sheet.isPending || sheet.mutate()}>
            Open the register as a sheet
          </SmallButton>
        </ButtonRow>
      )}
      <ErrorNotice error={sheet.error} />
      {data.length >= SEARCH_FROM && (
        <TextField label="Find by name or EIC code" value={search} onChange={setSearch} />
      )}
      {data.length > 0 && shown.length === 0 && <Hint>No participant has that name or code.</Hint>}
      <Rows
        label="Participants"
        items={shown}
        limit={MOST_SHOWN}
        row={(participant) => ({
          title: participant.name,
          aside: awaitsOffice(participant),
          detail: capitalised(bordersByStatus(participant)),
          onClick: () => onOpen(participant.id),
        })}
      />
    </Screen>
  );
}

/** An office's participants. */
export function RegisterScreens(): ReactElement {
  const [open, setOpen] = useState<{ id: string; borderId?: string } | 'new' | null>(null);
  const onBack = (): void => setOpen(null);
  if (open === null) return <ListScreen onOpen={(id) => setOpen({ id })} onRegister={() => setOpen('new')} />;
  if (open === 'new')
    return <RegistrationForm onBack={onBack} onDone={(id, borderId) => setOpen({ id, borderId })} />;
  return <ParticipantScreens participantId={open.id} firstBorderId={open.borderId} onBack={onBack} />;
}
