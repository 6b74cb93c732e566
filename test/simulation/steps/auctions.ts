import assert from 'node:assert/strict';
import { iso } from '../../support/server';
import { versioned } from '../../support/server-client';
import { assertAgree } from '../audit';
import { submitLadder } from '../model/auctions';
import { euros } from '../model/cents';
import type { Auction, Bid, Company } from '../model/market';
import { dailyProposal } from '../model/nominations';
import type { Horizon } from '../model/rulebooks';
import { resoldMw } from '../model/secondary';
import { addDays, addMonths, DAY, HOUR, instantOf, monthsOf, spanOf } from '../model/time';
import { nominateDay } from './nominations';
import { ALWAYS_TAKEN, type Move, type Step, type World } from './step';

export const CAPACITY_MW = 130;

function writeBids({ market: { rules }, dice }: World, auction: Auction): Bid[] {
  const { horizon, direction, offered } = auction;
  // Few prices, so that ties are common, with odd cents, so that VAT must be rounded.
  const price = () => dice.whole(dice.chance(0.9) ? 1 : 0, 9) * (rules.hasPricePerMw ? 17_321 : 53);
  const some = (offer: number, count: number, hour?: number) =>
    Array.from({ length: count }, (): Bid => ({
      hour,
      mw: dice.whole(Math.ceil(offer / 8) || 1, Math.ceil(offer / 2.2) || 1),
      priceCents: price(),
      allOrNothing: (direction === 'SI-AT' && dice.chance(0.2)) || undefined,
    }));
  if (horizon !== 'daily') return some(offered![0]!, dice.whole(1, 3));
  const hours = dice.shuffled([...offered!.keys()]).filter((index) => offered![index]! > 0);
  const bids = hours
    .slice(0, 18)
    .flatMap((index) =>
      some(offered![index]!, 1, index + 1).map((bid) => ({ ...bid, priceCents: bid.priceCents || 53 })),
    );
  const block = dice.chance(0.5)
    ? { hour: dice.whole(1, 10), lastHour: dice.whole(11, 23) }
    : { product: 'off-peak' as const };
  return direction === 'AT-SI'
    ? [...bids, { ...block, mw: dice.whole(1, 30), priceCents: price() + 1 }]
    : bids;
}

function ladderStep(world: World, auction: Auction, company: Company, bids: Bid[]): Step {
  const version = auction.ladders.get(company)?.version ?? 0;
  const input = { auctionId: auction.id, headers: versioned(version, world.newKey()) };
  const body = {
    bids: bids.map(({ priceCents, receivedAt: _stamp, ...bid }) => ({ ...bid, price: euros(priceCents) })),
  };
  return {
    label: `${company.name} sends ${bids.length} bids to ${auction.id}`,
    canWait: true,
    run: () =>
      world.network.send(
        bids.length > 0
          ? { user: company, route: 'submitLadder', input: { ...input, body }, copy: 'same' }
          : { user: company, route: 'withdrawLadder', input, copy: 'same' },
        submitLadder(world.market, auction, company, version, bids),
      ),
  };
}

export const changeLadder: Move = (world) => {
  const { market, dice } = world;
  const auction = dice.pick(market.auctions.filter(({ offered, result }) => offered && !result));
  if (!auction) return undefined;
  const company = dice.pick(market.companies)!;
  const before = auction.ladders.get(company)?.bids ?? [];
  if (before.length > 0 && dice.chance(0.15)) return ladderStep(world, auction, company, []);
  const bids = [...before.filter(() => dice.chance(0.5)), ...writeBids(world, auction)];
  return bids.length > 0 ? ladderStep(world, auction, company, bids) : undefined;
};

async function announce({ market, stage }: World, auction: Auction, offeredMw?: number[]) {
  const { direction, horizon, delivery, product, offerAt, gate } = auction;
  const dates = { offerDueAt: iso(offerAt), opensAt: iso(offerAt), closesAt: iso(gate) };
  const body = { direction, horizon, delivery, product, offeredMw, ...dates };
  const { id } = await stage.as('operator').call('createAuction', { body });
  await stage.as('operator').call('publishAuction', { auctionId: id });
  assert.equal(id, auction.id);
  market.auctions.push(auction);
}

function publishOffer({ network }: World, auction: Auction, offeredMw: number[]) {
  const periods = auction.maintenance ? [auction.maintenance] : [];
  const maintenance = periods.map(({ from, to, offeredMw: mw }) => ({
    from: iso(from * HOUR),
    to: iso(to * HOUR),
    offeredMw: mw,
  }));
  const input = { auctionId: auction.id, body: { status: 'final', offeredMw, maintenance } };
  auction.offered = offeredMw;
  return network.send({ user: 'operator', route: 'publishOffer', input, copy: 'at once' }, ALWAYS_TAKEN);
}

