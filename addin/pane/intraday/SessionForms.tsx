import type { ReactElement } from 'react';
import type {
  IntradayDay,
  IntradayRequest,
  IntradaySchedule,
  IntradaySession,
} from '../../../shared/api/intraday';
import { timeLabel } from '../../../shared/calendar/market-time';
import { amountsText } from '../../../shared/intraday/wording';
import { withThousands } from '../../../shared/units/quantities';
import { dayTitle } from '../../sheets/nominations/nomination-sheet';
import { readWholeMw } from '../../sheets/parts/read-mw';
import { useConnection } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Hint, Pair } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { SmallButton } from '../parts/SmallButton';
import type { Form } from '../parts/use-form';
import { useServerTime } from '../use-server-time';
import { progressText } from './steps';
import { useCommand, useRequester } from './use-command';

interface Props {
  readonly day: IntradayDay;
  readonly session: IntradaySession;
  readonly onBack: () => void;
}

type Hour = IntradayDay['hours'][number];
/** By the hour's label. */
type Amounts = Record<string, string>;

export function hoursOf({ day, session }: Omit<Props, 'onBack'>): Hour[] {
  return day.hours.slice(session.firstHour - 1, session.lastHour);
}

export function SessionSubtitle({ day, session }: Omit<Props, 'onBack'>): ReactElement {
  return (
    <Hint>
      {dayTitle(day)}
      <br />
      <strong role="timer">{progressText(session, useServerTime())}</strong>
    </Hint>
  );
}

const typed = (hours: readonly Hour[], mw?: readonly number[] | null): Amounts =>
  Object.fromEntries(hours.map(({ label }, index) => [label, String(mw?.[index] ?? '')]));

const read = (hours: readonly Hour[], values: Amounts, leastMw: number): number[] =>
  hours.map(({ label }) => readWholeMw(values[label] ?? '', label, leastMw));

function AmountFields({
  hours,
  form,
  hint,
}: {
  readonly hours: readonly Hour[];
  readonly form: Form<Amounts, unknown>;
  readonly hint: (hour: Hour, index: number) => string | undefined;
}): ReactElement {
  return (
    <Pair>
      {hours.map((hour, index) => (
        <TextField
          key={hour.hour}
          label={`MW, ${hour.label}`}
          inputMode="numeric"
          hint={hint(hour, index)}
          {...form.field(hour.label)}
        />
      ))}
    </Pair>
  );
}

export function RequestForm({
  leastMw,
  changed,
  onWithdraw,
  ...props
}: Props & {
  readonly leastMw: number;
  readonly changed?: IntradayRequest;
  readonly onWithdraw?: () => void;
}): ReactElement {
  const { day, session, onBack } = props;
  const hours = hoursOf(props);
  const request = useRequester();
  const form = useCommand(
    typed(hours, changed?.mw),
    (values) =>
      request({
        direction: day.direction,
        day: day.day,
        session: session.number,
        mw: read(hours, values, leastMw),
        replacesId: changed?.id,
      }),
    onBack,
  );
  return (
    <FormScreen
      title={changed ? 'Change the request' : `Request for session ${session.number}`}
      subtitle={<SessionSubtitle {...props} />}
      form={form}
      action={changed ? 'Change it, and lose its place' : 'Send the request'}
      onBack={onBack}
    >
      <AmountFields
        hours={hours}
        form={form}
        hint={({ freeMw }) => `${withThousands(freeMw ?? 0)} MW free`}
      />
      <Hint>
        Requests are served in order of receipt, each whole or not at all. Yours can be changed or withdrawn
        until {timeLabel(Date.parse(session.closesAt))}.
      </Hint>
      {onWithdraw && (
        <ButtonRow>
          <SmallButton onClick={onWithdraw}>Withdraw the request</SmallButton>
        </ButtonRow>
      )}
    </FormScreen>
  );
}

export function WithdrawalScreen({
  request,
  ...props
}: Props & { readonly request: IntradayRequest }): ReactElement {
  const { call } = useConnection();
  const form = useCommand({}, () => call('withdrawIntradayRequest', { requestId: request.id }), props.onBack);
  return (
    <FormScreen
      title="Withdraw the request?"
      subtitle={<SessionSubtitle {...props} />}
      form={form}
      action="Withdraw it"
      onBack={props.onBack}
    >
      <Notice intent="warning">The request for {amountsText(request.mw)} loses its place for good.</Notice>
    </FormScreen>
  );
}

export function ScheduleForm({
  schedule,
  ...props
}: Props & { readonly schedule: IntradaySchedule }): ReactElement {
  const { call } = useConnection();
  const hours = hoursOf(props);
  const { id: scheduleId, company, acceptedMw, status } = schedule;
  const isWrong = status === 'wrong';
  const form = useCommand(
    typed(hours, schedule.mw ?? acceptedMw),
    (values) =>
      call('sendIntradaySchedule', {
        scheduleId,
        body: { mw: isWrong ? hours.map(() => 0) : read(hours, values, 0) },
      }),
    props.onBack,
  );
  return (
    <FormScreen
      title={`Schedule for ${company.name}`}
      subtitle={<SessionSubtitle {...props} />}
      form={form}
      action={isWrong ? 'Withdraw the schedule' : 'Send the schedule'}
      onBack={props.onBack}
    >
      {isWrong ? (
        <Notice intent="warning">
          It did not match. If it still stands at the repeated matching, the session is cancelled for
          everyone.
        </Notice>
      ) : (
        <>
          <AmountFields
            hours={hours}
            form={form}
            hint={(_, index) =>
              acceptedMw ? `${withThousands(acceptedMw[index] ?? 0)} MW accepted` : undefined
            }
          />
          <Hint>
            {acceptedMw
              ? 'It must give what was accepted in each hour'
              : `Ask ${company.name} what was accepted in each hour. The schedule must give just that`}
            , or the requests are refused. It can be sent again until it is due.
          </Hint>
        </>
      )}
    </FormScreen>
  );
}
