import { Link } from '@fluentui/react-components';
import { useEffect, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { isLate } from '../../../shared/auction/bid-rules';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { Hint } from '../parts/Layout';
import { useServerTime } from '../use-server-time';

interface Props {
  readonly auction: Auction;
  /** Only a bidder can. */
  readonly onContest: (() => void) | undefined;
}

/** Whether a result is provisional or final. */
export function Finality({ auction, onContest }: Props): ReactElement {
  const connection = useConnection();
  const { id, isProvisional } = auction;
  const deadline = Date.parse(auction.contestUntil);
  const hasPassed = isLate(useServerTime(), deadline);
  useEffect(() => {
    // No event marks the deadline.
    if (hasPassed && isProvisional) void connection.refetch(['auction', id, 'facts']);
  }, [connection, id, hasPassed, isProvisional]);

  if (!isProvisional)
    return (
      <Hint>
        <strong>Final.</strong> The time to contest it has passed.
      </Hint>
    );
  if (hasPassed)
    return (
      <Hint>
        <strong>Provisional</strong> until the office has answered a contest.
      </Hint>
    );
  return (
    <Hint>
      <strong>Provisional</strong> until {timeLabel(deadline)}.{' '}
      {onContest && (
        <Link inline style={{ fontSize: 'inherit' }} onClick={onContest}>
          Contest it
        </Link>
      )}
    </Hint>
  );
}
