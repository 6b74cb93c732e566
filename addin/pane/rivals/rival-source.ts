import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import type { RivalSource } from '../../sheets/rivals/layout';
import type { Connection } from '../../sync/connection';
import { earlierRivals } from '../../sync/earlier-bids';

export async function rivalSource(connection: Connection, from: Auction, to: Auction): Promise<RivalSource> {
  return {
    bids: await earlierRivals(connection, from, to),
    text: `Loaded from the published curve of ${auctionTitle(from)}, less your own bids`,
  };
}
