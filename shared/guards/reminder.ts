import { isLate } from '../auction/bid-rules';
import type { Horizon } from '../calendar/delivery';
import { MINUTE_MS } from '../calendar/market-time';

/** Whether a draft should be pointed out. A daily auction may be open for only half an hour. */
export function isGateNear(horizon: Horizon, gate: number, now: number): boolean {
  const minutes = horizon === 'daily' ? 15 : 60;
  return !isLate(now, gate) && gate - now <= minutes * MINUTE_MS;
}
