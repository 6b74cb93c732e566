import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Participant } from '../../../shared/api/participants';
import { capitalised, counted, euros } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Fetching } from '../parts/Fetching';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { FirstAdministrator } from '../users/FirstAdministrator';
import { BorderScreens } from './BorderScreens';
import { CoverScreens } from './CoverScreens';
import { DetailsForm, RegistrationForm, RelatedForm } from './DetailsForms';
import { SmallButton } from '../parts/SmallButton';
import { openPoints } from './standing-text';

type Task =
  | { readonly name: 'details' | 'related' | 'registration' }
  | { readonly name: 'border'; readonly borderId: string }
  | { readonly name: 'cover'; readonly officeId: string };

interface OverviewProps {
  readonly participant: Participant;
  readonly onTask: (task: Task) => void;
  readonly onBack: () => void;
}

function Overview({ participant, onTask, onBack }: OverviewProps): ReactElement {
  const { role, company } = useWorkspace().session.user;
  const { name, eic, address, vatNumber, related, admissions, accounts } = participant;
  const isOwn = company.id === participant.id;
  const button = (label: string, task: Task): ReactElement | false =>
    role === 'operator' && <SmallButton onClick={() => onTask(task)}>{label}</SmallButton>;
  return (
    <Screen title={isOwn ? 'Admission and cover' : name} onBack={onBack}>
      {participant.isInsolvent && (
        <Notice intent="warning">It is on record as insolvent, which bars admission.</Notice>
      )}
      <Section title="Borders" aside={button('Add a border', { name: 'registration' })}>
        {admissions.length === 0 && (
          <Hint>Your company is not registered for any border. Ask its auction office.</Hint>
        )}
        <Rows
          label="Borders"
          items={admissions}
          row={(admission) => ({
            title: admission.borderId,
            aside: capitalised(admission.status),
            detail: capitalised(openPoints(admission).join(', ')),
            onClick: () => onTask({ name: 'border', borderId: admission.borderId }),
          })}
        />
      </Section>
      {accounts.length > 0 && (
        <Section title="Cover">
          <Rows
            label="Cover"
            items={accounts}
            row={({ office, officeId, guarantees, deposit }) => ({
              title: `With ${office}`,
              detail: `${counted(guarantees.length, 'guarantee')}, and a deposit of ${euros(deposit)}`,
              onClick: () => onTask({ name: 'cover', officeId }),
            })}
          />
        </Section>
      )}
      <Section title="Company">
        <Facts
          facts={{
            Name: isOwn ? name : undefined,
            'EIC code': eic,
            Address: address ?? undefined,
            'VAT number': vatNumber ?? undefined,
            'Related to': related.map((other) => other.name).join(', ') || undefined,
          }}
        />
        {role === 'operator' && (
          <ButtonRow>
            {button('Change details', { name: 'details' })}
            {button('Related companies', { name: 'related' })}
          </ButtonRow>
        )}
      </Section>
      {role === 'operator' && <FirstAdministrator companyId={participant.id} />}
    </Screen>
  );
}

interface Props {
  readonly participantId: string;
  readonly firstBorderId?: string;
  readonly onBack: () => void;
}

/** One participant, as its office or its own users see it. */
export function ParticipantScreens({ participantId, firstBorderId, onBack }: Props): ReactElement {
  const { call } = useConnection();
  const [task, setTask] = useState<Task | null>(
    firstBorderId ? { name: 'border', borderId: firstBorderId } : null,
  );
  const { data: participant, error } = useQuery({
    queryKey: ['participants', participantId],
    queryFn: () => call('getParticipant', { participantId }),
    // Deadlines move with the day, and no event tells of that.
    staleTime: 0,
  });
  if (!participant) return <Fetching title="Admission and cover" error={error} onBack={onBack} />;

  const props = { participant, onBack: () => setTask(null) };
  const admission =
    task?.name === 'border' && participant.admissions.find(({ borderId }) => borderId === task.borderId);
  if (admission) return <BorderScreens {...props} admission={admission} />;
  switch (task?.name) {
    case 'cover':
      return <CoverScreens {...props} officeId={task.officeId} />;
    case 'details':
      return <DetailsForm {...props} />;
    case 'related':
      return <RelatedForm {...props} />;
    case 'registration':
      return <RegistrationForm {...props} onDone={(_, borderId) => setTask({ name: 'border', borderId })} />;
    default:
      return <Overview participant={participant} onTask={setTask} onBack={onBack} />;
  }
}
