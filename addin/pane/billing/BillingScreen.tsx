import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { counted } from '../../../shared/wording';
import { billingRegister, type ListedItem } from '../../sheets/billing/items';
import { allPages } from '../../sync/all-pages';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { ItemSummary } from './ItemSummary';

export function BillingScreen(): ReactElement {
  const { call, clock } = useConnection();
  const { session, desk, go } = useWorkspace();
  const sheet = useMutation({
    scope: { id: 'billing sheets' },
    mutationFn: ({ items, isRun }: { items: readonly ListedItem[]; isRun: boolean }) =>
      desk.registers.open(
        isRun ? 'billing run' : 'billing preview',
        billingRegister(items, { isRun, now: clock.now() }),
      ),
  });
  const run = useMutation({
    async mutationFn() {
      const { issued, stopped } = await call('runBilling', {});
      return { count: issued.length, items: [...issued, ...stopped] };
    },
    onSuccess: ({ items }) => sheet.mutate({ items, isRun: true }),
  });
  const preview = useQuery({
    queryKey: ['finance', 'billing'],
    queryFn: async () =>
      (await allPages((query) => call('previewBilling', { query }))).flatMap(({ items }) => items),
    // Each lot that a run issues would have it worked out anew.
    enabled: !run.isPending && !run.isSuccess,
    // What is due changes with the day, and no event tells of that.
    gcTime: 0,
  });

  if (run.data) {
    const { count, items } = run.data;
    return (
      <Screen
        title="Billing is done"
        onBack={() => go(MENU)}
        actions={
          <Action key="done" onClick={() => go({ screen: 'area', area: 'invoices' })}>
            Go to Invoices
          </Action>
        }
      >
        <ErrorNotice error={sheet.error} />
        <Notice intent={count > 0 ? 'success' : 'info'}>
          {count > 0
            ? `${counted(count, 'document')} issued. The participants have been told.`
            : 'Nothing was left to issue.'}
        </Notice>
        <ItemSummary title="Issued" items={items} />
      </Screen>
    );
  }
  const items = preview.data ?? [];
  const isAnyReady = items.some(({ stopped }) => !stopped);
  return (
    <Screen
      title="Billing"
      onBack={() => go(MENU)}
      actions={
        items.length > 0 && (
          <>
            <ErrorNotice error={run.error ?? sheet.error} />
            {run.isPending && <Hint>Issuing. With many participants, this can take a minute.</Hint>}
            {isAnyReady && (
              <Action isBusy={run.isPending} onClick={() => run.mutate()}>
                Issue all that is due
              </Action>
            )}
            <Action
              isSecondary={isAnyReady}
              isBusy={sheet.isPending}
              onClick={() => sheet.mutate({ items, isRun: false })}
            >
              Open the preview as a sheet
            </Action>
          </>
        )
      }
    >
      <ErrorNotice error={preview.error} />
      {preview.isPending && <Spinner size="small" label="Working out what is due" />}
      {preview.data?.length === 0 && (
        <>
          <Notice intent="success">Nothing is due to be invoiced or credited today.</Notice>
          <Hint>More falls due after long-term auctions, and after the end of each month.</Hint>
          {session.server.demo && (
            <Hint>
              In the demo, let the operator move the clock past a monthly auction’s gate, and come back.
            </Hint>
          )}
        </>
      )}
      <ItemSummary title="Ready to issue" items={items} />
      {isAnyReady && (
        <Hint>
          What is issued can never be changed. To correct an invoice, open it under Invoices and credit it.
        </Hint>
      )}
    </Screen>
  );
}
