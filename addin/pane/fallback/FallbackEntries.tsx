import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { FallbackEntry } from '../../../shared/api/fallback';
import { timeLabel } from '../../../shared/calendar/market-time';
import { allPages } from '../../sync/all-pages';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

interface Props {
  readonly auction: Auction;
  /** For an operator, while the bids are sealed. */
  readonly onStrike?: (entry: FallbackEntry) => void;
}

export function FallbackEntries({ auction, onStrike }: Props): ReactElement | null {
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
        row={(entry) => {
          const { company, bidCount, channel, deliveredAt, enteredAt, enteredBy, struckAt } = entry;
          return {
            title: company.name,
            aside: struckAt ? 'Struck out' : bidCount > 0 ? counted(bidCount, 'bid') : 'Withdrawal',
            detail: `By ${channel} on ${when(deliveredAt)}. Entered by ${enteredBy} on ${when(enteredAt)}.`,
            onClick: onStrike && !struckAt ? () => onStrike(entry) : undefined,
          };
        }}
      />
      {onStrike && entries.some(({ struckAt }) => !struckAt) && (
        <Hint>Choose one that was mistyped to strike it out.</Hint>
      )}
    </Section>
  );
}
