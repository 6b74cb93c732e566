import type { ReactElement } from 'react';
import type { Admission } from '../../../shared/api/participants';
import { marketDay } from '../../../shared/calendar/market-time';
import { CAUSE_LABELS, EXCLUSION_CAUSES, type ExclusionCause } from '../../../shared/participants/terms';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { capitalised } from '../../wording';
import { useConnection } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { LongTextField } from '../parts/LongTextField';
import { frameOf, pathOf, type BorderProps, type Decision } from './border-task';
import { readDay } from '../parts/read-field';
import { useChange } from './queries';

const LEFT_OUT = 'Any bids that it has in auctions that are not yet closed are left out.';
const REASON_HINT = 'The company is told it';

const DECISIONS = {
  admit: [
    'admitParticipant',
    'Admit this company',
    'It may then bid in each auction for which it has the papers and the cover.',
  ],
  reject: ['rejectParticipant', 'Reject this registration', 'It may register again.'],
  readmit: [
    'readmitParticipant',
    'Readmit this company',
    'It must have paid all that it owes, your own invoices included.',
  ],
  deregister: [
    'deregisterParticipant',
    'Deregister this company',
    `It must have no rights and no debts. Check your own invoices first. ${LEFT_OUT} To come back, it registers again with new papers.`,
  ],
  approve: ['approveExclusion', 'Approve and exclude', `The exclusion takes effect at once. ${LEFT_OUT}`],
  drop: ['dropExclusion', 'Drop the exclusion', 'The company stays admitted, and is not told.'],
} as const satisfies Record<Decision, readonly [route: string, action: string, consequence: string]>;

export function DecisionForm({
  decision,
  ...props
}: BorderProps & { readonly decision: Decision }): ReactElement {
  const { call } = useConnection();
  const [route, action, consequence] = DECISIONS[decision];
  const form = useChange(
    { reason: '' },
    (body) =>
      route === 'rejectParticipant' ? call(route, { ...pathOf(props), body }) : call(route, pathOf(props)),
    props.onBack,
  );
  return (
    <FormScreen title={`${action}?`} {...frameOf(props)} form={form} action={action}>
      {decision === 'reject' && <LongTextField label="Reason" hint={REASON_HINT} {...form.field('reason')} />}
      <div>{consequence}</div>
    </FormScreen>
  );
}

export function ExclusionForm(props: BorderProps): ReactElement {
  const { call } = useConnection();
  const { rulebook, hasSecondTso } = props.admission;
  const form = useChange(
    { cause: 'default' as ExclusionCause, reason: '', writtenApproval: '' },
    ({ writtenApproval, ...body }) =>
      call('excludeParticipant', {
        ...pathOf(props),
        body: { ...body, writtenApproval: writtenApproval.trim() || undefined },
      }),
    props.onBack,
  );
  const needsApproval = readRulebook(rulebook).participation.causesForBothTsos.includes(form.values.cause);
  const isProposal = needsApproval && hasSecondTso;
  return (
    <FormScreen
      title="Exclude this company?"
      {...frameOf(props)}
      form={form}
      action={isProposal ? 'Ask the other TSO to approve' : 'Exclude at once'}
    >
      <ChoiceField
        label="Cause"
        choices={EXCLUSION_CAUSES}
        describe={(cause) => capitalised(CAUSE_LABELS[cause])}
        {...form.field('cause')}
      />
      <LongTextField label="Reason" hint={REASON_HINT} {...form.field('reason')} />
      {needsApproval && !hasSecondTso && (
        <TextField
          label="The other TSO's written approval"
          hint="Its date and reference"
          {...form.field('writtenApproval')}
        />
      )}
      <Hint>{LEFT_OUT}</Hint>
    </FormScreen>
  );
}

export function PaperForm({
  paper,
  ...props
}: BorderProps & { readonly paper: Admission['papers'][number] }): ReactElement {
  const { call, clock } = useConnection();
  const path = { ...pathOf(props), paperId: paper.kind };
  const { papers } = readRulebook(props.admission.rulebook).participation;
  const days = papers.find(({ kind }) => kind === paper.kind)?.workingDaysAhead;
  const form = useChange(
    () => ({
      receivedOn: paper.receivedOn ?? marketDay(clock.now()).toString(),
      isDeadlineWaived: paper.isDeadlineWaived,
      isStruckOff: false,
    }),
    ({ receivedOn, isDeadlineWaived, isStruckOff }) =>
      isStruckOff
        ? call('removePaper', path)
        : call('recordPaper', {
            ...path,
            body: { receivedOn: readDay(receivedOn, 'receivedOn'), isDeadlineWaived },
          }),
    props.onBack,
  );
  return (
    <FormScreen
      title={paper.title}
      {...frameOf(props)}
      form={form}
      action={form.values.isStruckOff ? 'Strike the paper off' : 'Record the paper'}
    >
      <TextField label="Received on" {...form.field('receivedOn')} />
      {days !== undefined && (
        <CheckField
          label="Waive its deadline"
          hint={`Otherwise it counts only for auctions at least ${days} working days after it came`}
          {...form.field('isDeadlineWaived')}
        />
      )}
      {paper.receivedOn && (
        <CheckField label="It has lapsed, or was recorded by mistake" {...form.field('isStruckOff')} />
      )}
    </FormScreen>
  );
}
