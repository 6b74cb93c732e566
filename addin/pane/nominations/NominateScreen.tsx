import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { DirectedDay } from '../../../shared/api/nominations';
import { timeLabel } from '../../../shared/calendar/market-time';
import { sumMw } from '../../../shared/units/quantities';
import { counterpartText } from '../../sheets/nominations/day-list';
import { isOpen, nominationKey, type Schedule } from '../../sheets/nominations/nomination-sheet';
import { versionSource } from '../../sheets/position/entries';
import { capitalised, mwSpan } from '../../wording';
import { MENU, useConnection, useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { afresh } from '../position/queries';
import { useServerTime } from '../use-server-time';
import { useDayChoice } from './DayChoice';
import { LoadNominationScreen } from './LoadNominationScreen';
import { NominationReview } from './NominationReview';
import { nominationDayQuery } from './queries';
import { useNominationSheet } from './use-nomination-sheet';

function ScheduleFacts({ schedule }: { readonly schedule: Schedule }): ReactElement {
  const { kind, deadline, paidMw, promisedMw, resellingMw, standing } = schedule;
  const due = isOpen(schedule, useServerTime()) ? 'Due before' : 'Closed since';
  return (
    <Section title={`${capitalised(kind)} rights`}>
      <Facts
        facts={{
          [due]: timeLabel(Date.parse(deadline)),
          Held: mwSpan(paidMw),
          'Being resold': sumMw(resellingMw) > 0 ? mwSpan(resellingMw) : undefined,
          '⚠ Only promised': sumMw(promisedMw) > 0 ? mwSpan(promisedMw) : undefined,
          Nominated: standing ? mwSpan(standing.mw) : 'Nothing',
        }}
      />
      {standing && (
        <Hint>
          Version {standing.version} · {versionSource(standing)} ·{' '}
          {timeLabel(Date.parse(standing.receivedAt), 'second')}
        </Hint>
      )}
    </Section>
  );
}

interface Props {
  /** The days that are open, the earliest first. */
  readonly upcoming: readonly DirectedDay[];
  readonly onList: () => void;
}

export function NominateScreen({ upcoming, onList }: Props): ReactElement {
  const connection = useConnection();
  const { desk, go } = useWorkspace();
  const { chosen, fields } = useDayChoice(
    [...new Set(upcoming.map(({ direction }) => direction))],
    (direction) => upcoming.find((each) => each.direction === direction)?.day ?? '',
  );
  const key = chosen && nominationKey(chosen);
  const query = afresh(nominationDayQuery(connection, chosen ?? { direction: '', day: '' }));
  const { data: state, error, isLoading } = useQuery({ ...query, enabled: chosen !== null });
  const { open, review } = useNominationSheet();
  const [named, setNamed] = useState<{ key: string | null; eic: string }>();
  const [isLoadingTable, setIsLoadingTable] = useState(false);
  const usual = state?.mayNameCounterpart
    ? state.schedules.find(({ standing }) => standing)?.standing
    : undefined;
  const counterpartEic = (named?.key === key ? named.eic : (usual ?? state)?.counterpart.eic) ?? '';
  const isForChosen = ({ variables }: { variables?: DirectedDay }): boolean =>
    variables !== undefined && nominationKey(variables) === key;
  const draft = isForChosen(review) ? review.data : undefined;
  const isOpened = open.isSuccess && isForChosen(open);

  if (isLoadingTable && state && chosen) {
    return (
      <LoadNominationScreen
        state={state}
        onClose={() => setIsLoadingTable(false)}
        onLoad={(loaded) => {
          setIsLoadingTable(false);
          open.mutate({ ...chosen, loaded });
        }}
      />
    );
  }
  if (draft?.faults.length === 0 && draft.nomination.schedules.length > 0) {
    return <NominationReview draft={draft} onClose={review.reset} />;
  }
  return (
    <Screen
      title="Nominations"
      onBack={() => go(MENU)}
      actions={
        <>
          <ErrorNotice error={review.error ?? open.error} />
          {draft?.faults.length === 0 && (
            <Notice intent="info">
              The sheet changes nothing. Type MW in its yellow cells, or 0 to withdraw.
            </Notice>
          )}
          <Action
            isSecondary={isOpened}
            isBusy={open.isPending}
            isDisabled={!state}
            onClick={() => chosen && open.mutate(chosen)}
          >
            Open the nomination sheet
          </Action>
          <Action
            isSecondary={!isOpened}
            isBusy={review.isPending}
            isDisabled={!state}
            onClick={() =>
              chosen && review.mutate({ ...chosen, counterpartEic: counterpartEic.trim().toUpperCase() })
            }
          >
            Review and send
          </Action>
        </>
      }
    >
      {fields}
      <ErrorNotice error={error} />
      {isLoading && <Spinner size="small" label="Fetching that day" />}
      <FaultList
        faults={draft?.faults ?? []}
        onSelect={(cell) => void desk.registers.show(key ?? '', cell).catch(review.reset)}
      />
      {state?.hindrances.map((hindrance) => (
        <Notice key={hindrance} intent="warning">
          {hindrance}.
        </Notice>
      ))}
      {state?.schedules.map((schedule) => (
        <ScheduleFacts key={schedule.kind} schedule={schedule} />
      ))}
      {state?.mayNameCounterpart ? (
        <TextField
          label="Counterpart's EIC code"
          hint="Your own, if you are on both sides of the border"
          value={counterpartEic}
          onChange={(eic) => setNamed({ key, eic })}
        />
      ) : (
        state && <Facts facts={{ Counterpart: counterpartText(state.counterpart) }} />
      )}
      <ButtonRow>
        <SmallButton onClick={() => chosen && open.mutate({ ...chosen, isFilled: true })}>
          Fill in all that is held
        </SmallButton>
        {state && (
          <SmallButton onClick={() => setIsLoadingTable(true)}>Load from a file or cells</SmallButton>
        )}
        <SmallButton onClick={onList}>All of a day, as a sheet</SmallButton>
      </ButtonRow>
    </Screen>
  );
}
