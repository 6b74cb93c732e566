import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { InputError } from '../../../shared/input-error';
import { profileText } from '../../../shared/intraday/wording';
import { sumMw, withThousands } from '../../../shared/units/quantities';
import { hoursKey, hoursRegister, isOpen, readWanted, WANTED_COLUMN } from '../../sheets/intraday/hours';
import { HOUR_HEADER } from '../../sheets/nominations/hourly-sheet';
import { dayTitle } from '../../sheets/nominations/nomination-sheet';
import { readWholeMw } from '../../sheets/parts/read-mw';
import { useConnection, useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { SmallButton } from '../parts/SmallButton';
import { useForm } from '../parts/use-form';
import { boardQuery, type BoardProps } from './queries';
import { useCommand, useRequester } from './use-command';
import { useSheets } from './use-sheets';

interface Wanted {
  readonly mw: number[];
  readonly isFromSheet: boolean;
}

function ConfirmScreen({
  board,
  wanted: { mw, isFromSheet },
  onBack,
  onDone,
}: Pick<BoardProps, 'board' | 'onBack'> & {
  readonly wanted: Wanted;
  readonly onDone: () => void;
}): ReactElement {
  const connection = useConnection();
  const { registers } = useWorkspace().desk;
  const request = useRequester();
  const query = { direction: board.day.direction, day: board.day.day };

  // Left in their cells, the MW would invite the same request again.
  async function emptySheet(): Promise<void> {
    const { day, requests } = await boardQuery(connection, query).queryFn();
    await registers.fill(hoursKey(day), { ...hoursRegister(day, requests), keepsInputs: false });
  }

  const form = useCommand(
    {},
    async () => {
      await request({ ...query, mw });
      if (!isFromSheet) return;
      await emptySheet().catch((cause: unknown) => {
        throw new Error('The request is accepted, but its sheet could not be emptied. Do that by hand.', {
          cause,
        });
      });
    },
    onDone,
  );
  return (
    <FormScreen
      title="Send this request?"
      subtitle={<Hint>{dayTitle(query)}</Hint>}
      form={form}
      action="Send the request"
      onBack={onBack}
    >
      <strong>{profileText(1, mw)}</strong>
      <Facts facts={{ Energy: `${withThousands(sumMw(mw))} MWh`, Price: 'Free of charge' }} />
      {isFromSheet && <Hint>This includes any rows that a filter hides.</Hint>}
      <Notice intent="warning">
        It is answered at once, whole or not at all. What is accepted counts as nominated, and cannot be given
        back.
      </Notice>
    </FormScreen>
  );
}

/** A request where each is answered at once: the same MW in some hours, or any MW from the sheet. */
export function HourlyRequestScreens({ board, onBack }: BoardProps): ReactElement {
  const { call, clock } = useConnection();
  const { registers } = useWorkspace().desk;
  const { day } = board;
  const [open] = useState(() => day.hours.filter((hour) => isOpen(hour, clock.now())));
  const [wanted, setWanted] = useState<Wanted | null>(null);
  const choices = open.map(({ hour }) => String(hour));
  const form = useForm(
    { first: choices[0] ?? '', last: choices[0] ?? '', mw: '' },
    ({ first, last, mw }) => {
      const [from, to, amount] = [Number(first), Number(last), readWholeMw(mw, 'mw', 1)];
      if (to < from) throw new InputError('last', 'It is before the first hour. Choose a later one');
      return Promise.resolve(day.hours.map(({ hour }) => (hour >= from && hour <= to ? amount : 0)));
    },
    (mw) => setWanted({ mw, isFromSheet: false }),
  );
  const sheets = useSheets();
  const reading = useMutation({
    mutationFn: async () => {
      const table = await registers.readTable(hoursKey(day), HOUR_HEADER);
      const fresh = await call('getIntradayDay', { query: { direction: day.direction, day: day.day } });
      const { mw, faults } = readWanted(table, fresh);
      await registers.markFaults(
        table,
        [WANTED_COLUMN],
        faults.map(({ cell }) => cell),
      );
      if (faults.length > 0) return faults;
      if (sumMw(mw) === 0) throw new Error('The sheet asks for nothing. Fill in its yellow cells.');
      setWanted({ mw, isFromSheet: true });
      return [];
    },
  });
  if (wanted)
    return <ConfirmScreen board={board} wanted={wanted} onBack={() => setWanted(null)} onDone={onBack} />;

  const describe = (hour: string): string => `${day.hours[Number(hour) - 1]?.label ?? ''} (${hour})`;
  const free = day.hours
    .slice(Number(form.values.first) - 1, Number(form.values.last))
    .map(({ freeMw }) => freeMw ?? 0);
  return (
    <FormScreen
      title="Request capacity"
      subtitle={<Hint>{dayTitle(day)}</Hint>}
      form={form}
      action="Review"
      onBack={onBack}
    >
      <ChoiceField
        label="First hour"
        choices={choices}
        describe={describe}
        {...form.field('first')}
        onChange={(first) =>
          form.change({ first, last: String(Math.max(Number(first), Number(form.values.last))) })
        }
      />
      <ChoiceField label="Last hour" choices={choices} describe={describe} {...form.field('last')} />
      <TextField
        label="MW in each hour"
        inputMode="numeric"
        hint={free.length > 0 ? `Up to ${withThousands(Math.min(...free))} MW are free.` : undefined}
        {...form.field('mw')}
      />
      <Section title="Or different MW by hour">
        <ButtonRow>
          <SmallButton onClick={() => sheets.mutate({ sheet: 'hours', day })}>Open the sheet</SmallButton>
          <SmallButton onClick={() => reading.mutate()}>Review the sheet</SmallButton>
        </ButtonRow>
        <ErrorNotice error={sheets.error ?? reading.error} />
      </Section>
      <FaultList faults={reading.data ?? []} onSelect={(cell) => void registers.show(hoursKey(day), cell)} />
    </FormScreen>
  );
}
