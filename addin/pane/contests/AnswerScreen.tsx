import type { ReactElement } from 'react';
import type { Contest } from '../../../shared/api/contests';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { ChoiceField } from '../parts/fields';
import { LongTextField } from '../parts/LongTextField';
import { Notice } from '../parts/Notice';
import { useAuctionForm } from '../parts/use-auction-form';
import { answerDeadlineLabel } from './answer-deadline';

const VERDICTS = ['Reject', 'Uphold'] as const;

export function AnswerScreen({ contest, ...props }: TaskProps & { readonly contest: Contest }): ReactElement {
  const { call } = useConnection();
  const form = useAuctionForm(
    props,
    { verdict: 'Reject' as (typeof VERDICTS)[number], text: '' },
    ({ verdict, text }) =>
      call('answerContest', {
        auctionId: contest.auctionId,
        contestId: contest.id,
        body: { isUpheld: verdict === 'Uphold', text },
      }),
  );
  const { verdict } = form.values;
  const answerBy = answerDeadlineLabel(props.auction);
  return (
    <AuctionForm {...props} title="Answer a contest" form={form} action={`${verdict} the contest`}>
      <Notice intent="info" title={contest.company.name}>
        {contest.grounds}
      </Notice>
      <ChoiceField label="Verdict" choices={VERDICTS} {...form.field('verdict')} />
      <LongTextField
        label="Answer"
        hint={`Only this company reads it${answerBy ? `. Due by ${answerBy}` : ''}`}
        {...form.field('text')}
      />
      {verdict === 'Uphold' && (
        <Notice intent="warning">
          This cancels the auction and its result for everyone. You can then run it again, as long as its
          winners would have time to nominate.
        </Notice>
      )}
    </AuctionForm>
  );
}
