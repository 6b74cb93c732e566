import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { isPastGate } from '../../sheets/ladder/assess';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Notice } from '../parts/Notice';
import { AuctionFacts } from './AuctionFacts';
import { waitingText } from './waiting-text';

/** An auction before its result, for whoever neither bids in it nor oversees it. */
export function WaitingScreen({ auction }: { readonly auction: Auction }): ReactElement {
  return (
    <AuctionFrame auction={auction}>
      <Notice intent="info">
        {isPastGate(auction)
          ? waitingText(auction)
          : 'Only traders can bid. The result will appear here after the gate.'}
      </Notice>
      <AuctionFacts auction={auction} />
    </AuctionFrame>
  );
}
