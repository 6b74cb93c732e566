import { useState, type ReactElement } from 'react';
import type { IntradayRequest, IntradaySchedule } from '../../../shared/api/intraday';
import { at } from '../../../shared/at';
import { type SessionTerms, STEPS } from '../../../shared/intraday/terms';
import { tsoOf } from '../../../shared/intraday/tso';
import { amountsText } from '../../../shared/intraday/wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Facts, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useServerTime } from '../use-server-time';
import { FreeHours, Hindrances } from './DayScreen';
import type { BoardProps } from './queries';
import { ReasonScreen } from './ReasonScreen';
import { RequestRows } from './RequestRows';
import { hoursOf, RequestForm, ScheduleForm, SessionSubtitle, WithdrawalScreen } from './SessionForms';
import { nextStep, STEP_LABELS, stepTime } from './steps';

type Task =
  | { readonly to: 'request' | 'cancel' }
  | { readonly to: 'change' | 'withdraw' | 'reject'; readonly request: IntradayRequest }
  | { readonly to: 'schedule'; readonly schedule: IntradaySchedule };

type Props = BoardProps & { readonly terms: SessionTerms; readonly number: number };

function scheduleStatus({ status, mw, acceptedMw }: IntradaySchedule): string {
  if (status === 'matched') return 'Matched';
  if (status === 'missing') return '⚠ Never came';
  if (status === 'wrong') return mw?.some(Boolean) ? '⚠ Did not match' : 'Withdrawn';
  if (!mw) return '⚠ Not sent';
  return acceptedMw && acceptedMw.join() !== mw.join() ? '⚠ Differs' : 'Sent';
}

function SessionScreen({
  board,
  border,
  terms,
  number,
  onBack,
  onTask,
}: Props & { readonly onTask: (task: Task) => void }): ReactElement {
  const { role, company } = useWorkspace().session.user;
  const { day } = board;
  const session = at(day.sessions, number - 1);
  const step = nextStep(session, useServerTime());
  const requests = board.requests.filter((each) => each.session === number);
  const schedules = board.schedules.filter((each) => each.session === number);
  const offices = {
    officeId: border.office.id,
    officeArea: border.office.area,
    partnerId: border.partner?.id ?? null,
  };
  const actsFor = (area: string): boolean => role === 'operator' && tsoOf(offices, area) === company.id;
  const isRequesting = role === 'trader' && step === 'closesAt';
  const isUndecided = step !== null && STEPS.indexOf(step) <= STEPS.indexOf('acceptanceAt');

  function deedFor(request: IntradayRequest): { label: string; onClick: () => void } | undefined {
    if (isRequesting && request.status === 'received') {
      return { label: 'Change or withdraw', onClick: () => onTask({ to: 'change', request }) };
    }
    const isRejectable =
      step === 'assessmentAt'
        ? actsFor(terms.assessedBy) && request.status === 'received'
        : actsFor(terms.matchedBy) && request === requests.findLast(({ status }) => status === 'preliminary');
    return isRejectable ? { label: 'Reject', onClick: () => onTask({ to: 'reject', request }) } : undefined;
  }

  const maySend = ({ counterpart, status, mw }: IntradaySchedule): boolean =>
    (role === 'trader' ? counterpart.id === company.id : actsFor(terms.matchedBy)) &&
    (step === 'matchingAt' ||
      (step === 'repeatedMatchingAt' && status === 'wrong' && mw?.some(Boolean) === true));
  const awaited = schedules.find(
    (each) => role === 'trader' && maySend(each) && (!each.mw || each.status === 'wrong'),
  );

  function mainAction(): ReactElement | undefined {
    if (awaited) {
      const label = awaited.mw ? 'Withdraw the wrong schedule' : 'Enter the schedule';
      return <Action onClick={() => onTask({ to: 'schedule', schedule: awaited })}>{label}</Action>;
    }
    if (isRequesting) {
      const isBarred = day.barred !== null || day.suspensions.length > 0;
      return (
        <Action isDisabled={isBarred} onClick={() => onTask({ to: 'request' })}>
          Make a request
        </Action>
      );
    }
    if (role !== 'operator' || !isUndecided) return undefined;
    return (
      <Action isSecondary onClick={() => onTask({ to: 'cancel' })}>
        Cancel the session
      </Action>
    );
  }

  const times = STEPS.flatMap((each) =>
    session[each] ? [[STEP_LABELS[each], stepTime(session[each], day.day)] as const] : [],
  );
  return (
    <Screen
      title={`Session ${number}, ${session.label}`}
      subtitle={<SessionSubtitle day={day} session={session} />}
      onBack={onBack}
      actions={mainAction()}
    >
      {session.reason && <Notice intent="warning">{session.reason}</Notice>}
      {isUndecided && <Hindrances board={board} />}
      {isUndecided && (
        <Section title="Free capacity">
          <FreeHours hours={hoursOf({ day, session })} />
        </Section>
      )}
      {schedules.length > 0 && (
        <Section title="Schedules">
          <Rows
            label="Schedules"
            items={schedules}
            row={(schedule) => ({
              title: schedule.company.name,
              aside: scheduleStatus(schedule),
              detail: (
                <>
                  {schedule.acceptedMw && `Accepted: ${amountsText(schedule.acceptedMw)}. `}
                  {schedule.mw ? `Scheduled: ${amountsText(schedule.mw)}. ` : ''}
                  Counterpart: {schedule.counterpart.name}
                  {maySend(schedule) && (
                    <strong> · {schedule.status === 'wrong' ? 'Withdraw' : 'Enter'} ›</strong>
                  )}
                </>
              ),
              onClick: maySend(schedule) ? () => onTask({ to: 'schedule', schedule }) : undefined,
            })}
          />
        </Section>
      )}
      <RequestRows requests={requests} deedFor={deedFor} />
      {session.status === 'scheduled' && (
        <Section title="Steps">
          <Facts facts={Object.fromEntries(times)} />
        </Section>
      )}
    </Screen>
  );
}

