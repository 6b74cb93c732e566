import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ApiDefault, Extent } from '../../../shared/api/arrears';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { LongTextField } from '../parts/LongTextField';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { ConsequenceList } from './ConsequenceList';

interface Props {
  readonly proposal: ApiDefault;
  readonly onClose: () => void;
  readonly onDecided: () => Promise<unknown>;
}

function DismissScreen({ proposal, onClose, onDecided }: Props): ReactElement {
  const { call } = useConnection();
  const form = useForm(
    { reason: '' },
    (body) => call('dismissDefault', { defaultId: proposal.id, body }),
    onDecided,
  );
  return (
    <FormScreen
      title="Dismiss the default"
      subtitle={<Hint>{proposal.company.name}</Hint>}
      form={form}
      action="Dismiss it"
      onBack={onClose}
    >
      <LongTextField label="Reason" hint="The company reads it" {...form.field('reason')} />
      <Hint>What is owed stays owed, and any interest runs on. This default is not proposed again.</Hint>
    </FormScreen>
  );
}

export function ProposalScreen({ proposal, onClose, onDecided }: Props): ReactElement {
  const { call } = useConnection();
  const { id: defaultId, company, grounds } = proposal;
  const [extent, setExtent] = useState<Extent>('full');
  const [isDismissing, setIsDismissing] = useState(false);
  // No event refreshes it, so what is confirmed is what the user has read.
  const preview = useQuery({
    queryKey: ['default preview', defaultId, extent],
    queryFn: () => call('previewDefault', { defaultId, query: { extent } }),
    gcTime: 0,
    staleTime: Infinity,
  });
  const confirm = useMutation({
    mutationFn: (fingerprint: string) => call('confirmDefault', { defaultId, body: { extent, fingerprint } }),
    onSuccess: onDecided,
    onError: () => preview.refetch(),
  });
  if (isDismissing)
    return <DismissScreen proposal={proposal} onClose={() => setIsDismissing(false)} onDecided={onDecided} />;
  const { data } = preview;
  const isCovered = data && data.draws.length > 0 && data.stillOwed === '0.00';
  return (
    <Screen
      title="Proposed default"
      subtitle={<Hint>{company.name}</Hint>}
      onBack={onClose}
      actions={
        <>
          <ErrorNotice error={preview.error ?? confirm.error} />
          <Action
            isBusy={confirm.isPending}
            isDisabled={!data}
            onClick={() => data && confirm.mutate(data.fingerprint)}
          >
            {extent === 'full' ? 'Confirm the default, for good' : 'Draw the guarantee, for good'}
          </Action>
          <Action isSecondary onClick={() => setIsDismissing(true)}>
            Dismiss
          </Action>
        </>
      }
    >
      <Notice intent="warning">{grounds}</Notice>
      {preview.isPending && <Spinner size="small" label="Working out what would happen" />}
      {data && <Hint>Nothing has happened yet. This is what confirming it would do.</Hint>}
      {data && <ConsequenceList consequences={data} />}
      {(isCovered === true || extent === 'guarantee-only') && (
        <CheckField
          label="Only draw the guarantee"
          hint="It pays the whole debt"
          value={extent === 'guarantee-only'}
          onChange={(isOnly) => setExtent(isOnly ? 'guarantee-only' : 'full')}
        />
      )}
    </Screen>
  );
}
