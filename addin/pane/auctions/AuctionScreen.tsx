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
  if (server?.result)
    return <ResultScreen auction={server.auction} result={server.result} award={server.award} />;
  if (!server || server.auction.status === 'cleared') {
    return (
      <Screen title={auctionId} onBack={() => go(AUCTIONS)}>
        {error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Fetching the auction" />}
      </Screen>
    );
  }
  return session.user.role === 'trader' ? (
    <BiddingScreens server={server} />
  ) : (
    <OverviewScreen auction={server.auction} />
  );
}