export function SessionScreens(props: Props): ReactElement {
  const { call } = useConnection();
  const [task, setTask] = useState<Task | null>(null);
  const { day } = props.board;
  const { leastMw } = props.terms;
  const session = at(day.sessions, props.number - 1);
  const onBack = (): void => setTask(null);
  const form = { day, session, onBack };
  if (!task) return <SessionScreen {...props} onTask={setTask} />;
  switch (task.to) {
    case 'request':
      return <RequestForm {...form} leastMw={leastMw} />;
    case 'change':
      return (
        <RequestForm
          {...form}
          leastMw={leastMw}
          changed={task.request}
          onWithdraw={() => setTask({ ...task, to: 'withdraw' })}
        />
      );
    case 'withdraw':
      return <WithdrawalScreen {...form} request={task.request} />;
    case 'schedule':
      return <ScheduleForm {...form} schedule={task.schedule} />;
    case 'reject':
      return (
        <ReasonScreen
          title="Reject the request?"
          subtitle={<SessionSubtitle day={day} session={session} />}
          action="Reject it"
          send={(body) => call('rejectIntradayRequest', { requestId: task.request.id, body })}
          onBack={onBack}
        >
          {task.request.company.name} gets none of its {amountsText(task.request.mw)}. This cannot be undone.
        </ReasonScreen>
      );
    case 'cancel':
      return (
        <ReasonScreen
          title={`Cancel session ${session.number}?`}
          subtitle={<SessionSubtitle day={day} session={session} />}
          action="Cancel the session"
          send={(body) => call('cancelIntradaySession', { sessionId: session.id, body })}
          onBack={onBack}
        >
          All requests for {session.label} fall, in both directions, and no more are taken. This cannot be
          undone.
        </ReasonScreen>
      );
  }
}
