import type { Auction } from '../../../shared/api/auctions';

/** What comes next for an auction that is past its gate and has no result. */
export function waitingText({ status, hold, needsApproval }: Auction): string {
  if (status !== 'held')
    return `${needsApproval ? 'Once the office has approved it, the' : 'The'} result will appear here by itself.`;
  const next = hold?.reason === 'too-late' ? 'cancel' : 'close or extend';
  const why = hold && hold.reason !== 'requested' ? `${hold.text} ` : '';
  return `${why}The office is holding the auction, still sealed, and will ${next} it.`;
}
