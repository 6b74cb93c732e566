import { useEffect } from 'react';
import { useWorkspace } from '../context';
import { useAuction } from '../use-auction';

/** Brings what the server says into one auction's sheets, whichever screen the pane shows. */
export function SheetKeeper({ auctionId }: { readonly auctionId: string }): null {
  const { desk } = useWorkspace();
  const { server } = useAuction(auctionId);
  useEffect(() => {
    if (server) desk.sheetsOf(server.auction).follow(server);
  }, [desk, server]);
  return null;
}
