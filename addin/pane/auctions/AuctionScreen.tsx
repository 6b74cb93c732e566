import { Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { AUCTIONS, useWorkspace } from '../context';
import { BiddingScreens } from '../ladder/BiddingScreens';
import { OverviewScreen } from '../office/OverviewScreen';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { ResultScreen } from '../result/ResultScreen';
import { useAuction } from '../use-auction';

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
  const resultScreen = result ? <ResultScreen auction={auction} result={result} award={award} /> : fetching;
  const afterClearing = auction.status === 'cleared' ? resultScreen : null;
  if (session.user.role === 'trader') return <BiddingScreens server={server} afterClearing={afterClearing} />;
  return afterClearing ?? <OverviewScreen auction={auction} />;
}
