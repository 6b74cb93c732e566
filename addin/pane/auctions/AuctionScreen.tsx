import { Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { AUCTIONS, useWorkspace } from '../context';
import { BiddingScreens } from '../ladder/BiddingScreens';
import { OfficeScreens } from '../office/OfficeScreens';
import type { ScreenExtras } from '../parts/AuctionFrame';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { ResultScreen } from '../result/ResultScreen';
import { useAuction } from '../use-auction';
import { CancelledScreen } from './CancelledScreen';
import { WaitingScreen } from './WaitingScreen';

/** The screen for this auction's state and this user's role. It turns into the result by itself. */
export function AuctionScreen({ auctionId }: { readonly auctionId: string }): ReactElement {
  const { session, go } = useWorkspace();
  const { server, error } = useAuction(auctionId);
  const fetching = (
    <Screen title={auctionId} onBack={() => go(AUCTIONS)}>
      {error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Fetching the auction" />}
    </Screen>
  );
  if (!server) return fetching;

  const { auction, result, award } = server;
  const pastScreen = (extras?: ScreenExtras): ReactElement | null => {
    if (auction.status === 'cancelled') return <CancelledScreen auction={auction} {...extras} />;
    if (auction.status !== 'cleared') return null;
    return result ? <ResultScreen auction={auction} result={result} award={award} {...extras} /> : fetching;
  };
  if (session.user.role === 'trader') return <BiddingScreens server={server} afterClearing={pastScreen()} />;
  // Only those who oversee an auction are told how many have bid.
  if (auction.ladderCount !== null) return <OfficeScreens auction={auction} pastScreen={pastScreen} />;
  return pastScreen() ?? <WaitingScreen auction={auction} />;
}
