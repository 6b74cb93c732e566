import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Temporal } from 'temporal-polyfill';
import type { Border } from '../../../shared/api/borders';
import { readDelivery } from '../../../shared/calendar/delivery';
import { dayLabel, marketDay, timeLabel } from '../../../shared/calendar/market-time';
import { dayListRegister } from '../../sheets/nominations/day-list';
import { capitalised, counted } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Section } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice, Notice } from '../parts/Notice';
import { SmallButton } from '../parts/SmallButton';
import { useForm } from '../parts/use-form';
import { afresh, nominationsQuery } from '../position/queries';
import { deadlinesQuery } from './queries';

interface DeadlineProps {
  readonly borderId: string;
  readonly time: string;
  readonly onBack: () => void;
}

function DeadlineScreen({ borderId, time, onBack }: DeadlineProps): ReactElement {
  const { call } = useConnection();
  const form = useForm({ time }, (body) => call('setNominationDeadline', { borderId, body }), onBack);
  return (
    <FormScreen
      title={`Deadline on ${borderId}`}
      form={form}
      action="Set it and tell the participants"
      onBack={onBack}
    >
      <TextField
        label="Time on the day before delivery"
        placeholder="08:00"
        hint="Central European"
        {...form.field('time')}
      />
      <Hint>It holds from the first day for which neither the old nor the new deadline has passed.</Hint>
    </FormScreen>
  );
}

function Deadlines({
  borderId,
  onSet,
}: {
  readonly borderId: string;
  readonly onSet: (time: string) => void;
}): ReactElement {
  const { session } = useWorkspace();
  const { data, error } = useQuery(afresh(deadlinesQuery(useConnection(), borderId)));
  const maySet = data?.isSetByOperator && session.user.role === 'operator';
  return (
    <Section
      title={`Deadlines on ${borderId}`}
      aside={maySet && <SmallButton onClick={() => onSet(data.setTime ?? '')}>Set the deadline</SmallButton>}
    >
      <ErrorNotice error={error} />
      {data?.next.map(({ kind, day, deadline }) => (
        <Hint key={kind}>
          {capitalised(kind)} rights for {dayLabel(Temporal.PlainDate.from(day))}: before{' '}
          {timeLabel(Date.parse(deadline))}.
        </Hint>
      ))}
      {data?.isSetByOperator && !data.setTime && (
        <Hint>⚠ No deadline is set, so a day is open until it begins.</Hint>
      )}
    </Section>
  );
}

interface Props {
  /** Those whose deadlines to show. */
  readonly borders: readonly Border[];
  readonly onBack: () => void;
}

/** Opens all the nominations of a day that the user may read. */
export function DayListScreen({ borders, onBack }: Props): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const [setting, setSetting] = useState<Omit<DeadlineProps, 'onBack'>>();
  const form = useForm(
    () => ({
      delivery: marketDay(connection.clock.now()).add({ days: 1 }).toString(),
      hasAllVersions: false,
    }),
    async ({ delivery, hasAllVersions }) => {
      const day = readDelivery(delivery, 'daily').text;
      const fetchedAt = connection.clock.now();
      const versions = hasAllVersions ? 'all' : undefined;
      const nominations = await nominationsQuery(connection, { from: day, to: day, versions }).queryFn();
      if (nominations.length > 0) {
        const register = dayListRegister({ day, hasAllVersions, nominations, fetchedAt });
        await desk.registers.open(`nominations ${day} ${versions ?? 'standing'}`, register);
      }
      return nominations.length;
    },
  );
  if (setting) return <DeadlineScreen {...setting} onBack={() => setSetting(undefined)} />;
  return (
    <FormScreen title="Nominations of a day" form={form} action="Open as a sheet" onBack={onBack}>
      <TextField label="Delivery day" {...form.field('delivery')} />
      <CheckField label="With the versions that were replaced" {...form.field('hasAllVersions')} />
      {form.reply === 0 && <Notice intent="info">Nothing is nominated for that day.</Notice>}
      {!!form.reply && <Notice intent="success">The sheet has {counted(form.reply, 'row')}.</Notice>}
      {borders.map(({ id }) => (
        <Deadlines key={id} borderId={id} onSet={(time) => setSetting({ borderId: id, time })} />
      ))}
    </FormScreen>
  );
}
