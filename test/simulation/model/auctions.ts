import { clearSlowly, hoursOf, type PlainAuction } from '../../clearing/slow-clearing';
import { sum, vatOn } from './cents';
import { type Auction, type Bid, type Company, type Market, verdict } from './market';
import {
  costOf,
  heldAt,
  isPeak,
  move,
  openRight,
  periodAt,
  priceAt,
  productHours,
  profileOf,
} from './rights';
import { returnedTo, settleResale } from './secondary';
import { hoursIn } from './time';

function plain(market: Market, auction: Auction): PlainAuction {
  const hours = auction.horizon === 'daily' ? hoursIn(auction) : [];
  return {
    rulebook: market.rules.id,
    direction: auction.direction,
    horizon: auction.horizon,
    offered: auction.offered!,
    peakHours: hours.filter((hour) => isPeak(market, hour)).map((hour) => hour - auction.from + 1),
  };
}

const contentOf = (bid: Bid) => JSON.stringify({ ...bid, receivedAt: undefined });

/** No bids withdraw the ladder. The order of receipt stands in for the time stamp. */
export function submitLadder(
  market: Market,
  auction: Auction,
  company: Company,
  baseVersion: number,
  bids: Bid[],
) {
  const before = auction.ladders.get(company) ?? { version: 0, bids: [] };
  const alone = bids.map((bid) => ({ ...bid, participant: company.name }));
  const grounds = {
    'gate-closed': market.now >= auction.gate,
    'version-conflict': baseVersion !== before.version,
    'not-admitted': company.isExcluded && bids.length > 0,
    'ladder-refused': clearSlowly(plain(market, auction), alone, new Map()).bids.some(
      ({ status }) => status === 'invalid',
    ),
  };
  return verdict(grounds, () => {
    const stamp = ++market.laddersTaken;
    const old = market.rules.restampsLadders ? [] : [...before.bids];
    const stamped = bids.map((bid) => {
      const index = old.findIndex((each) => contentOf(each) === contentOf(bid));
      return index < 0 ? { ...bid, receivedAt: stamp } : old.splice(index, 1)[0]!;
    });
    auction.ladders.set(company, { version: baseVersion + 1, bids: stamped });
    market.count(baseVersion === 0 ? 'ladder' : 'ladder changed');
  });
}

/** The price of an hour, unless nothing was offered in it. */
export function soldAt(auction: Auction | undefined, hour: number) {
  return auction?.result && auction.offered![periodAt(auction, hour)]! > 0
    ? priceAt(auction, hour)
    : undefined;
}

function award(market: Market, auction: Auction, company: Company, wonMw: number[]) {
  const right = openRight(market, auction, company, true);
  const [{ maintenance, direction, horizon }, { allocated }] = [auction, auction.result!.periods[0]!];
  for (const hour of productHours(market, auction, auction)) {
    const mw = wonMw[periodAt(auction, hour)]!;
    move(right, 'award', hour, mw);
    if (maintenance && hour >= maintenance.from && hour < maintenance.to && allocated > maintenance.offeredMw)
      move(right, 'maintenance', hour, Math.floor((mw * maintenance.offeredMw) / allocated) - mw);
  }
  if (!market.rules.charge(direction, horizon).drawsDeposit) return;
  const net = costOf(
    market,
    auction,
    profileOf(hoursIn(auction), (hour) => heldAt(right, hour)),
  );
  right.drawn = Math.min(company.deposit, net + vatOn(net, company.vatPerMille));
  company.deposit -= right.drawn;
  market.post('deposits', 'drawn-deposits', right.drawn);
}

export function clear(market: Market, auction: Auction) {
  const terms = plain(market, auction);
  const bids = [...auction.ladders]
    .filter(([company]) => !company.isExcluded)
    .flatMap(([{ name }, ladder]) => ladder.bids.map((bid) => ({ ...bid, participant: name })));
  const groups = new Map(
    market.companies.flatMap(({ name, group }) => (group ? [[name, group] as const] : [])),
  );
  const outcome = clearSlowly(terms, bids, groups);
  auction.result = { day: market.today, periods: outcome.periods };
  for (const company of market.companies) {
    const wonMw = terms.offered.map(() => 0);
    for (const [row, bid] of bids.entries())
      if (bid.participant === company.name)
        for (const hour of hoursOf(terms, bid)) wonMw[hour - 1]! += outcome.bids[row]!.allocated;
    if (sum(wonMw) > 0) award(market, auction, company, wonMw);
  }
  if (auction.product === 'base')
    for (const resale of returnedTo(market, auction.direction, auction.delivery))
      settleResale(market, resale, (hour) => soldAt(auction, hour));
  if (outcome.periods.some(({ allocated }) => allocated > 0)) market.count(`${auction.horizon} auction`);
}
