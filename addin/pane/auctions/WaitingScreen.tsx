import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { fromApiBid } from '../../../shared/api/ladders';
import { isPastGate } from '../../sheets/ladder/assess';
import { bindingText } from '../../sheets/ladder/summary';
import { ladderQuery } from '../../sync/queries';
import { bidLabel } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Receipts } from '../ladder/Receipts';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { AuctionFacts } from './AuctionFacts';
import { waitingText } from './waiting-text';

const MOST_LISTED = 100;

function OwnLadder({ auctionId }: { readonly auctionId: string }): ReactElement | null {
  const ladder = useQuery(ladderQuery(useConnection(), auctionId)).data;
  if (!ladder?.receipt) return null;
  return (
    <Section title="Your company's ladder">
      <Hint>{bindingText(ladder)}.</Hint>
      <Rows
        label="Bids"
        items={ladder.bids}
        limit={MOST_LISTED}
        row={(bid) => ({ title: bidLabel(fromApiBid(bid)) })}
      />
    </Section>
  );
}

/** An auction before its result, for whoever neither bids in it nor oversees it. */
export function WaitingScreen({ auction }: { readonly auction: Auction }): ReactElement {
  const { company } = useWorkspace().session.user;
  return (
    <AuctionFrame auction={auction}>
      <Notice intent="info">
        {isPastGate(auction)
          ? waitingText(auction)
          : 'Only traders can bid. The result will appear here after the gate.'}
      </Notice>
      <AuctionFacts auction={auction} />
      {company.kind === 'participant' && <OwnLadder auctionId={auction.id} />}
      <Receipts auction={auction} />
    </AuctionFrame>
  );
}
