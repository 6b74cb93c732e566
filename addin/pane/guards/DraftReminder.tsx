import { Link } from '@fluentui/react-components';
import { useEffect, useReducer, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { clockLabel } from '../../../shared/calendar/market-time';
import { isGateNear } from '../../../shared/guards/reminder';
import { hasUnsentDraft, isPastGate } from '../../sheets/ladder/assess';
import { counted } from '../../wording';
import { useStore, useWorkspace } from '../context';
import { Notice } from '../parts/Notice';
import { useServerTime } from '../use-server-time';

const READ_EVERY_MS = 30_000;

/** A sheet that is not in view is not read as it changes, though its formulas may rest on one that is. */
function Reader({ auction, onRead }: { readonly auction: Auction; readonly onRead: () => void }): null {
  const sheets = useWorkspace().desk.sheetsOf(auction);
  useEffect(() => sheets.view.subscribe(onRead), [sheets, onRead]);
  useEffect(() => {
    sheets.refresh();
    const timer = setInterval(() => sheets.refresh(), READ_EVERY_MS);
    return () => clearInterval(timer);
  }, [sheets]);
  return null;
}

/** Drafts are in the workbook only, so only the pane can remind of them. */
export function DraftReminder({ shownId }: { readonly shownId: string | null }): ReactElement {
  const { desk, go } = useWorkspace();
  const now = useServerTime();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const near = useStore(desk.links.own)
    .filter(({ ladderSheetId }) => ladderSheetId !== undefined)
    .map(({ auction }) => auction)
    .filter(
      (auction) => !isPastGate(auction) && isGateNear(auction.horizon, Date.parse(auction.closesAt), now),
    )
    .sort((first, second) => first.closesAt.localeCompare(second.closesAt));
  const unsent = near.filter((auction) => {
    const view = desk.sheetsOf(auction).view.get();
    // Where sheet and server cannot be compared, it goes by whether any bids were in force when last seen.
    const hasNoBids = !auction.ownLadder?.bidCount;
    if (view.state !== 'read') return view.state === 'unreadable' && hasNoBids;
    return hasUnsentDraft(view.assessment) && (view.assessment.difference !== null || hasNoBids);
  });
  const [first] = unsent;
  return (
    <>
      {near.map((auction) => (
        <Reader key={auction.id} auction={auction} onRead={redraw} />
      ))}
      {first && (
        <Notice intent="warning" isBanner>
          <strong>{desk.links.find(first.id)?.unconfirmedKey ? 'Not confirmed:' : 'Not submitted:'}</strong>{' '}
          {first.id === shownId ? (
            'this draft'
          ) : (
            <Link inline onClick={() => go({ screen: 'auction', auctionId: first.id })}>
              {auctionTitle(first)}
            </Link>
          )}
          {unsent.length > 1 && `, and ${counted(unsent.length - 1, 'other')}`}. The gate closes at{' '}
          {clockLabel(Date.parse(first.closesAt))}.
        </Notice>
      )}
    </>
  );
}
