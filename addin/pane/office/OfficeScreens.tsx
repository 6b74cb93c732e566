import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Contest } from '../../../shared/api/contests';
import type { FallbackEntry } from '../../../shared/api/fallback';
import { BookPanel } from '../bid-book/BookPanel';
import { AnswerScreen } from '../contests/AnswerScreen';
import { ContestList } from '../contests/ContestList';
import { contestsQuery } from '../contests/queries';
import { useConnection, useWorkspace } from '../context';
import { SwitchUser } from '../demo/SwitchUser';
import { FallbackEntries } from '../fallback/FallbackEntries';
import { FallbackScreens } from '../fallback/FallbackScreens';
import { StrikeScreen } from '../fallback/StrikeScreen';
import { Action } from '../parts/Action';
import type { ScreenExtras } from '../parts/AuctionFrame';
import { CancelScreen } from './CancelScreen';
import { cutOffAt } from './duty';
import { FinalStepScreen } from './FinalStepScreen';
import { Measures, type OfficeTask } from './Measures';
import { OverviewScreen } from './OverviewScreen';
import { PostponeScreen } from './PostponeScreen';
import { RerunScreen } from './RerunScreen';

interface Props {
  readonly auction: Auction;
  /** The screen of an auction that is cleared or cancelled. */
  readonly pastScreen: (extras: ScreenExtras) => ReactElement | null;
}

/** One auction, for the operators and auditors of the office that holds it. */
export function OfficeScreens({ auction, pastScreen }: Props): ReactElement {
  const connection = useConnection();
  const { session } = useWorkspace();
  const [task, setTask] = useState<OfficeTask | Contest | FallbackEntry | null>(null);
  const contests = useQuery(contestsQuery(connection, auction.id)).data ?? [];
  const props = { auction, onClose: () => setTask(null) };
  if (task === 'postpone') return <PostponeScreen {...props} />;
  if (task === 'cancel') return <CancelScreen {...props} />;
  if (task === 'rerun') return <RerunScreen {...props} />;
  if (task === 'fallback') return <FallbackScreens {...props} />;
  if (task === 'close' || task === 'approve') return <FinalStepScreen {...props} step={task} />;
  if (task && 'channel' in task) return <StrikeScreen {...props} entry={task} />;
  if (task) return <AnswerScreen {...props} contest={task} />;

  const isOperator = session.user.role === 'operator';
  const children = (
    <>
      <ContestList contests={contests} onAnswer={isOperator ? setTask : undefined} />
      {auction.hasBook && <BookPanel auction={auction} />}
      {auction.terms.fallback && (
        <FallbackEntries
          auction={auction}
          onStrike={isOperator && ['open', 'held'].includes(auction.status) ? setTask : undefined}
        />
      )}
      {isOperator && <Measures auction={auction} onTask={setTask} />}
    </>
  );
  const actions =
    auction.status === 'cancelled'
      ? connection.clock.now() < cutOffAt(auction) && (
          <Action onClick={() => setTask('rerun')}>Run it again</Action>
        )
      : session.server.demo && (
          <SwitchUser to="trader" auctionId={auction.id}>
            Demo: see the result as the trader
          </SwitchUser>
        );
  return (
    pastScreen({ children, actions: isOperator && actions }) ?? (
      <OverviewScreen auction={auction} onTask={setTask}>
        {children}
      </OverviewScreen>
    )
  );
}
