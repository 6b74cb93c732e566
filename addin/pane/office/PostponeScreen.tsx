import type { ReactElement } from 'react';
import { MINUTE_MS, timeLabel, timeText } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Hint } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { TimeField, typedInstant } from '../parts/TimeField';
import { useAuctionForm } from '../parts/use-auction-form';
import { soonAfter } from './soon-after';

export function PostponeScreen(props: TaskProps): ReactElement {
  const { call, clock } = useConnection();
  const { auction } = props;
  const gate = Date.parse(auction.closesAt);
  const form = useAuctionForm(
    props,
    () => ({ closesAt: timeText(soonAfter(Math.max(gate, clock.now()), 30 * MINUTE_MS)), reason: '' }),
    ({ closesAt, reason }) =>
      call('postponeAuction', {
        auctionId: auction.id,
        body: { closesAt: typedInstant(closesAt, 'closesAt'), reason },
      }),
  );
  const verb = auction.status === 'held' ? 'Extend' : 'Postpone';
  return (
    <AuctionForm {...props} title={`${verb} the auction`} form={form} action={`${verb} it`}>
      <TimeField label="New gate" {...form.field('closesAt')} />
      <LongTextField label="Reason" hint="It is published" {...form.field('reason')} />
      <Hint>
        The gate is on {timeLabel(gate)} now, and can only move later. The bids stand, and can be changed
        until the new one. All participants are told.
      </Hint>
    </AuctionForm>
  );
}
