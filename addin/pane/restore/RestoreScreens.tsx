import { Button, Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { timeLabel } from '../../../shared/calendar/market-time';
import { numberRange } from '../../../shared/settlement/numbering';
import { MENU, useConnection, useWorkspace } from '../context';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { restoreQuery } from './queries';
import { ResumeBillingScreens } from './ResumeBillingScreens';

const when = (instant: string): string => timeLabel(Date.parse(instant), 'second');

interface PartProps {
  readonly title: string;
  readonly resumedAt: string | null;
  readonly onResume: () => void;
  /** What the hold means, and what to do before ending it. */
  readonly children: string;
}

function Part({ title, resumedAt, onResume, children }: PartProps): ReactElement {
  const isOperator = useWorkspace().session.user.role === 'operator';
  return (
    <Section title={title}>
      {resumedAt ? (
        <Notice intent="success">Resumed on {when(resumedAt)}.</Notice>
      ) : (
        <Notice intent="warning" title={isOperator ? 'Held' : 'Held until an operator resumes'}>
          {children}
        </Notice>
      )}
      {!resumedAt && isOperator && (
        <ButtonRow>
          <Button onClick={onResume}>Resume {title.toLowerCase()}</Button>
        </ButtonRow>
      )}
    </Section>
  );
}

export function RestoreScreens(): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const { data, error } = useQuery(restoreQuery(connection));
  const [isStating, setStating] = useState(false);
  const gates = useMutation({
    mutationFn: () => connection.call('resumeGates', {}),
    onSuccess: () => connection.refetch(['restore']),
  });
  const { restore, hold } = data ?? {};
  if (isStating && hold && !hold.billingResumedAt)
    return <ResumeBillingScreens series={hold.series} onClose={() => setStating(false)} />;
  return (
    <Screen title="Restore" onBack={() => go(MENU)}>
      <ErrorNotice error={error ?? gates.error} />
      {gates.isPending && <Spinner size="small" label="Resuming the gates" />}
      {data && !hold && (
        <Hint>Your office’s data has never been restored from a backup, so nothing is held.</Hint>
      )}
      {restore && hold && (
        <>
          <Facts facts={{ Backup: when(restore.backupTakenAt), Restored: when(restore.restoredAt) }} />
          <Hint>Whatever was done on the old server after the backup is lost.</Hint>
          <Part
            title="Gates"
            resumedAt={hold.gatesResumedAt}
            onResume={() => gates.isPending || gates.mutate()}
          >
            Bids are taken, but an auction that reaches its gate stays sealed. Give bidders time to submit
            again. After resuming, extend, close or cancel each auction that is held.
          </Part>
          <Part title="Billing" resumedAt={hold.billingResumedAt} onResume={() => setStating(true)}>
            No invoice, reminder or direct debit goes out. First have finance book the lost payments again,
            and find the last invoice numbers that were really issued.
          </Part>
          {hold.gaps.length > 0 && (
            <Section title="Lost invoice numbers">
              {hold.gaps.map((gap) => (
                <Hint key={gap.first}>{numberRange(gap)}</Hint>
              ))}
            </Section>
          )}
        </>
      )}
    </Screen>
  );
}
