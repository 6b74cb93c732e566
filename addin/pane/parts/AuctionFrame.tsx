import type { ComponentProps, ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useWorkspace } from '../context';
import { Countdown } from './Countdown';
import { Hint } from './Layout';
import { Screen } from './Screen';

type Props = Omit<ComponentProps<typeof Screen>, 'title' | 'subtitle'> & { readonly auction: Auction };

/** A screen about one auction: its name and countdown never scroll away. Back leads to the list, unless told. */
export function AuctionFrame({ auction, ...screen }: Props): ReactElement {
  const { go } = useWorkspace();
  return (
    <Screen
      title={auctionTitle(auction)}
      subtitle={
        <Hint>
          <strong>
            <Countdown auction={auction} />
          </strong>{' '}
          · {timeLabel(Date.parse(auction.closesAt))}
        </Hint>
      }
      onBack={() => go({ screen: 'auctions', phase: 'current' })}
      {...screen}
    />
  );
}
