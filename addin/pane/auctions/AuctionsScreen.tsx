import { Spinner, Tab, TabList } from '@fluentui/react-components';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { directionLabel, kindLabel } from '../../../shared/auction/title';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { isPastGate } from '../../sheets/ladder/assess';
import { counted, mwSpan } from '../../wording';
import { useConnection, useStore, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Countdown } from '../parts/Countdown';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';

type Phase = 'current' | 'past';

function ownPart(auction: Auction, hasSheet: boolean): string | null {
  const { ownLadder, ladderCount } = auction;
  if (ladderCount !== null) return counted(ladderCount, 'ladder');
  if (ownLadder?.bidCount) return `✓ ${counted(ownLadder.bidCount, 'bid')} submitted`;
  return hasSheet && !isPastGate(auction) ? 'Draft, not submitted' : null;
}

function Detail({
  auction,
  hasSheet,
}: {
  readonly auction: Auction;
  readonly hasSheet: boolean;
}): ReactElement {
  const own = ownPart(auction, hasSheet);
  return (
    <>
      {deliveryLabel(readDelivery(auction.delivery))} · {mwSpan(auction.offeredMw)} · {auction.rulebook}
      {own && (
        <>
          <br />
          <strong>{own}</strong>
        </>
      )}
    </>
  );
}

export function AuctionsScreen({ phase }: { readonly phase: Phase }): ReactElement {
  const { call } = useConnection();
  const { session, desk, go } = useWorkspace();
  const links = useStore(desk.links.own);
  const list = useInfiniteQuery({
    queryKey: ['auctions', phase],
    queryFn: ({ pageParam }) => call('listAuctions', { query: { phase, cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    // The office gets no event when a ladder comes in.
    staleTime: 0,
  });
  const inWorkbook = links
    .map((link) => link.auction)
    .filter((auction) => (auction.status === 'cleared') === (phase === 'past'));
  const auctions = list.data?.pages.flatMap((page) => page.auctions) ?? (list.error ? inWorkbook : null);
  const isOperator = session.user.role === 'operator';

  return (
    <Screen
      title="Auctions"
      actions={isOperator && <Action onClick={() => go({ screen: 'new-auction' })}>New auction</Action>}
    >
      <TabList
        size="small"
        selectedValue={phase}
        onTabSelect={(_, { value }) => go({ screen: 'auctions', phase: value as Phase })}
      >
        <Tab value="current">Open</Tab>
        <Tab value="past">Results</Tab>
      </TabList>
      {!list.data && <ErrorNotice error={list.error} />}
      {!auctions && <Spinner size="small" label="Fetching the auctions" />}
      {list.data && auctions?.length === 0 && (
        <Hint>
          {phase === 'past'
            ? 'No auction has cleared yet. Results appear here by themselves.'
            : `No auction is open. ${isOperator ? 'Create one below.' : 'New ones appear here by themselves.'}`}
        </Hint>
      )}
      <Rows
        label="Auctions"
        items={auctions ?? []}
        row={(auction) => ({
          title: `${directionLabel(auction.direction)} ${kindLabel(auction)}`,
          aside: <Countdown auction={auction} />,
          detail: (
            <Detail auction={auction} hasSheet={desk.links.find(auction.id)?.ladderSheetId !== undefined} />
          ),
          onClick: () => go({ screen: 'auction', auctionId: auction.id }),
        })}
      />
      {list.hasNextPage && (
        <Action isSecondary isBusy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show more
        </Action>
      )}
    </Screen>
  );
}
