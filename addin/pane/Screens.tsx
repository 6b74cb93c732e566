import { useEffect, useMemo, type ReactElement } from 'react';
import type { Role, User } from '../../shared/api/accounts';
import { AuctionScreen } from './auctions/AuctionScreen';
import { AuctionsScreen } from './auctions/AuctionsScreen';
import { AUCTIONS, useStore, WorkspaceContext, type Place, type Workspace } from './context';
import { DraftReminder } from './guards/DraftReminder';
import { SheetKeeper } from './ladder/SheetKeeper';
import { areas } from './menu/areas';
import { MenuScreen } from './menu/MenuScreen';
import { NewAuctionScreen } from './office/NewAuctionScreen';
import { Notice } from './parts/Notice';
import { RestoreBanner } from './restore/RestoreBanner';

const HOMES: Partial<Record<Role, Place>> = {
  finance: { screen: 'area', area: 'invoices' },
  administrator: { screen: 'area', area: 'users' },
};

function screenAt(place: Place, user: User): ReactElement {
  switch (place.screen) {
    case 'auctions':
      return <AuctionsScreen phase={place.phase} />;
    case 'auction':
      return <AuctionScreen key={place.auctionId} auctionId={place.auctionId} />;
    case 'new-auction':
      return <NewAuctionScreen />;
    case 'menu':
      return <MenuScreen />;
    case 'area': {
      // Whoever signs in next starts where the last user was, and may have another role.
      const { isFor, Screens: AreaScreens } = areas[place.area];
      return isFor(user) ? <AreaScreens /> : <AuctionsScreen phase="current" />;
    }
  }
}

/** The screen for where the user is. Until they go anywhere, that is the auction of the active sheet, or their role's home. */
export function Screens({
  session,
  desk,
  go,
  place,
}: Workspace & { readonly place: Place | null }): ReactElement {
  const workspace = useMemo(() => ({ session, desk, go }), [session, desk, go]);
  const links = useStore(desk.links.own);
  const activeAuctionId = useStore(desk.activeAuctionId);
  const isWaitingForEdit = useStore(desk.isWaitingForEdit);

  useEffect(
    () =>
      desk.activeAuctionId.subscribe(() => {
        const auctionId = desk.activeAuctionId.get();
        if (auctionId !== null) go({ screen: 'auction', auctionId });
      }),
    [desk, go],
  );

  const home = HOMES[session.user.role] ?? AUCTIONS;
  const start: Place = activeAuctionId === null ? home : { screen: 'auction', auctionId: activeAuctionId };
  const shown = place ?? start;
  return (
    <WorkspaceContext value={workspace}>
      {links.map(
        (link) =>
          (session.user.role === 'trader'
            ? (link.ladderSheetId ?? link.resultSheetId)
            : !link.ladderSheetId && link.resultSheetId) && (
            <SheetKeeper key={link.auction.id} auctionId={link.auction.id} />
          ),
      )}
      {session.user.role === 'trader' && (
        <DraftReminder shownId={shown.screen === 'auction' ? shown.auctionId : null} />
      )}
      <RestoreBanner place={shown} />
      {screenAt(shown, session.user)}
      {isWaitingForEdit && (
        <Notice intent="info" isBanner>
          Press Enter in the cell to go on.
        </Notice>
      )}
    </WorkspaceContext>
  );
}