async function offerLongTerm(world: World, auction: Auction) {
  const { market, stage, dice } = world;
  const resold = resoldMw(market, auction)[0]! + auction.releasedMw;
  const { auctions } = await stage.as('operator').call('listResoldCapacity', { query: { limit: 200 } });
  const listed = auctions.find(({ auctionId }) => auctionId === auction.id)?.resoldMw[0] ?? 0;
  assert.equal(
    listed,
    resold,
    `${listed} MW have come back to ${auction.id} on the server, ${resold} in the model`,
  );
  const own = auction.horizon === 'yearly' ? dice.whole(40, 70) : dice.whole(15, 45);
  if (dice.chance(0.3)) {
    const from = dice.whole(auction.from, auction.from + 600);
    auction.maintenance = { from, to: from + dice.whole(1, 60), offeredMw: dice.whole(0, own - 1) };
  }
  await publishOffer(world, auction, [own + resold]);
}

/** Either the operator takes the server's proposal, or types an offer that the server then raises by what was resold. */
async function offerDaily(world: World, auction: Auction) {
  const { market, stage, dice } = world;
  const { direction, delivery: day } = auction;
  if (dice.chance(0.5)) {
    const own = resoldMw(market, auction).map(() => dice.whole(10, 40));
    auction.offered = resoldMw(market, auction).map((mw, index) => mw + own[index]!);
    await announce(world, auction, own);
    await stage.sweep();
    return;
  }
  await announce(world, auction);
  const { hours } = await stage.as('operator').call('getDailyOffer', { query: { direction, day } });
  const proposal = dailyProposal(market, direction, day, CAPACITY_MW);
  assertAgree(
    'The proposed daily offers',
    [hours.map(({ proposedMw }) => proposedMw).join()],
    [proposal.join()],
  );
  await publishOffer(world, auction, proposal);
}

function open(world: World, auctions: Auction[]): Step {
  return {
    label: `${auctions.map(({ id }) => id).join(' and ')}: the offer, and the first ladders`,
    async run() {
      for (const auction of auctions) {
        await (auction.horizon === 'daily' ? offerDaily : offerLongTerm)(world, auction);
        for (const company of world.dice.shuffled(world.market.companies)) {
          const bids = writeBids(world, auction);
          if (bids.length > 0 && world.dice.chance(0.9))
            await ladderStep(world, auction, company, bids).run();
        }
      }
    },
  };
}

export async function checkResult({ stage }: World, { id, result }: Auction) {
  const { periods } = await stage.as('operator').call('getResult', { auctionId: id });
  assertAgree(
    `The results of ${id} (period, offered, requested, allocated, price)`,
    periods.map((each, index) =>
      [index + 1, each.offeredMw, each.requestedMw, each.allocatedMw, each.price].join(' '),
    ),
    result!.periods.map((each, index) =>
      [index + 1, each.offered, each.requested, each.allocated, euros(each.priceCents)].join(' '),
    ),
  );
}

function newAuction(
  facts: Pick<Auction, 'direction' | 'horizon' | 'delivery' | 'product' | 'offerAt' | 'gate'>,
): Auction {
  const id = [facts.direction, facts.delivery, facts.product === 'base' ? [] : facts.product.toUpperCase()]
    .flat()
    .join('-');
  return { ...facts, ...spanOf(facts.delivery), id, releasedMw: 0, ladders: new Map() };
}

/**
 * Announces the year's long-term auctions. The gates are the simulation's own. No two are at the same instant, since
 * the order in which the server cleared them would be left to chance.
 */
export async function planLongTerm(world: World) {
  const { market, dice, year, end } = world;
  const { directions, horizons } = market.rules;
  const plan = async (
    horizon: Horizon,
    delivery: string,
    gateOn: string,
    ways: string[],
    product: Auction['product'] = 'base',
  ) => {
    const [offerAt, gate] = [instantOf(addDays(gateOn, -4), '12:00'), instantOf(gateOn, '12:00')];
    // A due date can count from an auction that lies beyond the run.
    if (!horizons.includes(horizon) || offerAt > end + 30 * DAY) return;
    const auctions = ways.map((direction, index) =>
      newAuction({ direction, horizon, delivery, product, offerAt, gate: gate + index }),
    );
    for (const auction of auctions) await announce(world, auction);
    world.at(offerAt, () => open(world, auctions));
  };
  await plan('yearly', String(year), `${year - 1}-11-${dice.whole(25, 29)}`, directions);
  for (const [index, month] of monthsOf(String(year)).entries()) {
    const before = addMonths(month, -1);
    if (index % 3 === 0) await plan('quarterly', `${year}-Q${index / 3 + 1}`, `${before}-09`, directions);
    await plan('monthly', month, `${before}-${dice.whole(12, 17)}`, directions);
    if (dice.chance(0.3))
      await plan('monthly', month, `${before}-18`, [dice.pick(directions)!], dice.pick(['peak', 'off-peak']));
  }
}

export function planDaily(world: World, direction: string, delivery: string) {
  const { rules } = world.market;
  const usual = rules.dailyGate!(delivery);
  const gate = usual + 2 * Number(delivery.slice(8)) + rules.directions.indexOf(direction);
  const auction = newAuction({
    direction,
    horizon: 'daily',
    delivery,
    product: 'base',
    offerAt: usual - HOUR / 4,
    gate,
  });
  world.at(auction.offerAt, () => open(world, [auction]));
  world.after(gate, () => {
    const holder = world.dice.pick(world.market.rights.filter((right) => right.auction === auction))?.holder;
    return holder && nominateDay(world, { holder, direction, day: delivery, kind: 'daily' });
  });
}
