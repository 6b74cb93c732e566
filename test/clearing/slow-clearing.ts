// The rules once more, as plainly as they can be written: one MW at a time, with no thought for speed.
// It imports nothing from the product, so that a mistake there cannot hide here.

export interface PlainAuction {
  rulebook: string;
  direction: string;
  horizon: string;
  /** One figure for each period. */
  offered: number[];
  /** In a daily auction, the numbers of the peak hours. */
  peakHours: number[];
  gate?: number;
}

export interface PlainBid {
  participant: string;
  mw: number;
  priceCents: number;
  hour?: number;
  lastHour?: number;
  product?: 'base' | 'peak' | 'off-peak';
  allOrNothing?: boolean;
  receivedAt?: number;
}

export interface PlainResult {
  periods: { offered: number; requested: number; allocated: number; priceCents: number }[];
  bids: { allocated: number; status: string }[];
}

interface Entry extends PlainBid {
  row: number;
  hours: number[];
  /** What the dominance cap leaves of `mw`. */
  asked: number;
  got: number;
  setsPrice: boolean;
}

const total = (figures: number[]) => figures.reduce((sum, figure) => sum + figure, 0);
const byReceipt = (a: Entry, b: Entry) => (a.receivedAt ?? 0) - (b.receivedAt ?? 0) || a.row - b.row;
const byMerit = (a: Entry, b: Entry) => b.priceCents - a.priceCents || byReceipt(a, b);
const offerIn = (auction: PlainAuction, hour: number) => auction.offered[hour - 1]!;
const inHour = (entries: Entry[], hour: number) => entries.filter(({ hours }) => hours.includes(hour));
const allHours = (auction: PlainAuction) => auction.offered.map((_, index) => index + 1);

/** The hours that a bid covers, or none if they make no sense. A long-term auction has the one "hour" 1. */
export function hoursOf(auction: PlainAuction, { hour, lastHour, product }: PlainBid): number[] {
  const day = allHours(auction);
  if (auction.horizon !== 'daily') return (hour ?? lastHour ?? product) === undefined ? [1] : [];
  if (product === 'base') return day;
  if (product) return day.filter((each) => auction.peakHours.includes(each) === (product === 'peak'));
  if (hour === undefined || !day.includes(hour) || !day.includes(lastHour ?? hour)) return [];
  return day.filter((each) => each >= hour && each <= (lastHour ?? hour));
}

function isValidAlone(auction: PlainAuction, bid: Entry): boolean {
  const { rulebook, direction, horizon, gate } = auction;
  const isSiAt = rulebook === 'at-si-2010' && direction === 'SI-AT';
  const takesBlocks = rulebook === 'at-si-2010' && direction === 'AT-SI' && horizon === 'daily';
  const mustFitOffer = rulebook === 'sk-hu-2004' || (rulebook === 'cz-at-2010' && horizon === 'daily');
  if (bid.hours.length === 0) return false;
  if (gate !== undefined && bid.receivedAt !== undefined && bid.receivedAt >= gate) return false;
  if (isSiAt && bid.priceCents === 0) return false;
  if (bid.allOrNothing && !isSiAt) return false;
  if ((bid.product !== undefined || bid.hours.length > 1) && !takesBlocks) return false;
  return !(mustFitOffer && bid.mw > offerIn(auction, bid.hours[0]!));
}

function validBids(auction: PlainAuction, entries: Entry[]): Entry[] {
  const { rulebook, horizon } = auction;
  const siblings = (bid: Entry, among: Entry[]) =>
    inHour(among, bid.hours[0]!).filter((other) => other.participant === bid.participant);
  let most = Infinity;
  if (rulebook === 'cz-at-2010' && horizon === 'daily') most = 10;
  if (rulebook === 'sk-hu-2004') most = 20;

  const valid: Entry[] = [];
  for (const bid of entries.filter((entry) => isValidAlone(auction, entry)).sort(byReceipt)) {
    const earlier = siblings(bid, valid);
    if (earlier.length >= most) continue;
    if (rulebook === 'eu-har' && earlier.some((other) => other.priceCents === bid.priceCents)) continue;
    valid.push(bid);
  }
  if (rulebook !== 'eu-har') return valid;
  return valid.filter(
    (bid) => total(siblings(bid, valid).map(({ mw }) => mw)) <= offerIn(auction, bid.hours[0]!),
  );
}

