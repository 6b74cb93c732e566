import { Badge } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { BookLadder } from '../../../shared/api/results';
import { at } from '../../../shared/at';
import type { BookReview } from '../../sheets/bid-book/review';
import { allPages } from '../../sync/all-pages';
import { counted, mwSpan, priceSpan } from '../../wording';
import { useConnection, useStore, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { DemandByHour } from '../parts/DemandByHour';
import { Facts, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Progress } from '../parts/Progress';

// A ladder may have 5,000 bids, and a page must arrive well within the client's time limit.
const LADDERS_IN_PAGE = 20;

function Curve({ review }: { readonly review: BookReview }): ReactElement {
  const { specification, clearing, merit, bids, results } = review;
  const demand = useMemo(
    () =>
      merit.map((entries) =>
        entries.map(({ place }) => ({
          mw: at(clearing.outcomes, place).rankedMw,
          priceCents: at(bids, place).priceCents,
          isOwn: false,
        })),
      ),
    [merit, clearing, bids],
  );
  const pricesCents = clearing.periods.map(({ priceCents }) => priceCents);
  const invalid = results.filter(({ status }) => status === 'invalid').length;
  return (
    <>
      <Facts
        facts={{
          Bids: counted(bids.length, 'bid') + (invalid > 0 ? `, ${invalid} invalid` : ''),
          Offer: mwSpan(specification.offeredMw),
          'Clears at': priceSpan(specification, pricesCents),
        }}
      />
      <DemandByHour specification={specification} demand={demand} pricesCents={pricesCents} />
    </>
  );
}

/** Opens the book as a sheet. While the workbook has that sheet, it shows the curve of what the sheet shows. */
export function BookPanel({ auction }: { readonly auction: Auction }): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const auctionId = auction.id;
  const book = desk.bookOf(auctionId);
  const { review, progress, problem } = useStore(book.view);
  const hasSheet = useStore(desk.links.own).some((link) => link.auction.id === auctionId && link.bookSheetId);
  const [fetched, setFetched] = useState(0);
  const laddersQuery = {
    // Not under the auction's own key: a closed book changes only by getting its result.
    queryKey: ['book', auctionId, auction.status],
    structuralSharing: false,
    async queryFn(): Promise<BookLadder[]> {
      let count = 0;
      const pages = await allPages(async ({ cursor }) => {
        const page = await connection.call('getBook', {
          auctionId,
          query: { cursor, limit: LADDERS_IN_PAGE },
        });
        setFetched((count += page.ladders.length) / Math.max(1, page.ladderCount));
        return page;
      });
      return pages.flatMap((page) => page.ladders);
    },
  };
  const ladders = useQuery({ ...laddersQuery, enabled: hasSheet });
  const open = useMutation({
    mutationFn: async () => book.open(auction, await connection.cache.query(laddersQuery)),
  });
  useEffect(() => {
    if (ladders.data) book.follow(auction, ladders.data);
  }, [book, auction, ladders.data]);

  return (
    <Section
      title="Bid book"
      aside={
        review?.isWhatIf && (
          <Badge appearance="outline" color="important" shape="rounded">
            What if
          </Badge>
        )
      }
    >
      <ErrorNotice error={open.error ?? ladders.error} />
      {problem && <Notice intent="warning">{problem}</Notice>}
      {review?.differsFromResult && (
        <Notice intent="warning">
          This add-in clears the book differently from the published result, which is what counts. Reload the
          add-in.
        </Notice>
      )}
      {(ladders.isFetching || progress !== undefined) && (
        <Progress
          label={progress === undefined ? 'Fetching the bids' : 'Writing the sheet'}
          share={progress ?? fetched}
        />
      )}
      {review && <Curve review={review} />}
      <Action isSecondary isBusy={open.isPending} onClick={() => open.mutate()}>
        Open the bid book
      </Action>
    </Section>
  );
}
