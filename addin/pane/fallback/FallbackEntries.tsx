import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { timeLabel } from '../../../shared/calendar/market-time';
import { allPages } from '../../sync/all-pages';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

export function FallbackEntries({ auction }: { readonly auction: Auction }): ReactElement | null {
  const { call } = useConnection();
  const auctionId = auction.id;
  const entries = useQuery({
    queryKey: ['fallback-entries', auctionId],
    queryFn: async () =>
      (await allPages((query) => call('listFallbackEntries', { auctionId, query }))).flatMap(
        (page) => page.entries,
      ),
  }).data;
  if (!entries?.length) return null;
  const when = (instant: string): string => timeLabel(Date.parse(instant), 'second');
  return (
    <Section title="Forms entered">
      <Rows
        label="Forms entered"
        items={entries}
        row={({ company, bidCount, channel, deliveredAt, enteredAt, enteredBy }) => ({
          title: company.name,
          aside: bidCount > 0 ? counted(bidCount, 'bid') : 'Withdrawal',
          detail: `By ${channel} on ${when(deliveredAt)}. ${enteredBy} entered it on ${when(enteredAt)}.`,
        })}
      />
    </Section>
  );
}
