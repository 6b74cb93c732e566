import type { BookBid } from '../../shared/auction/bid';
import { clear } from '../../shared/auction/clear';
import { toCents, toMw } from '../../shared/units/quantities';
import { specificationOf } from '../clearing/fixtures';

/** Park and Miller's generator, so that every run clears the same books. */
function drawer(seed: number) {
  let state = seed;
  return (below: number) => (state = (state * 48_271) % 2_147_483_647) % below;
}

const BIDS_IN_LADDER = 5;
const OPENS = Date.parse('2027-03-09T06:00:00Z');

/**
 * A book in which every bid is valid under every rulebook, and which asks for about twice the offer. Each
 * bidder has five prices in each period. Prices are often tied, and neither they nor time stamps are in order.
 */
export function generatedBook(auction: string, size: number) {
  const draw = drawer(size);
  const { isHourly } = specificationOf(auction, 0);
  const periods = isHourly ? 24 : 1;
  // An offer ends at 100,000 MW, which a long book of larger bids would dwarf.
  const mostMw = Math.min(40, Math.floor((400_000 * periods) / size) - 1);
  const shuffled = Array.from({ length: size }, (_, index) => index);
  for (let last = size - 1; last > 0; last--) {
    const other = draw(last + 1);
    [shuffled[last], shuffled[other]] = [shuffled[other]!, shuffled[last]!];
  }
  const bidders = Array.from({ length: Math.ceil(size / periods / BIDS_IN_LADDER) }, (_, n) => `Bidder ${n}`);
  const bids = shuffled.map((index): BookBid => {
    const inPeriod = Math.floor(index / periods);
    return {
      participant: bidders[Math.floor(inPeriod / BIDS_IN_LADDER)]!,
      hour: isHourly ? (index % periods) + 1 : undefined,
      mw: toMw(1 + draw(mostMw)),
      priceCents: toCents(1 + draw(400) * BIDS_IN_LADDER + (inPeriod % BIDS_IN_LADDER)),
      receivedAt: OPENS + draw(7_200_000),
    };
  });
  // A third of the bidders are related, so that a dominance cap has something to trim.
  const groups = new Map(bidders.filter((_, n) => n % 3 === 0).map((bidder) => [bidder, 'Group']));

  const specification = specificationOf(auction, Math.floor(((size / periods) * (mostMw + 1)) / 4));
  const run = () => clear(specification, bids, { gate: OPENS + 7_200_000, groups });
  const { meritOrder, periods: cleared } = run();
  if (meritOrder.length !== size || cleared.some(({ priceCents }) => priceCents === 0)) {
    throw new Error(`The book for ${auction} has invalid bids or an hour without congestion`);
  }
  return { specification, bids, run };
}
