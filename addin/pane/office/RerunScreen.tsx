import type { ReactElement } from 'react';
import { HOUR_MS, timeText } from '../../../shared/calendar/market-time';
import { offerLabel } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Facts, Hint } from '../parts/Layout';
import { TimeField, typedInstant } from '../parts/TimeField';
import { useForm } from '../parts/use-form';
import { soonAfter } from './soon-after';

export function RerunScreen(props: TaskProps): ReactElement {
  const { call, clock } = useConnection();
  const { go } = useWorkspace();
  const { auction } = props;
  const form = useForm(
    () => ({ closesAt: timeText(Math.max(Date.parse(auction.closesAt), soonAfter(clock.now(), HOUR_MS))) }),
    ({ closesAt }) =>
      call('rerunAuction', { auctionId: auction.id, body: { closesAt: typedInstant(closesAt, 'closesAt') } }),
    ({ id }) => go({ screen: 'auction', auctionId: id }),
  );
  return (
    <AuctionForm {...props} title="Run it again" form={form} action="Open the new run">
      <TimeField label="Gate" {...form.field('closesAt')} />
      <Facts facts={{ Offer: offerLabel(auction) }} />
      <Hint>
        Bidding opens at once, on the same terms. No bid carries over, and all participants are told. If the
        offer was wrong, correct it under Offers before the gate.
      </Hint>
    </AuctionForm>
  );
}
