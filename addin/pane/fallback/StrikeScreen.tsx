import type { ReactElement } from 'react';
import type { FallbackEntry } from '../../../shared/api/fallback';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Facts, Hint } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { useAuctionForm } from '../parts/use-auction-form';

export function StrikeScreen({
  entry,
  ...props
}: TaskProps & { readonly entry: FallbackEntry }): ReactElement {
  const { call } = useConnection();
  const form = useAuctionForm(props, { reason: '' }, (body) =>
    call('strikeFallbackEntry', { auctionId: props.auction.id, entryId: entry.id, body }),
  );
  return (
    <AuctionForm {...props} title="Strike an entry out" form={form} action="Strike it out">
      <Facts
        facts={{ For: entry.company.name, Delivered: timeLabel(Date.parse(entry.deliveredAt), 'second') }}
      />
      <LongTextField label="Reason" hint="The participant is told it" {...form.field('reason')} />
      <Hint>The ladder becomes what it would be without this entry. You can then enter the form again.</Hint>
    </AuctionForm>
  );
}
