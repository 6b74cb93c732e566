import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { isLate } from '../../../shared/auction/bid-rules';
import { useServerTime } from '../use-server-time';
import { countdownText } from './countdown-text';

const useStyles = makeStyles({
  time: { fontVariantNumeric: 'tabular-nums', whiteSpace: 'nowrap' },
  urgent: { color: tokens.colorStatusDangerForeground1, fontWeight: tokens.fontWeightSemibold },
});

const URGENT_MS = 5 * 60_000;

/** Where an auction stands, by the server's clock. */
export function Countdown({ auction }: { readonly auction: Auction }): ReactElement {
  const styles = useStyles();
  const now = useServerTime();
  const [opens, gate] = [Date.parse(auction.opensAt), Date.parse(auction.closesAt)];
  if (auction.status === 'draft') return <span>Draft</span>;
  if (auction.status === 'cancelled') return <span>Cancelled</span>;
  if (auction.status === 'held') return <span>Held at its gate</span>;
  if (auction.status === 'cleared') return <span>Cleared</span>;
  if (auction.status === 'closed' || isLate(now, gate)) return <span>Gate closed</span>;
  if (auction.status === 'announced' && now < opens) {
    return <span className={styles.time}>Opens in {countdownText(opens - now)}</span>;
  }
  const isUrgent = gate - now <= URGENT_MS;
  // The second that is running is not counted, so that the pane never promises more time than there is.
  return (
    <span className={mergeClasses(styles.time, isUrgent && styles.urgent)} role="timer">
      {isUrgent && 'Only '}
      {countdownText(gate - now - 1)} left
    </span>
  );
}
