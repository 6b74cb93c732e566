import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { timeLabel } from '../../../shared/calendar/market-time';
import { isPastGate } from '../../sheets/ladder/assess';
import { auctionQuery } from '../../sync/queries';
import { counted } from '../../wording';
import { AuctionFacts } from '../auctions/AuctionFacts';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { MoveClock } from '../demo/MoveClock';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { useServerTime } from '../use-server-time';
import { isOfferOverdue, isTooLate } from './duty';
import type { OfficeTask } from './Measures';

// No event tells the office that a ladder has come in.
const COUNT_REFRESH_MS = 10_000;

function StatusNotices({ auction }: { readonly auction: Auction }): ReactElement {
  const now = useServerTime();
  if (auction.status === 'draft') {
    return (
      <Notice intent="warning" title="A draft">
        Participants see it once it is published. Its terms are fixed from then on.
      </Notice>
    );
  }
  if (isTooLate(auction, now)) {
    return (
      <Notice intent="error" title="Too late for a result">
        Its winners would have no time to nominate, so it can only be cancelled.
      </Notice>
    );
  }
  const { hold } = auction;
  const bidders = `${counted(auction.ladderCount ?? 0, 'company has', 'companies have')} bid${auction.terms.fallback ? ' online' : ''}`;
  const next = auction.holdsAtGate
    ? 'It is held there until you close it.'
    : auction.needsApproval
      ? 'Then the result waits for approval.'
      : 'Then the auction clears by itself.';
  const texts: Partial<Record<Auction['status'], string>> = {
    held: 'It is held at its gate: it takes no more bids online, and is still sealed.',
    closed: auction.needsApproval
      ? 'Review the bid book, then approve the result or cancel the auction.'
      : 'The result will appear here by itself.',
  };
  return (
    <>
      {isOfferOverdue(auction, now) && (
        <Notice intent="error" title="The final offer is missing">
          It was due on {timeLabel(Date.parse(auction.offerDueAt))}. The auction does not clear without it.
        </Notice>
      )}
      {hold && hold.reason !== 'requested' && hold.reason !== 'no-offer' && (
        <Notice intent="warning" title="The server has held it">
          {hold.text}
        </Notice>
      )}
      <Notice intent="info" title={bidders}>
        {texts[auction.status] ?? `The bids are sealed until the gate, from the office too. ${next}`}
      </Notice>
    </>
  );
}

interface Props {
  readonly auction: Auction;
  readonly onTask: (task: OfficeTask) => void;
  readonly children: ReactNode;
}

/** An auction before its result, for its office. Its main button is the operator's next step. */
export function OverviewScreen({ auction, onTask, children }: Props): ReactElement {
  const connection = useConnection();
  const { session, go } = useWorkspace();
  const now = useServerTime();
  const auctionId = auction.id;
  useQuery({
    ...auctionQuery(connection, auctionId),
    refetchInterval: COUNT_REFRESH_MS,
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
  const afterOutage = (
    <>
      <Action onClick={() => onTask('postpone')}>Extend the auction</Action>
      <Action isSecondary onClick={() => onTask('close')}>
        Close the auction
      </Action>
    </>
  );
  function nextStep(): ReactNode {
    if (auction.status === 'draft') return draftActions;
    if (isTooLate(auction, now)) return <Action onClick={() => onTask('cancel')}>Cancel it</Action>;
    if (auction.offerStatus !== 'final')
      return <Action onClick={() => go({ screen: 'area', area: 'offers' })}>Publish the offer</Action>;
    if (auction.hold?.reason === 'outage' || auction.hold?.reason === 'restore') return afterOutage;
    if (auction.status === 'held') return <Action onClick={() => onTask('close')}>Close the auction</Action>;
    if (!isPastGate(auction)) return session.server.demo && <MoveClock auction={auction} />;
    return auction.needsApproval && <Action onClick={() => onTask('approve')}>Approve the result</Action>;
  }
  return (
    <AuctionFrame auction={auction} actions={session.user.role === 'operator' && nextStep()}>
      <ErrorNotice error={publish.error ?? discard.error} />
      <StatusNotices auction={auction} />
      {children}
      <Section title="This auction">
        <AuctionFacts auction={auction} />
      </Section>
    </AuctionFrame>
  );
}
