import { Spinner, Tab, TabList } from '@fluentui/react-components';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { directionLabel, kindLabel } from '../../../shared/auction/title';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { isPastGate } from '../../sheets/ladder/assess';
import { counted, offerLabel } from '../../wording';
import { bordersQuery } from '../borders/queries';
import { useConnection, useStore, useWorkspace, type AreaName } from '../context';
import { dutyIn } from '../office/duty';
import { Action } from '../parts/Action';
import { Countdown } from '../parts/Countdown';
import { Hint, Pair } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useServerTime } from '../use-server-time';

type Phase = 'current' | 'past';

function ownPart(auction: Auction, hasSheet: boolean, now: number): string | null {
  const { ownLadder, ladderCount, status } = auction;
  if (status === 'cancelled') return null;
  if (ladderCount !== null)
    return dutyIn(auction, now) ?? (status === 'announced' ? null : counted(ladderCount, 'ladder'));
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
  const own = ownPart(auction, hasSheet, useServerTime());
  return (
    <>
      {deliveryLabel(readDelivery(auction.delivery))} · {offerLabel(auction)}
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
  const connection = useConnection();
  const { session, desk, go } = useWorkspace();
  const links = useStore(desk.links.own);
  const list = useInfiniteQuery({
    queryKey: ['auctions', phase],
    queryFn: ({ pageParam }) => connection.call('listAuctions', { query: { phase, cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    // The office gets no event when a ladder comes in.
    staleTime: 0,
  });
  const inWorkbook = links
    .map((link) => link.auction)
    .filter((auction) => ['cleared', 'cancelled'].includes(auction.status) === (phase === 'past'));
  const auctions = list.data?.pages.flatMap((page) => page.auctions) ?? (list.error ? inWorkbook : null);
  const isOperator = session.user.role === 'operator';
  const borders = useQuery({ ...bordersQuery(connection), enabled: isOperator }).data;
  const drafts = links.filter(({ auction, ladderSheetId }) => ladderSheetId && !isPastGate(auction));
  const needsBorder = isOperator && borders?.some(({ isOwn }) => isOwn) === false;
  const visit = (area: AreaName, words: string): ReactElement => (
    <Action onClick={() => go({ screen: 'area', area })}>{words}</Action>
  );
  const actions = needsBorder ? (
    visit('borders', 'Set up a border')
  ) : isOperator ? (
    <Pair>
      <Action isSecondary onClick={() => go({ screen: 'new-auction' })}>
        New auction
      </Action>
      {auctions?.length === 0 ? visit('calendar', 'Calendar') : visit('offers', 'Offers')}
    </Pair>
  ) : (
    session.user.role === 'trader' && drafts.length > 1 && visit('several-ladders', 'Submit several ladders')
  );

  return (
    <Screen title="Auctions" actions={actions}>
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
            : `No auction is open. ${isOperator ? (needsBorder ? 'Begin with a border.' : 'Announce a year of them from the calendar, or create a single one.') : 'New ones appear here by themselves.'}`}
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
