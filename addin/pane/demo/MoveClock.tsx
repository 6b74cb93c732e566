import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';

export function MoveClock({ auction }: { readonly auction: Auction }): ReactElement {
  const connection = useConnection();
  const move = useMutation({
    mutationFn: async () => {
      const to = new Date(Date.parse(auction.closesAt) + 1000).toISOString();
      connection.clock.set((await connection.call('moveDemoClock', { body: { to } })).now);
      await connection.refetchAuction(auction.id);
    },
  });
  return (
    <>
      <ErrorNotice error={move.error} />
      <Hint>Demo only. Every auction with an earlier gate clears too.</Hint>
      <Action isBusy={move.isPending} onClick={() => move.mutate()}>
        Move the clock past the gate
      </Action>
    </>
  );
}
