import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { dateLabel } from '../../../shared/calendar/wording';
import { type ReviewedLine, VERDICT_LABELS } from '../../../shared/payments/statement-review';
import type { Statement } from '../../../shared/statements/line';
import { withThousands } from '../../../shared/units/quantities';
import { counted } from '../../../shared/wording';
import { statementRegister } from '../../sheets/payments/statement';
import { ProblemError } from '../../sync/client';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ImportField } from '../parts/ImportField';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Progress } from '../parts/Progress';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { STATEMENT_HINT, StatementSummary } from '../parts/StatementSummary';
import type { Taken } from '../parts/take-source';
import { useImport } from '../parts/use-import';
import { BookScreen } from './BookScreen';
import { useStatementReview } from './use-statement-review';

const TITLE = 'Bank statement';
const MOST_LISTED = 200;
const ADVICE = {
  sure: 'The button books these.',
  proposed: 'Choose one to check and book it.',
  open: 'Choose one to book it by hand. Leave a bank’s fees.',
} as const;

interface Props {
  readonly source: string;
  readonly statement: Statement;
  readonly onBack: () => void;
}

function Matches({ source, statement, onBack }: Props): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const [chosen, setChosen] = useState<ReviewedLine>();
  const [progress, setProgress] = useState(0);
  const booking = useMutation({
    // One request each, so that a line which is refused holds up no other.
    async mutationFn(sure: readonly ReviewedLine[]) {
      const refusals: string[] = [];
      for (const [index, { line, payment }] of sure.entries()) {
        setProgress(index / sure.length);
        try {
          if (payment) await connection.call('bookPayment', { body: payment });
        } catch (error) {
          if (!(error instanceof ProblemError)) throw error;
          refusals.push(`${line.place}: ${error.message}`);
        }
      }
      return { count: sure.length - refusals.length, refusals };
    },
    onSettled: () => connection.refetch(['finance']),
  });
  const { data: lines, error, isFetching } = useStatementReview(statement, booking.isPending);
  const isShown = useRef(false);
  const { mutate: fill, error: sheetError } = useMutation({
    scope: { id: 'statement sheet' },
    async mutationFn(reviewed: readonly ReviewedLine[]) {
      const review = {
        source,
        lines: reviewed,
        unreadable: statement.unreadable,
        now: connection.clock.now(),
      };
      const sheetId = await desk.registers.fill('office statement', statementRegister(review));
      if (!isShown.current) await desk.workbook.show(sheetId);
      isShown.current = true;
    },
  });
  useEffect(() => {
    if (lines) fill(lines);
  }, [lines, fill]);

  const close = (): void => {
    if (!booking.isPending) booking.reset();
    setChosen(undefined);
  };
  if (chosen) return <BookScreen proposal={chosen} onBack={close} onDone={close} />;
  if (!lines) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const having = (verdict: ReviewedLine['verdict']): ReviewedLine[] =>
    lines.filter((it) => it.verdict === verdict);
  const sure = having('sure');
  return (
    <Screen
      title={TITLE}
      onBack={onBack}
      actions={
        sure.length > 0 && (
          <>
            {booking.isPending && <Progress label="Booking the payments" share={progress} />}
            <Action isBusy={booking.isPending || isFetching} onClick={() => booking.mutate(sure)}>
              Book {counted(sure.length, 'sure match', 'sure matches')}
            </Action>
          </>
        )
      }
    >
      <ErrorNotice error={booking.error ?? error ?? sheetError} />
      {booking.data && (
        <Notice intent={booking.data.count > 0 ? 'success' : 'info'}>
          {counted(booking.data.count, 'payment')} booked.
        </Notice>
      )}
      {booking.data?.refusals.map((refusal) => (
        <Notice key={refusal} intent="error">
          {refusal}
        </Notice>
      ))}
      <Facts
        facts={{
          'In the books': `${withThousands(having('booked').length)} of ${counted(lines.length, 'line')}`,
          Unreadable:
            statement.unreadable.length > 0
              ? `${statement.unreadable.length}, listed in the sheet`
              : undefined,
        }}
      />
      {(['proposed', 'open', 'sure'] as const)
        .filter((verdict) => having(verdict).length > 0)
        .map((verdict) => (
          <Section key={verdict} title={VERDICT_LABELS[verdict]}>
            <Hint>{ADVICE[verdict]}</Hint>
            <Rows
              label={VERDICT_LABELS[verdict]}
              items={having(verdict)}
              limit={MOST_LISTED}
              row={(each) => ({
                title: each.company || each.line.counterparty || each.line.text || each.line.place,
                aside: `${withThousands(each.line.amount)} ${each.line.currency}`,
                detail: `${dateLabel(each.line.valueOn)}. ${each.reason}.`,
                onClick: each.payment ? () => setChosen(each) : undefined,
              })}
            />
          </Section>
        ))}
    </Screen>
  );
}

export function StatementScreens({ onBack }: Pick<Props, 'onBack'>): ReactElement {
  const { call } = useConnection();
  const { demo } = useWorkspace().session.server;
  const input = useImport(async (source, choices) => {
    const { readStatement } = await import('../../../shared/statements/read-statement');
    return readStatement(source, choices);
  });
  const [isMatching, setMatching] = useState(false);
  const { value, taken } = input;
  async function takeGenerated(): Promise<Taken> {
    const { name, text } = await call('getDemoStatement', {});
    return { source: { name, bytes: new TextEncoder().encode(text) }, notes: [] };
  }
  if (isMatching && value && taken)
    return <Matches source={taken.source.name} statement={value} onBack={() => setMatching(false)} />;
  return (
    <Screen
      title={TITLE}
      onBack={onBack}
      actions={
        <Action isDisabled={!value} onClick={() => setMatching(true)}>
          Match it to the invoices
        </Action>
      }
    >
      <ImportField input={input} hint={STATEMENT_HINT}>
        {(statement) => <StatementSummary statement={statement} />}
      </ImportField>
      {demo && !taken && (
        <ButtonRow>
          <SmallButton onClick={() => input.take(takeGenerated())}>
            Load the demo’s generated statement
          </SmallButton>
        </ButtonRow>
      )}
    </Screen>
  );
}
