import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { clockLabel } from '../../../shared/calendar/market-time';
import type { Answer } from '../../sync/submission';
import { counted } from '../../wording';
import { AUCTIONS, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Notice } from '../parts/Notice';
import { Rows, type Row } from '../parts/Rows';
import { Screen } from '../parts/Screen';

export interface Outcome {
  readonly auction: Auction;
  readonly answer: Answer;
}

function describe(answer: Answer): Pick<Row, 'aside' | 'detail'> {
  switch (answer.kind) {
    case 'received': {
      const { version, bidCount, receivedAt, warning } = answer.receipt;
      if (!answer.isProven)
        return {
          aside: '⚠ Received',
          detail: 'Its receipt is not signed for the bids that you sent. Call the auction office.',
        };
      const binding = `Version ${version} binds: ${counted(bidCount, 'bid')}, at ${clockLabel(Date.parse(receivedAt), 'second')}.`;
      return warning
        ? { aside: '⚠ Received', detail: `${binding} ${warning}` }
        : { aside: '✓ Received', detail: binding };
    }
    case 'conflict':
      return { aside: '⚠ Not taken', detail: 'Someone has submitted meanwhile. Open it to compare.' };
    case 'refused': {
      const { detail, faults } = answer.problem;
      return { aside: '⚠ Refused', detail: faults?.[0] ? `${faults[0].message}. ${detail}` : detail };
    }
    case 'unconfirmed':
      return {
        aside: '⚠ Not known',
        detail: 'No answer came, so the server may or may not have it. Open it to find out.',
      };
  }
}

export function Outcomes({ outcomes }: { readonly outcomes: readonly Outcome[] }): ReactElement {
  const { go } = useWorkspace();
  const received = outcomes.filter(({ answer }) => answer.kind === 'received').length;
  const isWhole = received === outcomes.length;
  return (
    <Screen title="Several ladders" actions={<Action onClick={() => go(AUCTIONS)}>Done</Action>}>
      <Notice
        intent={isWhole ? 'success' : 'warning'}
        title={`The server has ${received} of ${counted(outcomes.length, 'ladder')}`}
      >
        {!isWhole && 'Open each of the others before its gate.'}
      </Notice>
      <Rows
        label="Outcomes"
        items={outcomes}
        row={({ auction, answer }) => ({
          title: auctionTitle(auction),
          ...describe(answer),
          onClick: () => go({ screen: 'auction', auctionId: auction.id }),
        })}
      />
    </Screen>
  );
}
