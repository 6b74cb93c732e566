import type { ReactElement } from 'react';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Hint } from '../parts/Layout';
import { LongTextField } from '../parts/more-fields';
import { useAuctionForm } from '../parts/use-auction-form';

export function ContestScreen(props: TaskProps): ReactElement {
  const { call } = useConnection();
  const { id: auctionId, contestUntil } = props.auction;
  const form = useAuctionForm(props, { grounds: '' }, (body) => call('contestResult', { auctionId, body }));
  return (
    <AuctionForm {...props} title="Contest the result" form={form} action="Send the contest">
      <LongTextField
        label="Grounds"
        hint="Name the bid, and the rule that you think was broken"
        {...form.field('grounds')}
      />
      <Hint>
        It must arrive before {timeLabel(Date.parse(contestUntil))}. Only the office reads it, and the result
        stays provisional until it has answered.
      </Hint>
    </AuctionForm>
  );
}
