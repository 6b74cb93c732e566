import { useState, type ReactElement } from 'react';
import type { Admission } from '../../../shared/api/participants';
import { timeLabel } from '../../../shared/calendar/market-time';
import { CAUSE_LABELS } from '../../../shared/participants/terms';
import { asSentence, capitalised } from '../../wording';
import { useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ButtonRow, Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { BalanceGroupForm } from './BalanceGroupForm';
import type { BorderProps, BorderTask, Decision } from './border-task';
import { BalanceGroups, CoverNeeded, Papers, Partnerships } from './BorderSections';
import { DecisionForm, ExclusionForm, PaperForm } from './DecisionForms';
import { ConfirmPartnershipForm, EndPartnershipForm, PartnershipForm } from './PartnershipForms';

type Step = readonly [label: string, task: BorderTask];

const decide = (label: string, decision: Decision): Step => [label, { name: 'decision', decision }];

/** What an operator can do next: the main step, if there is one, and the others. */
function stepsFor({ status, proposedExclusion }: Admission): { main?: Step; others: Step[] } {
  const deregister = decide('Deregister', 'deregister');
  if (status === 'registered')
    return { main: decide('Admit', 'admit'), others: [decide('Reject', 'reject')] };
  if (status === 'excluded') return { main: decide('Readmit', 'readmit'), others: [deregister] };
  if (status !== 'admitted') return { others: [] };
  const exclude: Step = ['Exclude', { name: 'exclusion' }];
  if (!proposedExclusion) return { others: [exclude, deregister] };
  return proposedExclusion.isOwn
    ? { others: [decide('Withdraw the proposal', 'drop'), exclude, deregister] }
    : {
        main: decide('Approve the exclusion', 'approve'),
        others: [decide('Decline the exclusion', 'drop'), exclude, deregister],
      };
}

function Status({ admission }: { readonly admission: Admission }): ReactElement {
  const { status, since, cause, reason, proposedExclusion: proposal } = admission;
  const intent = status === 'admitted' ? 'success' : status === 'registered' ? 'info' : 'warning';
  const title = status === 'registered' ? 'Registered, not yet admitted' : capitalised(status);
  return (
    <>
      <Notice intent={intent} title={title + (cause ? ` for ${CAUSE_LABELS[cause]}` : '')}>
        Since {timeLabel(Date.parse(since))}. {reason && `The reason given: ${asSentence(reason)}`}
      </Notice>
      {proposal && (
        <Notice
          intent="warning"
          title={proposal.isOwn ? 'An exclusion awaits the other TSO' : 'An exclusion awaits your approval'}
        >
          For {CAUSE_LABELS[proposal.cause]}: {proposal.reason}
        </Notice>
      )}
    </>
  );
}

function BorderScreen({
  onTask,
  ...props
}: BorderProps & { readonly onTask: (task: BorderTask) => void }): ReactElement {
  const { participant, admission, onBack } = props;
  const isOperator = useWorkspace().session.user.role === 'operator';
  const { main, others } = isOperator ? stepsFor(admission) : { main: undefined, others: [] };
  const hasLeft = admission.status === 'rejected' || admission.status === 'deregistered';
  return (
    <Screen
      title={admission.borderId}
      subtitle={participant.name}
      onBack={onBack}
      actions={main && <Action onClick={() => onTask(main[1])}>{main[0]}</Action>}
    >
      <Status admission={admission} />
      {others.length > 0 && (
        <ButtonRow>
          {others.map(([label, task]) => (
            <SmallButton key={label} onClick={() => onTask(task)}>
              {label}
            </SmallButton>
          ))}
        </ButtonRow>
      )}
      {hasLeft ? (
        <Hint>
          {isOperator
            ? 'To register it again, go back and choose Add a border.'
            : 'The office can register the company again.'}
        </Hint>
      ) : (
        <>
          <Papers admission={admission} onTask={onTask} />
          <CoverNeeded admission={admission} />
          <BalanceGroups admission={admission} onTask={onTask} />
          <Partnerships admission={admission} onTask={onTask} />
        </>
      )}
    </Screen>
  );
}

export function BorderScreens(props: BorderProps): ReactElement {
  const [task, setTask] = useState<BorderTask | null>(null);
  const form = { ...props, onBack: () => setTask(null) };
  switch (task?.name) {
    case undefined:
      return <BorderScreen {...props} onTask={setTask} />;
    case 'decision':
      return <DecisionForm {...form} decision={task.decision} />;
    case 'exclusion':
      return <ExclusionForm {...form} />;
    case 'paper':
      return <PaperForm {...form} paper={task.paper} />;
    case 'balance-group':
      return <BalanceGroupForm {...form} />;
    case 'new-partnership':
      return <PartnershipForm {...form} />;
    case 'confirm-partnership':
      return <ConfirmPartnershipForm {...form} partnership={task.partnership} />;
    case 'end-partnership':
      return <EndPartnershipForm {...form} partnership={task.partnership} />;
  }
}
