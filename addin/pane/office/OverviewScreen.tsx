import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { isPastGate } from '../../sheets/ladder/assess';
import { auctionQuery } from '../../sync/queries';
import { counted } from '../../wording';
import { AuctionFacts } from '../auctions/AuctionFacts';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { MoveClock } from '../demo/MoveClock';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { ErrorNotice, Notice } from '../parts/Notice';

// No event tells the office that a ladder has come in.
const COUNT_REFRESH_MS = 10_000;

function Standing({ auction }: { readonly auction: Auction }): ReactElement {
  if (auction.status === 'draft') {
    return (
      <Notice intent="warning" title="A draft">
        Participants see it once it is published. Its terms are fixed from then on.
      </Notice>
    );
  }
  if (isPastGate(auction))
    return (
      <Notice intent="info" title="The gate has closed">
        The result will appear here by itself.
      </Notice>
    );
  if (auction.ladderCount === null)
    return <Notice intent="info">Only traders can bid. The result will appear here after the gate.</Notice>;
  return (
    <Notice intent="info" title={`${counted(auction.ladderCount, 'company has', 'companies have')} bid`}>
      The bids are sealed until the gate, from the office too. Then the auction clears by itself.
    </Notice>
  );
}

/** An auction before its result, for everyone but a trader. An operator publishes it from here. */
export function OverviewScreen({ auction }: { readonly auction: Auction }): ReactElement {
  const connection = useConnection();
  const { session, go } = useWorkspace();
  const auctionId = auction.id;
  useQuery({
    ...auctionQuery(connection, auctionId),
    refetchInterval: auction.ladderCount !== null && COUNT_REFRESH_MS,
  });
  const publish = useMutation({
    mutationFn: () => connection.call('publishAuction', { auctionId }),
    onSettled: () => connection.refetchAuction(auctionId),
  });
  const discard = useMutation({
    mutationFn: () => connection.call('discardAuction', { auctionId }),
    onSuccess: () => go(AUCTIONS),
  });

  const draftActions = (
    <>
      <Action isBusy={publish.isPending} onClick={() => publish.mutate()}>
        Publish
      </Action>
      <Action isSecondary isBusy={discard.isPending} onClick={() => discard.mutate()}>
        Discard the draft
      </Action>
    </>
  );
  const actions =
    auction.status === 'draft'
      ? draftActions
      : session.server.demo && !isPastGate(auction) && <MoveClock auction={auction} />;
  return (
    <AuctionFrame auction={auction} actions={session.user.role === 'operator' && actions}>
      <ErrorNotice error={publish.error ?? discard.error} />
      <Standing auction={auction} />
      <AuctionFacts auction={auction} />
    </AuctionFrame>
  );
}
