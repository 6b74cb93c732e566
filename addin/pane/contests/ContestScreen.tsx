import type { ReactElement } from 'react';
import type { SignedReceipt } from '../../../shared/api/ladders';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Hint } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { useAuctionForm } from '../parts/use-auction-form';
import { answerDeadlineLabel } from './answer-deadline';

interface Props extends TaskProps {
  /** Of a ladder that is not in the result. */
  readonly receipt: SignedReceipt | undefined;
}

export function ContestScreen({ receipt, ...props }: Props): ReactElement {
  const { call } = useConnection();
  const { id: auctionId, contestUntil } = props.auction;
  const answerBy = answerDeadlineLabel(props.auction);
  const form = useAuctionForm(props, { grounds: '' }, ({ grounds }) =>
    call('contestResult', { auctionId, body: { grounds, receipt } }),
  );
  return (
    <AuctionForm {...props} title="Contest the result" form={form} action="Send the contest">
      <LongTextField
        label="Grounds"
        hint="Name the bid, and the rule that you think was broken"
        {...form.field('grounds')}
      />
      <Hint>
        It must arrive before {timeLabel(Date.parse(contestUntil))}. Only the office reads it, and the result
        stays provisional until it has answered.{answerBy && ` The answer is due by ${answerBy}.`}
      </Hint>
    </AuctionForm>
  );
}
