import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { addMonths, monthAt } from '../../../shared/calendar/days';
import { readDelivery } from '../../../shared/calendar/delivery';
import { readStatement } from '../../../shared/statements/read-statement';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { attempt } from '../parts/attempt';
import { TextField } from '../parts/fields';
import { ButtonRow, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { fetchMonth } from './fetch-month';
import { Findings } from './Findings';
import { ExtractScreen, StatementScreen } from './ImportScreens';
import { type Outcome, run, type Wish } from './run';

export function ReconciliationScreens(): ReactElement {
  const connection = useConnection();
  const { session, desk, go } = useWorkspace();
  const [typed, setTyped] = useState(() => addMonths(monthAt(connection.clock.now()), -1));
  const [task, setTask] = useState<'statement' | 'extract' | null>(null);
  const [latest, setLatest] = useState<Outcome>();
  const month = attempt(() => readDelivery(typed, 'monthly').text).value;
  const outcome = latest?.month === month ? latest : undefined;

  async function demoWish(): Promise<Wish> {
    const { name, text } = await connection.call('getDemoStatement', {});
    return {
      statement: { name, statement: await readStatement({ name, bytes: new TextEncoder().encode(text) }) },
    };
  }
  const running = useMutation({
    // One after the other, so that two quick confirmations cannot overwrite each other.
    scope: { id: 'reconciliation' },
    async mutationFn(wish: Wish | 'demo') {
      const facts = await fetchMonth(
        connection,
        session.user.company.id,
        readDelivery(typed, 'monthly').text,
      );
      return run(desk, facts, wish === 'demo' ? await demoWish() : wish, connection.clock.now());
    },
    onSuccess(result) {
      setLatest(result);
      setTask(null);
    },
  });
  const begin = (next: typeof task): void => {
    running.reset();
    setTask(next);
  };

  const props = {
    onWish: running.mutate,
    onBack: () => begin(null),
    isBusy: running.isPending,
    error: running.error,
  };
  if (task === 'statement') return <StatementScreen {...props} />;
  if (task === 'extract') return <ExtractScreen {...props} />;
  return (
    <Screen
      title="Reconciliation"
      onBack={() => go(MENU)}
      onSubmit={() => running.isPending || running.mutate({})}
      actions={
        <>
          <ErrorNotice error={running.error} />
          <Action isBusy={running.isPending} isDisabled={!month}>
            {outcome && !outcome.extract ? 'Reconcile again' : 'Reconcile the month'}
          </Action>
        </>
      }
    >
      <TextField
        label="Month of delivery"
        value={typed}
        onChange={setTyped}
        error={month ? undefined : 'Write the month like 2027-03'}
      />
      {month && (
        <ButtonRow>
          <SmallButton onClick={() => begin('statement')}>Load a bank statement</SmallButton>
          <SmallButton onClick={() => begin('extract')}>Check an extract</SmallButton>
          {session.server.demo && !outcome?.hasStatement && (
            <SmallButton onClick={() => running.mutate('demo')}>
              Load the demo’s generated statement
            </SmallButton>
          )}
        </ButtonRow>
      )}
      {outcome ? (
        <Findings outcome={outcome} onWish={running.mutate} />
      ) : (
        <Hint>
          Each invoice line is recomputed from your awards, curtailments and resales, and each payment is held
          against your bank statement. Every difference gets its likely cause.
        </Hint>
      )}
    </Screen>
  );
}
