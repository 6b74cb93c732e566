import type { Auction } from '../../../shared/api/auctions';

/** What comes next for an auction that is past its gate and has no result. */
export function waitingText({ status, needsApproval }: Auction): string {
  if (status === 'held')
    return 'The office is holding the auction, still sealed, and will close or extend it.';
  return `${needsApproval ? 'Once the office has approved it, the' : 'The'} result will appear here by itself.`;
}