function trimToCap(auction: PlainAuction, ranked: Entry[], groups: ReadonlyMap<string, string>): void {
  const offer = offerIn(auction, 1);
  const companies = new Set(ranked.map(({ participant }) => participant)).size;
  if (offer <= 30 || total(ranked.map(({ mw }) => mw)) <= offer || companies < 2) return;
  const cap = Math.floor((offer * (companies === 2 ? 60 : 40)) / 100);
  const areRelated = (a: string, b: string) => a === b || (groups.has(a) && groups.get(a) === groups.get(b));
  for (const bid of ranked.toReversed()) {
    const group = ranked.filter((other) => areRelated(other.participant, bid.participant));
    while (bid.asked > 0 && total(group.map(({ asked }) => asked)) > cap) bid.asked -= 1;
  }
}

function serveInTurn(auction: PlainAuction, ranked: Entry[]): void {
  const hasRoom = (hour: number) =>
    total(inHour(ranked, hour).map(({ got }) => got)) < offerIn(auction, hour);
  for (const bid of ranked) {
    while (bid.got < bid.asked && bid.hours.every(hasRoom)) bid.got += 1;
    if (bid.got === bid.asked) continue;
    if (bid.allOrNothing) bid.got = 0;
    if (auction.rulebook === 'sk-hu-2004') {
      bid.got = 0;
      return;
    }
  }
}

/** Deals one MW to each bid at a price, round after round, for as long as a whole round can be dealt. */
function shareEqually(offer: number, ranked: Entry[]): void {
  let left = offer;
  for (const priceCents of new Set(ranked.map((bid) => bid.priceCents))) {
    if (left === 0) return;
    const tied = ranked.filter((bid) => bid.priceCents === priceCents);
    for (const bid of tied) bid.setsPrice = true;
    for (let hungry = tied; hungry.length > 0; hungry = tied.filter((bid) => bid.got < bid.asked)) {
      if (hungry.length > left) return;
      for (const bid of hungry) bid.got += 1;
      left -= hungry.length;
    }
  }
}

export function clearSlowly(
  auction: PlainAuction,
  bids: readonly PlainBid[],
  groups: ReadonlyMap<string, string>,
): PlainResult {
  const entries = bids.map((bid, row): Entry => ({
    ...bid,
    row,
    hours: hoursOf(auction, bid),
    asked: bid.mw,
    got: 0,
    setsPrice: false,
  }));
  const ranked = validBids(auction, entries).sort(byMerit);
  if (auction.rulebook === 'at-ch-2010') trimToCap(auction, ranked, groups);
  if (auction.rulebook === 'eu-har') {
    for (const hour of allHours(auction)) shareEqually(offerIn(auction, hour), inHour(ranked, hour));
  } else {
    serveInTurn(auction, ranked);
  }

  const periods = allHours(auction).map((hour) => {
    const present = inHour(ranked, hour);
    const offered = offerIn(auction, hour);
    const requested = total(present.map(({ asked }) => asked));
    const prices = present.filter((bid) => bid.got > 0 || bid.setsPrice).map((bid) => bid.priceCents);
    const priceCents = requested <= offered || prices.length === 0 ? 0 : Math.min(...prices);
    return { offered, requested, allocated: total(present.map(({ got }) => got)), priceCents };
  });
  const statusOf = (bid: Entry) => {
    if (!ranked.includes(bid)) return 'invalid';
    if (bid.got === 0) return 'unsuccessful';
    return bid.got === bid.mw ? 'accepted' : 'reduced';
  };
  return { periods, bids: entries.map((bid) => ({ allocated: bid.got, status: statusOf(bid) })) };
}
