import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { overdueRegister } from '../../sheets/arrears/overdue';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { type Row, Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { DefaultScreen } from './DefaultScreen';
import { AnswerScreen, DisputeScreen } from './DisputeScreens';
import { InterestScreen, OverdueScreen } from './OverdueScreens';
import { ProposalScreen } from './ProposalScreen';
import { type Arrears, arrearsQuery } from './queries';
import { defaultRow, disputeRow, dutyRow, overdueRow } from './rows';

type Task =
  | { readonly kind: 'interest' | 'dispute'; readonly id?: undefined }
  | { readonly kind: 'overdue' | 'default' | 'answer'; readonly id: string };

function List<T>({
  title,
  items,
  row,
}: {
  title: string;
  items: readonly T[];
  row: (item: T) => Row;
}): ReactElement | null {
  if (items.length === 0) return null;
  return (
    <Section title={title}>
      <Rows label={title} items={items} row={row} limit={200} />
    </Section>
  );
}

const NOTHING: Arrears = { overdue: [], defaults: [], duties: [], disputes: [] };

export function ArrearsScreens(): ReactElement {
  const connection = useConnection();
  const { session, desk, go } = useWorkspace();
  const { role, company } = session.user;
  const isOffice = company.kind === 'office';
  const keepsBooks = isOffice && role === 'finance';
  const [task, setTask] = useState<Task | null>(null);
  const lists = useQuery(arrearsQuery(connection));
  const { overdue, defaults, duties, disputes } = lists.data ?? NOTHING;
  const sheet = useMutation({
    scope: { id: 'overdue sheet' },
    async mutationFn() {
      const { data = NOTHING } = await lists.refetch({ throwOnError: true });
      const register = overdueRegister({ ...data, namesCompanies: isOffice, now: connection.clock.now() });
      await desk.workbook.show(await desk.registers.fill('overdue', register));
    },
  });
  const onClose = (): void => {
    setTask(null);
    void lists.refetch();
  };

  const item = task?.kind === 'overdue' && overdue.find(({ invoice }) => invoice.id === task.id);
  const chosen = task?.kind === 'default' && defaults.find(({ id }) => id === task.id);
  const dispute = task?.kind === 'answer' && disputes.find(({ invoice }) => invoice.id === task.id);
  const withInterest = overdue.filter(
    ({ interest, lacksRate }) => lacksRate || (interest ?? '0.00') !== '0.00',
  );
  if (item) return <OverdueScreen item={item} onClose={onClose} />;
  if (chosen && chosen.status === 'proposed' && (keepsBooks || role === 'operator'))
    return <ProposalScreen proposal={chosen} onClose={onClose} onDecided={() => lists.refetch()} />;
  if (chosen) return <DefaultScreen chosen={chosen} mayCharge={keepsBooks} onClose={onClose} />;
  if (dispute) return <AnswerScreen dispute={dispute} onClose={onClose} />;
  if (task?.kind === 'dispute') return <DisputeScreen disputes={disputes} onClose={onClose} />;
  if (task?.kind === 'interest') return <InterestScreen items={withInterest} onClose={onClose} />;

  const defaultsIn = (title: string, isProposed: boolean): ReactElement => (
    <List
      title={title}
      items={defaults.filter(({ status }) => (status === 'proposed') === isProposed)}
      row={(each) => ({
        ...defaultRow(each, isOffice),
        onClick: () => setTask({ kind: 'default', id: each.id }),
      })}
    />
  );
  const mayDispute = !isOffice && role === 'finance';
  return (
    <Screen
      title="Late payment"
      onBack={() => go(MENU)}
      actions={
        <>
          <Action isSecondary={overdue.length === 0} isBusy={sheet.isPending} onClick={() => sheet.mutate()}>
            Open the overdue sheet
          </Action>
          {keepsBooks && withInterest.length > 0 && (
            <Action isSecondary onClick={() => setTask({ kind: 'interest' })}>
              Charge interest
            </Action>
          )}
          {mayDispute && (
            <Action isSecondary onClick={() => setTask({ kind: 'dispute' })}>
              Dispute an invoice
            </Action>
          )}
        </>
      }
    >
      <ErrorNotice error={sheet.error ?? lists.error} />
      {lists.isPending && <Spinner size="small" label="Fetching what is overdue" />}
      {lists.data && overdue.length === 0 && <Hint>No invoice is overdue.</Hint>}
      {defaultsIn('Proposed defaults', true)}
      <List title="Guarantees to raise" items={duties} row={(duty) => dutyRow(duty, isOffice)} />
      <List
        title="Overdue invoices"
        items={overdue}
        row={(each) => ({
          ...overdueRow(each, isOffice),
          onClick: () => setTask({ kind: 'overdue', id: each.invoice.id }),
        })}
      />
      <List
        title="Disputes"
        items={disputes}
        row={(each) => ({
          ...disputeRow(each, isOffice),
          onClick:
            keepsBooks && !each.answer ? () => setTask({ kind: 'answer', id: each.invoice.id }) : undefined,
        })}
      />
      {defaultsIn('Earlier defaults', false)}
    </Screen>
  );
}
