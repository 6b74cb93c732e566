import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { asSentence } from '../../wording';
import { useWorkspace } from '../context';
import { Receipts } from '../ladder/Receipts';
import { Action } from '../parts/Action';
import { AuctionFrame, type ScreenExtras } from '../parts/AuctionFrame';
import { Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { OwnContests } from '../contests/OwnContests';

export function CancelledScreen({
  auction,
  actions,
  children,
}: ScreenExtras & { readonly auction: Auction }): ReactElement {
  const { session, go } = useWorkspace();
  const { rerunId } = auction;
  const isParticipant = session.user.company.kind === 'participant';
  return (
    <AuctionFrame
      auction={auction}
      onBack={() => go({ screen: 'auctions', phase: 'past' })}
      actions={
        rerunId ? (
          <Action onClick={() => go({ screen: 'auction', auctionId: rerunId })}>Go to the new run</Action>
        ) : (
          actions
        )
      }
    >
      <Notice intent="warning" title="This auction is cancelled">
        {asSentence(auction.reason ?? '')} All its bids, and any result, are void.{' '}
        {rerunId && 'It has been run again, and bids do not carry over.'}
      </Notice>
      {isParticipant && !rerunId && (
        <Hint>If the office runs it again, you get a notice and can bid anew.</Hint>
      )}
      {isParticipant && <OwnContests auction={auction} />}
      <Receipts auction={auction} />
      {children}
    </AuctionFrame>
  );
}
