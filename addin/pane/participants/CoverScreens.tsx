import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Cover } from '../../../shared/api/cover';
import type { Participant } from '../../../shared/api/participants';
import { coverStatement } from '../../sheets/participants/layout';
import { allPages } from '../../sync/all-pages';
import { bordersQuery } from '../borders/queries';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ButtonRow } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { BookingForm } from './BookingForm';
import { BOOKING_TEXTS, bookingsFor, type Booking } from './bookings';
import { CoverFacts } from './CoverFacts';
import { SmallButton } from '../parts/SmallButton';

interface Props {
  readonly participant: Participant;
  readonly officeId: string;
  readonly onBack: () => void;
}

function StatementButton({
  participant,
  cover,
}: Pick<Props, 'participant'> & { readonly cover: Cover }): ReactElement {
  const { call, clock } = useConnection();
  const { desk } = useWorkspace();
  const sheet = useMutation({
    async mutationFn() {
      const path = { participantId: participant.id, officeId: cover.officeId };
      const pages = await allPages((query) => call('listCoverMovements', { ...path, query }));
      const movements = pages.flatMap((page) => page.movements);
      const statement = coverStatement(participant.name, cover.office, movements, clock.now());
      await desk.registers.open(`cover ${path.participantId} ${path.officeId}`, statement);
    },
  });
  return (
    <>
      <ButtonRow>
        <SmallButton onClick={() => sheet.isPending || sheet.mutate()}>
          Open the movements as a sheet
        </SmallButton>
      </ButtonRow>
      <ErrorNotice error={sheet.error} />
    </>
  );
}

export function CoverScreens({ participant, officeId, onBack }: Props): ReactElement {
  const connection = useConnection();
  const { user } = useWorkspace().session;
  const [task, setTask] = useState<Booking | 'choose' | null>(null);
  const path = { participantId: participant.id, officeId };
  const isOffice = user.company.kind === 'office';
  const { data: cover, error } = useQuery({
    queryKey: ['participants', participant.id, 'cover', officeId],
    queryFn: () => connection.call('getCover', path),
    // Wins and bids change it too, and their events are about auctions.
    staleTime: 0,
  });
  const borders = useQuery(bordersQuery(connection));
  if (!cover || !borders.data)
    return <Fetching title="Cover" error={error ?? borders.error} onBack={onBack} />;

  const subtitle = isOffice ? participant.name : `With ${cover.office}`;
  const bookings = bookingsFor(user, cover);
  const action = isOffice ? 'Book a movement' : 'Ask for cover back';
  if (task === 'choose') {
    return (
      <Screen title={action} subtitle={subtitle} onBack={() => setTask(null)}>
        <Rows
          label="Movements"
          items={bookings}
          row={({ kind, guarantee, amount }) => ({
            title: BOOKING_TEXTS[kind][0],
            detail: guarantee && `${guarantee.bank}, ${guarantee.reference}`,
            onClick: () => setTask({ kind, guarantee, amount }),
          })}
        />
      </Screen>
    );
  }
  if (task)
    return (
      <BookingForm
        path={path}
        subtitle={subtitle}
        booking={task}
        onBack={() => setTask('choose')}
        onDone={() => setTask(null)}
      />
    );
  return (
    <Screen
      title="Cover"
      subtitle={subtitle}
      onBack={onBack}
      actions={bookings.length > 0 && <Action onClick={() => setTask('choose')}>{action}</Action>}
    >
      <CoverFacts
        cover={cover}
        borders={borders.data.filter(({ id }) =>
          participant.admissions.some(({ borderId }) => borderId === id),
        )}
      />
      <StatementButton participant={participant} cover={cover} />
    </Screen>
  );
}
