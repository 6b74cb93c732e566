import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { isPastGate } from '../../sheets/ladder/assess';
import { OWN_ASSUMPTIONS, type RivalSource } from '../../sheets/rivals/layout';
import type { Connection } from '../../sync/connection';
import { earlierAuctionsQuery, ladderQuery } from '../../sync/queries';
import { AuctionFacts } from '../auctions/AuctionFacts';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { ErrorNotice } from '../parts/Notice';
import { rivalSource } from '../rivals/rival-source';
import { Receipts } from './Receipts';
import { LadderOnServer } from './LadderOnServer';
import type { BiddingProps, Task } from './task';

/** The latest published curve, so that the preview means something from the first bid. */
async function firstRivals(connection: Connection, auction: Auction): Promise<RivalSource> {
  const [latest] = await connection.cache.query(earlierAuctionsQuery(connection, auction, 'curve'));
  return latest ? rivalSource(connection, latest, auction) : OWN_ASSUMPTIONS;
}

/** An auction for which this workbook has no ladder sheet. */
export function StartScreen({
  server,
  sheets,
  onTask,
}: BiddingProps & { readonly onTask: (task: Task) => void }): ReactElement {
  const connection = useConnection();
  const { auction } = server;
  const create = useMutation({
    mutationFn: async () => {
      const [ladder, rivals] = await Promise.all([
        connection.cache.query(ladderQuery(connection, auction.id)),
        // Bidding does not wait on a nicety.
        firstRivals(connection, auction).catch(() => OWN_ASSUMPTIONS),
      ]);
      await sheets.create(ladder, rivals);
    },
  });
  const hasBids = Boolean(server.ladder?.bids.length);
  return (
    <AuctionFrame
      auction={auction}
      actions={
        <Action
          isBusy={create.isPending}
          isDisabled={isPastGate(auction) && !hasBids}
          onClick={() => create.mutate()}
        >
          {hasBids ? 'Open the ladder in a sheet' : 'Create the ladder sheet'}
        </Action>
      }
    >
      <ErrorNotice error={create.error} />
      {(hasBids || isPastGate(auction)) && <LadderOnServer server={server} sheets={sheets} onTask={onTask} />}
      <AuctionFacts auction={auction} />
      <Receipts auction={auction} />
    </AuctionFrame>
  );
}
