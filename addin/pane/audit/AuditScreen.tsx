import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { marketDay, timeLabel } from '../../../shared/calendar/market-time';
import { withThousands } from '../../../shared/units/quantities';
import { auditKey, auditRegister, type AuditSelection } from '../../sheets/audit/layout';
import { actionLabel, NO_USER } from '../../sheets/audit/words';
import { counted } from '../../wording';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { Hint, Pair, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Progress } from '../parts/Progress';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { fetchEntries, MOST_ENTRIES } from './fetch-entries';

function LatestEntries(): ReactElement {
  const { call } = useConnection();
  const { data, error, isPending } = useQuery({
    queryKey: ['audit', 'latest'],
    queryFn: () => call('listAuditEntries', { query: { limit: 10 } }),
    // No event tells of a new entry.
    staleTime: 0,
  });
  return (
    <Section title="Latest entries">
      <ErrorNotice error={error} />
      {isPending && <Spinner size="small" label="Fetching them" />}
      <Rows
        label="Latest entries"
        items={data?.entries ?? []}
        row={(entry) => ({
          title: actionLabel(entry),
          detail: (
            <>
              {entry.subject}
              {entry.email === null && entry.company !== null && ` · by ${entry.company}`}
              <br />
              {entry.user ?? NO_USER} · {timeLabel(Date.parse(entry.at), 'second')}
            </>
          ),
        })}
      />
    </Section>
  );
}

export function AuditScreen(): ReactElement {
  const connection = useConnection();
  const { call, clock } = connection;
  const { session, desk, go } = useWorkspace();
  const [progress, setProgress] = useState({ label: '', share: 0 });

  async function openSheet(typed: AuditSelection): Promise<number> {
    const selection = {
      firstDay: typed.firstDay.trim(),
      lastDay: typed.lastDay.trim(),
      auctionId: typed.auctionId.trim().toUpperCase(),
    };
    const fetching = (share: number): void => setProgress({ label: 'Fetching the entries', share });
    fetching(0);
    const fetchedAt = clock.now();
    const entries = await fetchEntries(call, selection, fetching);
    const extract = { selection, entries, fetchedAt, company: session.user.company.name };
    const register = auditRegister(extract, await desk.workbook.dateSystem());
    await desk.registers.open(auditKey(selection), register, (done, total) =>
      setProgress({ label: 'Writing the sheet', share: done / total }),
    );
    return entries.length;
  }

  const form = useForm<AuditSelection, number>(
    () => ({ firstDay: marketDay(clock.now()).subtract({ days: 7 }).toString(), lastDay: '', auctionId: '' }),
    openSheet,
    () => void connection.refetch(['audit']),
  );

  return (
    <Screen
      title="Audit log"
      onBack={() => go(MENU)}
      onSubmit={form.submit}
      actions={
        <>
          <ErrorNotice error={form.error} />
          {form.isBusy && <Progress {...progress} />}
          {form.reply !== undefined && (
            <Notice intent="success">The sheet has {counted(form.reply, 'entry', 'entries')}.</Notice>
          )}
          <Action isBusy={form.isBusy}>Open as a sheet</Action>
        </>
      }
    >
      <Pair>
        <TextField label="First day" placeholder="The beginning" {...form.field('firstDay')} />
        <TextField label="Last day" placeholder="Today" {...form.field('lastDay')} />
      </Pair>
      <TextField
        label="Auction"
        placeholder="All, or one such as AT-SI-2027-03"
        {...form.field('auctionId')}
      />
      <Hint>
        A sheet takes up to {withThousands(MOST_ENTRIES)} entries.{' '}
        {session.user.company.kind === 'office'
          ? 'Who has bid in an auction appears once its gate is closed.'
          : 'They are what your company did, and what an office did to it.'}
      </Hint>
      <LatestEntries />
    </Screen>
  );
}
