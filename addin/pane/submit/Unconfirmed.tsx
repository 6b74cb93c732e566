import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { isPastGate } from '../../sheets/ladder/assess';
import { attemptQuery } from '../../sync/queries';
import { useConnection } from '../context';
import type { BiddingProps } from '../ladder/task';
import { Notice } from '../parts/Notice';

const ASK_AGAIN_MS = 3_000;

/** After a submission that got no answer: asks the server whether it has it, and says so. It never sends again. */
export function Unconfirmed({
  server,
  sheets,
  idempotencyKey,
  children,
}: BiddingProps & { readonly idempotencyKey: string; readonly children: ReactNode }): ReactElement {
  const connection = useConnection();
  const { auction } = server;
  const { data: receipt, isError } = useQuery({
    ...attemptQuery(connection, auction.id, idempotencyKey),
    refetchInterval: (query) => query.state.status === 'error' && ASK_AGAIN_MS,
  });

  useEffect(() => {
    if (!receipt) return;
    sheets.keepReceipt(receipt).catch(() => undefined);
    // If the workbook cannot keep this, the question is simply asked again next time.
    sheets.changeLink({ unconfirmedKey: undefined, baseVersion: receipt.version }).catch(() => undefined);
    void connection.refetchAuction(receipt.auctionId);
  }, [receipt, sheets, connection]);

  if (receipt === null && !isError) {
    return (
      <>
        <Notice intent="error" title="The server does not have your last submission">
          {isPastGate(auction)
            ? 'It did not arrive before the gate.'
            : 'Your draft is intact. Submit or withdraw again.'}
        </Notice>
        {children}
      </>
    );
  }
  return (
    <Notice intent="warning" title="It is not known whether the server has your last submission">
      No answer came. Tieline keeps asking, and will say so here. Your draft is intact, and submitting again
      cannot duplicate it.
    </Notice>
  );
}
