import type { Auction } from '../../../shared/api/auctions';
import { answerDeadline } from '../../../shared/auction/contest';
import { timeLabel } from '../../../shared/calendar/market-time';

/** By when the office must answer a contest of this auction, where its rules set a time. */
export function answerDeadlineLabel({ terms, contestUntil }: Auction): string | undefined {
  const deadline = answerDeadline(terms, Date.parse(contestUntil));
  return deadline === null ? undefined : timeLabel(deadline);
}
