import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Cover } from '../../../shared/api/cover';
import type { Participant } from '../../../shared/api/participants';
import { marketDay } from '../../../shared/calendar/market-time';
import { dateLabel } from '../../../shared/calendar/wording';
import { ratingLabel } from '../../../shared/participants/ratings';
import { coverStatement } from '../../sheets/participants/layout';
import { allPages } from '../../sync/all-pages';
import { euros } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { BookingForm } from './BookingForm';
import { BOOKING_TEXTS, bookingsFor, type Booking } from './bookings';
import { SmallButton } from '../parts/SmallButton';

function CoverFacts({ cover }: { readonly cover: Cover }): ReactElement {
  const { deposit, repayment, unsettled, bidding, credit, vatPercent, guarantees } = cover;
  const today = marketDay(useConnection().clock.now()).toString();
  return (
    <>
      {repayment && (
        <Notice intent="info" title={`${euros(repayment.amount)} is asked back`}>
          {repayment.dueOn && `It is due by ${dateLabel(repayment.dueOn)}.`}
        </Notice>
      )}
      <Facts
        facts={{
          Deposit: euros(deposit),
          'Wins not yet settled': credit && unsettled === '0.00' ? undefined : euros(unsettled),
          'Owed in all': credit && euros(credit.owed),
          'Credit limit': credit && euros(credit.limit),
          'Used by your bids': bidding ? euros(bidding.inUse) : undefined,
          'Free for new bids': bidding ? euros(bidding.free) : undefined,
          'VAT rate': vatPercent === null ? 'Not set' : `${vatPercent}%`,
        }}
      />
      {bidding && <Hint>Cover that was booked today may count only for auctions from tomorrow.</Hint>}
      <Section title="Guarantees">
        {guarantees.length === 0 && <Hint>None is lodged.</Hint>}
        <Rows
          label="Guarantees"
          items={guarantees}
          row={({ bank, amount, reference, rating, expiresOn, releaseRequestedAt }) => ({
            title: bank,
            aside: euros(amount),
            detail: (
              <>
                {reference} · {ratingLabel(rating)} ·{' '}
                {expiresOn < today ? <strong>expired on</strong> : 'valid until'} {dateLabel(expiresOn)}
                {releaseRequestedAt && <strong> · release requested</strong>}
              </>
            ),
          })}
        />
      </Section>
    </>
  );
}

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
  const { call } = useConnection();
  const { user } = useWorkspace().session;
  const [task, setTask] = useState<Booking | 'choose' | null>(null);
  const path = { participantId: participant.id, officeId };
  const isOffice = user.company.kind === 'office';
  const { data: cover, error } = useQuery({
    queryKey: ['participants', participant.id, 'cover', officeId],
    queryFn: () => call('getCover', path),
    // Wins and bids change it too, and their events are about auctions.
    staleTime: 0,
  });
  if (!cover) return <Fetching title="Cover" error={error} onBack={onBack} />;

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
      <CoverFacts cover={cover} />
      <StatementButton participant={participant} cover={cover} />
    </Screen>
  );
}
