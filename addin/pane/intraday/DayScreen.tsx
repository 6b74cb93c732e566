import type { ReactElement, ReactNode } from 'react';
import type { IntradayDay } from '../../../shared/api/intraday';
import { isLate } from '../../../shared/auction/bid-rules';
import { withThousands } from '../../../shared/units/quantities';
import { counted, mwSpan } from '../../../shared/wording';
import { isOpen } from '../../sheets/intraday/hours';
import { dayTitle } from '../../sheets/nominations/nomination-sheet';
import { MENU, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { useServerTime } from '../use-server-time';
import type { Board } from './queries';
import { RequestRows } from './RequestRows';
import { progressText, timeLeft } from './steps';
import { useSheets } from './use-sheets';

export type View = 'request' | 'suspension' | 'standings' | { readonly session: number };

interface Props {
  readonly board: Board;
  readonly onView: (view: View) => void;
}

export function Hindrances({ board: { day, standings } }: Pick<Props, 'board'>): ReactElement {
  const { user } = useWorkspace().session;
  const own = standings.find(({ company }) => company.id === user.company.id);
  return (
    <>
      {day.suspensions.map(({ office, reason }) => (
        <Notice key={office.id} intent="warning" title={`Suspended by ${office.name}`}>
          {reason} No request is taken until intraday is resumed.
        </Notice>
      ))}
      {day.barred && <Notice intent="warning">{day.barred}</Notice>}
      {own && !own.excludedAt && (
        <Notice intent="info">
          Your schedule was missing or wrong in {counted(own.faults, 'session')}.
          {own.warnedAt && ' A TSO has warned you, and may exclude you from intraday.'}
        </Notice>
      )}
      {day.hours[0]?.freeMw === null && (
        <Notice intent="info">
          The TSO has entered no capacity for this day, so nothing can be requested.
          {user.role === 'operator' && ' Enter it under Capacity and daily offer.'}
        </Notice>
      )}
    </>
  );
}

function Sessions({ board: { day, requests, schedules }, onView }: Props): ReactElement {
  const now = useServerTime();
  return (
    <Rows
      label="Sessions"
      items={day.sessions}
      row={(session) => {
        const { number, label, firstHour, lastHour, status, acceptanceAt } = session;
        const free = day.hours.slice(firstHour - 1, lastHour).flatMap(({ freeMw }) => freeMw ?? []);
        const isOffered = status === 'scheduled' && free.length > 0 && !isLate(now, Date.parse(acceptanceAt));
        const count = requests.filter((it) => it.session === number && it.status !== 'replaced').length;
        const lacksSchedule = schedules.some((it) => it.session === number && it.status === 'due' && !it.mw);
        return {
          title: `Session ${number}`,
          aside: isOffered && `${mwSpan(free)} free`,
          detail: [
            label,
            progressText(session, now),
            count > 0 && counted(count, 'request'),
            lacksSchedule && '⚠ Schedule not sent',
          ]
            .filter(Boolean)
            .join(' · '),
          onClick: () => onView({ session: number }),
        };
      }}
    />
  );
}

/** Neighbouring hours with the same figure share a line. */
export function FreeHours({ hours }: { readonly hours: IntradayDay['hours'] }): ReactElement {
  const firsts = hours.filter(({ freeMw }, index) => freeMw !== hours[index - 1]?.freeMw);
  const lines = firsts.map((first, index) => {
    const next = firsts[index + 1];
    const last = hours.findLast(({ hour }) => !next || hour < next.hour) ?? first;
    const label =
      last === first
        ? `Hour ${first.hour}, ${first.label}`
        : `Hours ${first.hour} to ${last.hour}, ${first.label.slice(0, 5)}${last.label.slice(5)}`;
    return [label, first.freeMw === null ? 'Not entered' : `${withThousands(first.freeMw)} MW`] as const;
  });
  return <Facts facts={Object.fromEntries(lines)} />;
}

function Hours({ day }: { readonly day: IntradayDay }): ReactElement | null {
  const now = useServerTime();
  const coming = day.hours.filter(({ closesAt }) => !isLate(now, Date.parse(closesAt)));
  const [next] = coming;
  if (!next) return <Hint>Requests for this day have closed. Choose a later day.</Hint>;
  if (day.procedure === 'sessions') return null;
  return (
    <Section title="Free capacity">
      <span role="timer">
        {isOpen(next, now)
          ? `Requests for hour ${next.hour} close in ${timeLeft(next.closesAt, now)}`
          : `Requests open in ${timeLeft(next.opensAt, now)}`}
      </span>
      <FreeHours hours={coming} />
    </Section>
  );
}

function RequestAction({ board: { day }, onView }: Props): ReactElement {
  const now = useServerTime();
  const session = day.sessions.find((each) => each.status === 'scheduled' && isOpen(each, now));
  if (session)
    return <Action onClick={() => onView({ session: session.number })}>Go to the open session</Action>;
  const isPossible =
    day.procedure === 'continuous' && !day.barred && day.hours.some((hour) => isOpen(hour, now));
  return (
    <Action isDisabled={!isPossible} onClick={() => onView('request')}>
      Request capacity
    </Action>
  );
}

export function DayScreen({
  board,
  error,
  onView,
  children,
}: Omit<Props, 'board'> & {
  readonly board: Board | undefined;
  readonly error: Error | null;
  /** The choice of direction and day. */
  readonly children: ReactNode;
}): ReactElement {
  const { session, go } = useWorkspace();
  const { role, company } = session.user;
  const sheets = useSheets();
  const hasSessions = board?.day.procedure === 'sessions';
  const hasSuspended = board?.day.suspensions.some(({ office }) => office.id === company.id);
  return (
    <Screen
      title="Intraday"
      subtitle={<Hint>{board ? dayTitle(board.day) : 'First come, first served'}</Hint>}
      onBack={() => go(MENU)}
      actions={board && role === 'trader' && <RequestAction board={board} onView={onView} />}
    >
      {children}
      <ErrorNotice error={error} />
      {board && (
        <>
          <Hindrances board={board} />
          <Hours day={board.day} />
          {hasSessions ? (
            <Sessions board={board} onView={onView} />
          ) : (
            <RequestRows requests={board.requests} />
          )}
          <ErrorNotice error={sheets.error} />
          <ButtonRow>
            <SmallButton onClick={() => sheets.mutate({ sheet: 'hours', day: board.day })}>
              Hours as a sheet
            </SmallButton>
            <SmallButton onClick={() => sheets.mutate({ sheet: 'requests', day: board.day })}>
              Requests as a sheet
            </SmallButton>
            {hasSessions && company.kind === 'office' && (
              <SmallButton onClick={() => onView('standings')}>Faults and exclusions</SmallButton>
            )}
            {hasSessions && role === 'operator' && (
              <SmallButton onClick={() => onView('suspension')}>
                {hasSuspended ? 'Resume intraday' : 'Suspend intraday'}
              </SmallButton>
            )}
          </ButtonRow>
        </>
      )}
    </Screen>
  );
}
