import { MINUTE_MS } from '../calendar/market-time';
import type { FallbackTerms } from '../rulebooks/terms';
import { hoursLabel, type Bid } from './bid';
import { isLate } from './bid-rules';
import { checkLadder, type LadderCheck, type LadderFault } from './ladder';
import type { BidCells } from './read-bid';
import type { Specification } from './specification';

export function formDeadline({ minutesBeforeGate }: FallbackTerms, gate: number): number {
  return gate - minutesBeforeGate * MINUTE_MS;
}

/** "At least 15 minutes before" includes the 15th minute itself, but the gate's own instant is always late. */
export function isFormLate(terms: FallbackTerms, deliveredAt: number, gate: number): boolean {
  return deliveredAt > formDeadline(terms, gate) || isLate(deliveredAt, gate);
}

/** Checks a form by itself. Unlike a ladder sent online, it loses only the bids that have a fault. */
export function checkForm(
  specification: Specification,
  terms: FallbackTerms,
  rows: readonly BidCells[],
): LadderCheck {
  const check = checkLadder(specification, rows);
  if (terms.form !== 'one-addition') return check;
  const taken = new Set<string>();
  const repeats: LadderFault[] = [];
  const bids = check.bids.map((bid, index): Bid | null => {
    if (!bid) return null;
    const hours = hoursLabel(bid);
    if (!taken.has(hours)) {
      taken.add(hours);
      return bid;
    }
    const message = `A form may hold only one bid${hours && ` for ${hours}`}, and the first counts`;
    repeats.push({ index, code: 'repeated-period', field: 'mw', message });
    return null;
  });
  return { bids, faults: [...check.faults, ...repeats].sort((first, second) => first.index - second.index) };
}
