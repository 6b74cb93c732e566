import { useState, type ReactElement } from 'react';
import type { IntradayStanding } from '../../../shared/api/intraday';
import { timeLabel } from '../../../shared/calendar/market-time';
import { type Measure, MEASURES, objectionTo } from '../../../shared/intraday/standing';
import type { SessionTerms } from '../../../shared/intraday/terms';
import { capitalised, counted } from '../../../shared/wording';
import { useConnection, useWorkspace } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import type { BoardProps } from './queries';
import { ReasonScreen } from './ReasonScreen';
import { useCommand } from './use-command';

export function SuspensionScreen({ board, border: { id: borderId }, onBack }: BoardProps): ReactElement {
  const { call } = useConnection();
  const { company } = useWorkspace().session.user;
  const [hasSuspended] = useState(board.day.suspensions.some(({ office }) => office.id === company.id));
  const resuming = useCommand({}, () => call('resumeIntraday', { borderId }), onBack);
  return hasSuspended ? (
    <FormScreen title={`Resume intraday on ${borderId}?`} form={resuming} action="Resume it" onBack={onBack}>
      <Notice intent="info">
        Requests are taken again, unless the other TSO has suspended it too. Cancelled sessions stay
        cancelled.
      </Notice>
    </FormScreen>
  ) : (
    <ReasonScreen
      title={`Suspend intraday on ${borderId}?`}
      action="Suspend it"
      send={(body) => call('suspendIntraday', { borderId, body })}
      onBack={onBack}
    >
      Sessions with requests that await final acceptance are cancelled. No request is taken until you resume
      it.
    </ReasonScreen>
  );
}

const EFFECTS: Readonly<Record<Measure, string>> = {
  warn: 'The company is told that it may be excluded from intraday.',
  exclude:
    'The company can make no intraday request on this border, and those that await acceptance are rejected.',
  readmit: 'The company may make requests again, and its faults are counted anew.',
};

const when = (instant: string | null): string | undefined =>
  instant ? timeLabel(Date.parse(instant)) : undefined;

export function StandingScreens({
  board,
  border,
  terms,
  onBack,
}: BoardProps & { readonly terms: SessionTerms }): ReactElement {
  const { call } = useConnection();
  const isOperator = useWorkspace().session.user.role === 'operator';
  const [task, setTask] = useState<{ measure: Measure; company: IntradayStanding['company'] } | null>(null);
  if (task) {
    const { measure, company } = task;
    const path = { borderId: border.id, participantId: company.id };
    return (
      <ReasonScreen
        title={`${capitalised(measure)} ${company.name}?`}
        action={`${capitalised(measure)} the company`}
        send={({ reason }) => call('takeIntradayMeasure', { ...path, body: { measure, reason } })}
        onBack={() => setTask(null)}
      >
        {EFFECTS[measure]}
      </ReasonScreen>
    );
  }
  return (
    <Screen title="Faults and exclusions" subtitle={<Hint>On {border.id}</Hint>} onBack={onBack}>
      <Hint>
        A fault is a session with a missing or wrong schedule. After {counted(terms.faultsToExclude, 'fault')}{' '}
        and a warning, either TSO may exclude the company from intraday.
      </Hint>
      {board.standings.length === 0 && <Notice intent="success">No company has a fault.</Notice>}
      {board.standings.map((standing) => {
        const { company, faults, warnedAt, excludedAt } = standing;
        return (
          <Section key={company.id} title={company.name}>
            <Facts facts={{ Faults: faults, Warned: when(warnedAt), Excluded: when(excludedAt) }} />
            <ButtonRow>
              {MEASURES.filter((measure) => isOperator && !objectionTo(measure, standing, terms)).map(
                (measure) => (
                  <SmallButton key={measure} onClick={() => setTask({ measure, company })}>
                    {capitalised(measure)}
                  </SmallButton>
                ),
              )}
            </ButtonRow>
          </Section>
        );
      })}
    </Screen>
  );
}
