import type { ReactElement } from 'react';
import type { Contest } from '../../../shared/api/contests';
import { timeLabel } from '../../../shared/calendar/market-time';
import { asSentence } from '../../wording';
import { Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { useServerTime } from '../use-server-time';

interface Props {
  readonly contests: readonly Contest[];
  /** For an operator. */
  readonly onAnswer?: (contest: Contest) => void;
}

function AnswerDue({ due }: { readonly due: number }): ReactElement {
  const isOverdue = useServerTime() >= due;
  return (
    <>
      <br />
      <strong>{isOverdue ? '⚠ The answer was due' : 'The answer is due'}</strong> by {timeLabel(due)}.
    </>
  );
}

export function ContestList({ contests, onAnswer }: Props): ReactElement | null {
  if (contests.length === 0) return null;
  return (
    <Section title="Contests">
      <Rows
        label="Contests"
        items={contests}
        row={(contest) => {
          const { company, raisedAt, grounds, answer, answerDueAt } = contest;
          return {
            title: company.name,
            aside: answer ? (answer.isUpheld ? 'Upheld' : 'Rejected') : onAnswer ? '⚠ Answer it' : 'Waiting',
            detail: (
              <>
                {timeLabel(Date.parse(raisedAt))}: {asSentence(grounds)}
                {!answer && answerDueAt && <AnswerDue due={Date.parse(answerDueAt)} />}
                {answer && (
                  <>
                    <br />
                    <strong>Answer:</strong> {asSentence(answer.text)}
                  </>
                )}
              </>
            ),
            onClick: !answer && onAnswer ? () => onAnswer(contest) : undefined,
          };
        }}
      />
    </Section>
  );
}
