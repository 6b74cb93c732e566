import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Problem } from '../../../shared/api/problems';
import type { Bid } from '../../../shared/auction/bid';
import { bidLabel } from '../../wording';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';

const MOST_LISTED = 100;

interface Props {
  readonly auction: Auction;
  readonly bids: readonly Bid[];
  readonly problem: Problem;
  readonly onClose: () => void;
}

export function RefusedScreen({ auction, bids, problem, onClose }: Props): ReactElement {
  return (
    <AuctionFrame auction={auction} onBack={onClose} actions={<Action onClick={onClose}>Continue</Action>}>
      <Notice intent="error" title="The server refused it">
        {problem.detail}
      </Notice>
      <Rows
        label="Faults"
        items={problem.faults ?? []}
        limit={MOST_LISTED}
        row={({ index, message }) => ({
          title: bids[index] ? bidLabel(bids[index]) : `Bid ${index + 1}`,
          detail: `${message}.`,
        })}
      />
    </AuctionFrame>
  );
}
