import { useInfiniteQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Receipt } from '../../../shared/api/ladders';
import { receivedText } from '../../sheets/ladder/summary';
import { counted } from '../../wording';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows, type Row } from '../parts/Rows';

function receiptRow(receipt: Receipt): Row {
  const { version, bidCount, submittedBy, contentHash } = receipt;
  return {
    title: `Version ${version}`,
    aside: bidCount > 0 ? counted(bidCount, 'bid') : 'Withdrawal',
    detail: (
      <>
        {submittedBy.name} · {receivedText(receipt)}
        <br />
        Content hash <code>{contentHash}</code>
      </>
    ),
  };
}

/** Every version of the company's ladder, the latest first. They are fetched only on request, to spare a gate. */
export function Receipts({ auction }: { readonly auction: Auction }): ReactElement | null {
  const { call } = useConnection();
  const [isWanted, setWanted] = useState(false);
  const list = useInfiniteQuery({
    queryKey: ['auction', auction.id, 'receipts'],
    queryFn: ({ pageParam }) => call('listReceipts', { auctionId: auction.id, query: { cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    enabled: isWanted,
  });
  if (!auction.ownLadder) return null;
  if (!isWanted || !list.data) {
    return (
      <>
        <ErrorNotice error={list.error} />
        <Action
          isSecondary
          isBusy={list.isFetching}
          onClick={() => (isWanted ? void list.refetch() : setWanted(true))}
        >
          Show the receipts
        </Action>
      </>
    );
  }
  return (
    <Section title="Receipts">
      <Rows label="Receipts" items={list.data.pages.flatMap((page) => page.receipts)} row={receiptRow} />
      <ErrorNotice error={list.error} />
      {list.hasNextPage && (
        <Action isSecondary isBusy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show earlier receipts
        </Action>
      )}
    </Section>
  );
}
