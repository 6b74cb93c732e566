import type { Auction } from '../../shared/api/auctions';
import { readDelivery } from '../../shared/calendar/delivery';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';

/** An open base auction of 100 MW as the API gives it, for tests that need no server. */
export function auctionOf(
  rulebook: string,
  direction: string,
  delivery: string,
  changes: Partial<Auction> = {},
): Auction {
  const { horizon } = readDelivery(delivery);
  return {
    id: `${direction}-${delivery}`,
    office: 'Example Office',
    rulebook,
    direction,
    horizon,
    delivery,
    product: 'base',
    offeredMw: [100],
    opensAt: '2027-01-01T00:00:00Z',
    closesAt: '2027-02-26T11:00:00Z',
    offerDueAt: '2027-02-26T11:00:00Z',
    resultsDueAt: '2027-02-26T11:00:00Z',
    contestUntil: '2027-03-02T11:00:00Z',
    run: 1,
    rerunId: null,
    offerStatus: 'final',
    maintenance: [],
    status: 'open',
    reason: null,
    hold: null,
    holdsAtGate: false,
    needsApproval: false,
    isProvisional: false,
    hasBook: false,
    isOwn: false,
    terms: termsFor(readRulebook(rulebook), direction, horizon),
    ownLadder: null,
    ladderCount: null,
    ...changes,
  };
}
