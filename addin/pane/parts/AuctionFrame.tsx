import type { ComponentProps, ReactElement, ReactNode } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { isPastGate } from '../../sheets/ladder/assess';
import { asSentence } from '../../wording';
import { useWorkspace } from '../context';
import { Countdown } from './Countdown';
import { Hint } from './Layout';
import { Screen } from './Screen';

/** What the office's screens add to one that everyone has. */
export interface ScreenExtras {
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

type Props = Omit<ComponentProps<typeof Screen>, 'title' | 'subtitle'> & { readonly auction: Auction };

/** A screen about one auction: its name and countdown never scroll away. Back leads to the list, unless told. */
export function AuctionFrame({ auction, children, ...screen }: Props): ReactElement {
  const { go } = useWorkspace();
  // Beside these, a bare time would be taken for that of the opening, the result or the cancellation.
  const namesGate = ['draft', 'announced', 'cleared', 'cancelled'].includes(auction.status);
  return (
    <Screen
      title={auctionTitle(auction)}
      subtitle={
        <Hint>
          <strong>
            <Countdown auction={auction} />
          </strong>{' '}
          · {namesGate && 'Gate: '}
          {timeLabel(Date.parse(auction.closesAt))}
        </Hint>
      }
      onBack={() => go({ screen: 'auctions', phase: 'current' })}
      {...screen}
    >
      {auction.reason !== null && !isPastGate(auction) && (
        <Hint>Postponed. {asSentence(auction.reason)}</Hint>
      )}
      {children}
    </Screen>
  );
}
