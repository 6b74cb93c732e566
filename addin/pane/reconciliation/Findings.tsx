import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { dateText } from '../../../shared/calendar/wording';
import type { MatchedLine } from '../../../shared/reconciliation/bank';
import { FINDING_LABELS, type FindingKind, isDifference } from '../../../shared/reconciliation/findings';
import { type Addition, NOT_OURS } from '../../../shared/reconciliation/own-statement';
import { gapOf } from '../../../shared/reconciliation/rows';
import { withThousands } from '../../../shared/units/quantities';
import { asSentence, counted, euros } from '../../../shared/wording';
import { useWorkspace } from '../context';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { SmallButton } from '../parts/SmallButton';
import { type Outcome, showRow, type Wish } from './run';

const MOST_LISTED = 30;

function additionText({ added, known, repeats }: Addition): string {
  return [
    `${counted(added, 'line')} added to the sheet of your statements.`,
    known > 0 && `${withThousands(known)} had been read before.`,
    repeats > 0 &&
      `${withThousands(repeats)} set aside, since an earlier statement has the same day and amount.`,
  ]
    .filter(Boolean)
    .join(' ');
}

interface Props {
  readonly outcome: Outcome;
  readonly onWish: (wish: Wish) => void;
}

function Doubtful({ outcome, onWish }: Props): ReactElement {
  const decide = ({ line: { key } }: MatchedLine, decision: string): void =>
    onWish({ decision: { key, decision } });
  return (
    <Section title="To confirm">
      <Rows
        label="To confirm"
        items={outcome.doubtful}
        limit={MOST_LISTED}
        row={(each) => ({
          title: `${dateText(each.line.valueOn)}, ${each.line.counterparty}`,
          aside: `${withThousands(each.line.amount)} ${each.line.currency}`,
          detail: (
            <>
              <Hint>{[each.line.text, each.reason].filter(Boolean).map(asSentence).join(' ')}</Hint>
              <ButtonRow>
                {each.standing === 'proposed' && (
                  <SmallButton onClick={() => decide(each, each.invoices)}>Confirm the match</SmallButton>
                )}
                <SmallButton onClick={() => decide(each, NOT_OURS)}>Set it aside</SmallButton>
              </ButtonRow>
            </>
          ),
        })}
      />
    </Section>
  );
}

export function Findings({ outcome, onWish }: Props): ReactElement {
  const { desk } = useWorkspace();
  const { rows, sheetKey, extract, doubtful, addition } = outcome;
  const showing = useMutation({ mutationFn: (name: string) => showRow(desk, sheetKey, name) });
  if (rows.length === 0) return <Hint>You have no right and no invoice for delivery in this month.</Hint>;
  const differences = rows.filter(({ finding }) => isDifference(finding));
  const count = (kind: FindingKind): string | undefined => {
    const { length } = rows.filter(({ finding }) => finding.kind === kind);
    return length > 0 ? withThousands(length) : undefined;
  };
  const isAllChecked = count('not-checked') === undefined;
  const isUnproven = rows.some(({ payment, finding }) => payment && finding.kind === 'not-checked');
  return (
    <>
      <Notice
        intent={
          differences.length > 0 ? 'warning' : isAllChecked && doubtful.length === 0 ? 'success' : 'info'
        }
        title={`${differences.length > 0 ? counted(differences.length, 'difference') : 'No difference'}${extract ? ` in ${extract}` : ''}`}
      >
        {addition && `${additionText(addition)} `}
        {isUnproven && 'Some payments rest on the office’s word. Load your bank statement to check them.'}
      </Notice>
      <ErrorNotice error={showing.error} />
      {differences.length > 0 && (
        <Rows
          label="Differences"
          items={differences}
          limit={MOST_LISTED}
          row={(row) => ({
            title: FINDING_LABELS[row.finding.kind],
            aside: euros(gapOf(row)),
            detail: `${row.name}. ${row.finding.text}`,
            onClick: () => showing.mutate(row.name),
          })}
        />
      )}
      {doubtful.length > 0 && <Doubtful outcome={outcome} onWish={onWish} />}
      <Facts
        facts={{
          'Rows that agree': count('agrees') ?? '0',
          'Not yet due': count('not-yet-due'),
          'Not checked': count('not-checked'),
        }}
      />
      {!isAllChecked && (
        <Hint>The sheet’s Explanation column says why a row is not checked, and how to check it.</Hint>
      )}
    </>
  );
}
