import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { monthSchema } from '../../../shared/api/fields';
import { addMonths, monthAt } from '../../../shared/calendar/days';
import { monthText } from '../../../shared/calendar/wording';
import { incomeSheet, trialBalanceSheet, vatSheet } from '../../sheets/books/reports';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { Facts, Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { useSaveFile } from '../parts/save-file';
import { Screen } from '../parts/Screen';
import { Confirm } from '../parts/Confirm';

function Reports({ month }: { readonly month: string }): ReactElement {
  const { call, clock } = useConnection();
  const { registers } = useWorkspace().desk;
  const saveFile = useSaveFile();
  const making = useMutation({ mutationFn: (make: () => Promise<void>) => make() });
  const [query, year] = [{ month }, Number(month.slice(0, 4))];
  const reports = [
    {
      title: 'Trial balance',
      detail: 'A sheet of each account before, in and after the month',
      make: async () =>
        registers.open(
          `trial-balance ${month}`,
          trialBalanceSheet(await call('getTrialBalance', { query }), clock.now()),
        ),
    },
    {
      title: 'VAT summary',
      detail: 'A sheet by recipient and rate',
      make: async () =>
        registers.open(`vat ${month}`, vatSheet(await call('getVatSummary', { query }), clock.now())),
    },
    {
      title: `Congestion income ${year}`,
      detail: 'A sheet by border and month of delivery',
      make: async () =>
        registers.open(
          `congestion-income ${year}`,
          incomeSheet(await call('getCongestionIncome', { query: { year } }), clock.now()),
        ),
    },
    {
      title: 'Journal',
      detail: 'A CSV file for your accounting system, saved by your browser',
      make: async () => saveFile(await call('exportJournal', { query })),
    },
  ];
  return (
    <>
      <ErrorNotice error={making.error} />
      <Rows
        label="Reports"
        items={reports}
        row={({ make, ...row }) => ({
          ...row,
          onClick() {
            if (!making.isPending) making.mutate(make);
          },
        })}
      />
      {making.isPending && <Spinner size="small" label="Making the report" />}
    </>
  );
}

export function BooksScreens(): ReactElement {
  const { call, clock } = useConnection();
  const { session, go } = useWorkspace();
  const thisMonth = monthAt(clock.now());
  const [typed, setTyped] = useState(addMonths(thisMonth, -1));
  const [isClosing, setClosing] = useState(false);
  const closing = useQuery({ queryKey: ['finance', 'closing'], queryFn: () => call('getClosing', {}) });
  const { data: month, error } = monthSchema.safeParse(typed.trim());
  const closed = closing.data?.closedThrough;

  if (month && isClosing) {
    return (
      <Confirm
        title={`Close ${monthText(month)}`}
        action="Close it for good"
        topic="finance"
        send={() => call('closeMonth', { body: { month } })}
        onDone={() => setClosing(false)}
        onBack={() => setClosing(false)}
      >
        <Notice intent="warning">
          Nothing more will be booked into {monthText(month)} or any month before it. This cannot be undone.
        </Notice>
        <Hint>
          Book its bank statements first. A payment that you book later keeps its value date, and counts in
          the month in which you book it.
        </Hint>
      </Confirm>
    );
  }
  const canClose =
    month && closing.data && session.user.role === 'finance' && month < thisMonth && month > (closed ?? '');
  return (
    <Screen
      title="Books"
      onBack={() => go(MENU)}
      actions={
        canClose && (
          <Action isSecondary onClick={() => setClosing(true)}>
            Close {monthText(month)}
          </Action>
        )
      }
    >
      <ErrorNotice error={closing.error} />
      {closing.data && <Facts facts={{ 'Closed through': closed ? monthText(closed) : 'No month yet' }} />}
      <TextField label="Month" value={typed} onChange={setTyped} error={error?.issues[0]?.message} />
      {month && <Reports month={month} />}
    </Screen>
  );
}
