import type { ReactElement } from 'react';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { LongTextField } from '../parts/LongTextField';
import { Notice } from '../parts/Notice';
import { useAuctionForm } from '../parts/use-auction-form';

export function CancelScreen(props: TaskProps): ReactElement {
  const { call } = useConnection();
  const { id: auctionId, status } = props.auction;
  const form = useAuctionForm(props, { reason: '' }, (body) => call('cancelAuction', { auctionId, body }));
  return (
    <AuctionForm {...props} title="Cancel the auction" form={form} action="Cancel it for good">
      <Notice intent="warning">
        {status === 'cleared' ? 'Its result and all its bids become void.' : 'All its bids become void.'} This
        cannot be undone, but you can run the auction again. All participants are told.
      </Notice>
      <LongTextField label="Reason" hint="It is published" {...form.field('reason')} />
    </AuctionForm>
  );
}
