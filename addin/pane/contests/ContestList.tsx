import type { ReactElement } from 'react';
import type { Contest } from '../../../shared/api/contests';
import { timeLabel } from '../../../shared/calendar/market-time';
import { asSentence } from '../../wording';
import { Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

interface Props {
  readonly contests: readonly Contest[];
  /** For an operator. */
  readonly onAnswer?: (contest: Contest) => void;
}

export function ContestList({ contests, onAnswer }: Props): ReactElement | null {
  if (contests.length === 0) return null;
  return (
    <Section title="Contests">
      <Rows
        label="Contests"
        items={contests}
        row={(contest) => {
          const { company, raisedAt, grounds, answer } = contest;
          return {
            title: company.name,
            aside: answer ? (answer.isUpheld ? 'Upheld' : 'Rejected') : onAnswer ? '⚠ Answer it' : 'Waiting',
            detail: (
              <>
                {timeLabel(Date.parse(raisedAt))}: {asSentence(grounds)}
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
