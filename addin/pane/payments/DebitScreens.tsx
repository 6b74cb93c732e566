import { Spinner } from '@fluentui/react-components';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ApiDebit, ApiDebitFile } from '../../../shared/api/banking';
import { marketDay, timeLabel } from '../../../shared/calendar/market-time';
import { dateLabel } from '../../../shared/calendar/wording';
import { money, moneyText, sumMoney } from '../../../shared/units/money';
import { counted, euros } from '../../../shared/wording';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { readDay } from '../parts/read-field';
import { Action } from '../parts/Action';
import { attempt } from '../parts/attempt';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { type Row, Rows } from '../parts/Rows';
import { SaveButton } from '../parts/SaveButton';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';

const DAYS_AHEAD = 7;

const totalOf = (debits: readonly ApiDebit[]): string =>
  moneyText(sumMoney(debits.map(({ amount }) => money(amount))));

const debitRow = ({ company, amount, number, collectOn }: ApiDebit): Row => ({
  title: company,
  aside: euros(amount),
  detail: `${number}, on ${dateLabel(collectOn)}`,
});

function fileDetail({ createdAt, debits }: ApiDebitFile): string {
  const { length } = debits.filter(({ returnedAt }) => returnedAt);
  return `Made on ${timeLabel(Date.parse(createdAt))}${length > 0 ? ` · ${length} returned` : ''}`;
}

interface Back {
  readonly onBack: () => void;
}

function NewFile({ onBack, onDone }: Back & { readonly onDone: (file: ApiDebitFile) => void }): ReactElement {
  const connection = useConnection();
  const [idempotencyKey] = useState(newIdempotencyKey);
  const [typed, setTyped] = useState(() =>
    marketDay(connection.clock.now()).add({ days: DAYS_AHEAD }).toString(),
  );
  const { value: dueThrough = '', error } = attempt(() => readDay(typed, 'dueThrough'));
  const preview = useQuery({
    queryKey: ['finance', 'due debits', dueThrough],
    enabled: !error,
    queryFn: () => connection.call('previewDebits', { query: { dueThrough } }),
  });
  const { debits = [], leftOut = [] } = preview.data ?? {};
  const form = useForm(
    {},
    async () => {
      if (error) throw error;
      const file = await connection.call('createDebitFile', {
        body: { idempotencyKey, dueThrough, total: totalOf(debits) },
      });
      await connection.refetch(['finance']);
      return file;
    },
    onDone,
  );
  return (
    <FormScreen
      title="New direct-debit file"
      form={{ ...form, isBusy: form.isBusy || preview.isLoading }}
      action={debits.length > 0 ? `Make the file for ${euros(totalOf(debits))}` : 'Make the file'}
      onBack={onBack}
    >
      <TextField label="Invoices that are due by" value={typed} onChange={setTyped} error={error?.message} />
      <ErrorNotice error={preview.error} />
      {preview.isLoading && <Spinner size="small" label="Working out what is due" />}
      {preview.data && debits.length === 0 && (
        <Hint>Nothing is left to collect by then. Try a later day.</Hint>
      )}
      <Rows label="To collect" items={debits} row={debitRow} />
      {leftOut.length > 0 && (
        <Section title="Left out">
          <Rows
            label="Left out"
            items={leftOut}
            row={({ company, number, reason }) => ({ title: company, detail: `${number}. ${reason}` })}
          />
        </Section>
      )}
    </FormScreen>
  );
}

function ReturnForm({
  fileId,
  debit,
  onBack,
}: Back & { readonly fileId: string; readonly debit: ApiDebit }): ReactElement {
  const connection = useConnection();
  const send = async (): Promise<void> => {
    await connection.call('returnDebit', { fileId, invoiceId: debit.invoiceId });
    await connection.refetch(['finance']);
  };
  return (
    <FormScreen
      title="Record a return"
      form={useForm({}, send, onBack)}
      action="Record it as returned"
      onBack={onBack}
    >
      <Rows label="The debit" items={[debit]} row={debitRow} />
      <Notice intent="warning">
        Only if the bank has returned it, or never got the file. The participant is told, and the next file
        collects the invoice again.
      </Notice>
    </FormScreen>
  );
}

function FileScreen({ file, onBack }: Back & { readonly file: ApiDebitFile }): ReactElement {
  const { call } = useConnection();
  const [returning, setReturning] = useState<ApiDebit>();
  if (returning)
    return <ReturnForm fileId={file.id} debit={returning} onBack={() => setReturning(undefined)} />;
  return (
    <Screen
      title={`Direct debits of ${euros(totalOf(file.debits))}`}
      subtitle={<Hint>{fileDetail(file)}</Hint>}
      onBack={onBack}
      actions={
        <SaveButton file={() => call('getDebitFile', { fileId: file.id })}>
          Save the file for the bank
        </SaveButton>
      }
    >
      <Hint>
        Give it to the bank once. Its payments are booked from the bank statement. Choose a debit to record
        its return.
      </Hint>
      <Rows
        label="Debits"
        items={file.debits}
        row={(debit) =>
          debit.returnedAt
            ? {
                ...debitRow(debit),
                aside: '⚠ Returned',
                detail: `${debit.number}, for ${euros(debit.amount)}`,
              }
            : { ...debitRow(debit), onClick: () => setReturning(debit) }
        }
      />
    </Screen>
  );
}

export function DebitScreens({ onBack }: Back): ReactElement {
  const { call } = useConnection();
  const [place, setPlace] = useState<'new' | { id: string }>();
  const list = useInfiniteQuery({
    queryKey: ['finance', 'debit files'],
    queryFn: ({ pageParam }) => call('listDebitFiles', { query: { cursor: pageParam, limit: 20 } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
  });
  const files = list.data?.pages.flatMap((page) => page.files) ?? [];
  if (place === 'new') return <NewFile onBack={() => setPlace(undefined)} onDone={setPlace} />;
  const file = files.find(({ id }) => id === place?.id);
  if (file) return <FileScreen file={file} onBack={() => setPlace(undefined)} />;
  return (
    <Screen
      title="Direct debits"
      onBack={onBack}
      actions={<Action onClick={() => setPlace('new')}>Make a new file</Action>}
    >
      <ErrorNotice error={list.error} />
      {list.isPending && <Spinner size="small" label="Fetching the files" />}
      {list.data && files.length === 0 && (
        <Hint>
          No file has been made. One collects the invoices of participants who have given a mandate.
        </Hint>
      )}
      <Rows
        label="Files"
        items={files}
        row={(each) => ({
          title: counted(each.debits.length, 'debit'),
          aside: euros(totalOf(each.debits)),
          detail: fileDetail(each),
          onClick: () => setPlace(each),
        })}
      />
      {list.hasNextPage && (
        <Action isSecondary isBusy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show earlier files
        </Action>
      )}
    </Screen>
  );
}
