import { Button } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction, AuctionStatus } from '../../../shared/api/auctions';
import type { Procedure } from '../../../shared/api/procedure';
import { isPastGate } from '../../sheets/ladder/assess';
import { useConnection } from '../context';
import { ButtonRow, Section } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice } from '../parts/Notice';
import { useServerTime } from '../use-server-time';
import { isTooLate } from './duty';

export type OfficeTask = 'postpone' | 'cancel' | 'rerun' | 'fallback' | 'close' | 'approve';

const MEASURES: readonly { task: OfficeTask; words: string; statuses: readonly AuctionStatus[] }[] = [
  { task: 'fallback', words: 'Enter a bid form', statuses: ['open', 'held'] },
  { task: 'postpone', words: 'Postpone', statuses: ['announced', 'open'] },
  { task: 'postpone', words: 'Extend', statuses: ['held'] },
  {
    task: 'cancel',
    words: 'Cancel the auction',
    statuses: ['announced', 'open', 'held', 'closed', 'cleared'],
  },
];

interface Props {
  readonly auction: Auction;
  readonly onTask: (task: OfficeTask) => void;
}

/** What an operator can do to an auction besides its next step. */
export function Measures({ auction, onTask }: Props): ReactElement | null {
  const connection = useConnection();
  const now = useServerTime();
  const auctionId = auction.id;
  const set = useMutation({
    mutationFn: (body: Procedure) => connection.call('setProcedure', { auctionId, body }),
    onSettled: () => connection.refetchAuction(auctionId),
  });
  if (auction.status === 'cancelled' || isTooLate(auction, now)) return null;
  const { holdsAtGate, needsApproval } = { ...auction, ...(set.isPending && set.variables) };
  return (
    <Section title="Procedure">
      <ErrorNotice error={set.error} />
      {!isPastGate(auction) && (
        <div>
          <CheckField
            label="Hold it at the gate, still sealed"
            value={holdsAtGate}
            onChange={(value) => set.mutate({ holdsAtGate: value })}
          />
          <CheckField
            label="The result waits for approval"
            value={needsApproval}
            onChange={(value) => set.mutate({ needsApproval: value })}
          />
        </div>
      )}
      <ButtonRow>
        {MEASURES.filter(
          ({ task, statuses }) =>
            statuses.includes(auction.status) && (task !== 'fallback' || auction.terms.fallback),
        ).map(({ task, words }) => (
          <Button key={words} size="small" onClick={() => onTask(task)}>
            {words}
          </Button>
        ))}
      </ButtonRow>
    </Section>
  );
}
