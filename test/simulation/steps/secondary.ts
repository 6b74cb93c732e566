import { iso } from '../../support/server';
import { euros, sum } from '../model/cents';
import { type Right, type Transfer, verdict } from '../model/market';
import { heldAt, isUsable, kindOf, productHours, profileOf } from '../model/rights';
import type { Horizon } from '../model/rulebooks';
import * as secondary from '../model/secondary';
import { addDays, dayAt, firstHourOf, HOUR, hoursIn, type Span, spanOf } from '../model/time';
import type { Move, Step, World } from './step';

/** Mostly a part of what can be spared, and now and then all of it, or one MW more. */
function amountOf({ dice }: World, spareMw: number) {
  return Math.max(1, dice.chance(0.25) ? spareMw + dice.whole(0, 1) : dice.whole(1, Math.ceil(spareMw / 2)));
}

/** Mostly one that is paid for. */
function pickRight({ market, dice }: World, { from }: Span, fits: (right: Right) => boolean = () => true) {
  const mayBeUnpaid = dice.chance(0.15);
  const held = market.rights.filter(
    (right) => kindOf(right) === 'long-term' && heldAt(right, from + 10) > 0 && fits(right),
  );
  return dice.pick(held.filter((right) => mayBeUnpaid || isUsable(market, right, from)));
}

function answer({ market, network, dice }: World, transfer: Transfer): Step {
  const [route, status] = dice.chance(0.8)
    ? (['acceptTransfer', 'accepted'] as const)
    : dice.pick([
        ['declineTransfer', 'declined'],
        ['withdrawTransfer', 'withdrawn'],
      ] as const)!;
  const user = status === 'withdrawn' ? transfer.right.holder : transfer.transferee;
  return {
    label: `Transfer ${market.transfers.indexOf(transfer)} from ${transfer.right.name} is ${status}`,
    canWait: true,
    run: () =>
      network.send(
        { user, route, input: { transferId: transfer.id }, copy: 'same' },
        secondary.answerTransfer(market, transfer, status),
      ),
  };
}

export const offerTransfer: Move = (world) => {
  const { market, network, stage, audit, dice } = world;
  let first = market.today;
  while (market.rules.transferDeadline(first) <= market.now) first = addDays(first, 1);
  first = addDays(first, dice.pick([-1, 0, 0, 1, 2, 3, 5, 8, 12, 25])!);
  const right = pickRight(world, spanOf(first));
  if (!right) return undefined;
  const last = [addDays(first, dice.pick([0, 1, 4, 10, 40])!), dayAt(right.auction.to * HOUR - 1)].sort()[0]!;
  const span = { from: firstHourOf(first), to: spanOf(last).to };
  const [hours, spare] = [productHours(market, right.auction, span), secondary.spareOf(market, right, span)];
  const flatMw = dice.chance(0.5) ? amountOf(world, Math.min(...hours.map(spare))) : undefined;
  const profile = profileOf(hours, (hour) => flatMw ?? dice.whole(0, Math.max(0, spare(hour))));
  if (profile.size === 0) return undefined;
  const transferee = dice.pick(market.companies.filter((company) => company !== right.holder))!;
  const body = {
    ...{ idempotencyKey: world.newKey(), rightId: audit.idOf(right), transfereeId: stage.idOf(transferee) },
    ...(flatMw
      ? { days: { first, last, mw: flatMw } }
      : { hours: { from: iso(span.from * HOUR), mw: hoursIn(span).map((hour) => profile.get(hour) ?? 0) } }),
  };
  return {
    label: `${sum([...profile.values()])} MWh of ${right.name} are offered to ${transferee.name}, ${first} to ${last}`,
    canWait: true,
    async run() {
      const request = { user: right.holder, route: 'offerTransfer', input: { body }, copy: 'same' } as const;
      const taken = await network.send(request, secondary.offerTransfer(market, right, transferee, profile));
      if (!taken) return;
      const transfer = Object.assign(taken.outcome, { id: taken.reply.id });
      if (transfer.status !== 'pending') return;
      const move = () => answer(world, transfer);
      if (dice.chance(0.25)) world.at(transfer.deadline - dice.whole(0, 1), move);
      else world.after(dice.chance(0.5) ? market.now : dice.whole(market.now, transfer.deadline), move);
    },
  };
};

/** `dailyAuctions` are the days, by direction, that will have one. */
export function resell(dailyAuctions: { direction: string; day: string }[]): Move {
  return (world) => {
    const { market, network, audit, dice } = world;
    const { resale: terms, directions } = market.rules;
    const anyDay = { direction: dice.pick(directions)!, day: addDays(market.today, dice.whole(2, 12)) };
    const days = [anyDay, ...dailyAuctions.filter(({ day }) => day > addDays(market.today, 2)).slice(0, 3)];
    const targets: { direction: string; horizon: Horizon; delivery: string }[] = [
      ...days.map(({ direction, day }) => ({ direction, horizon: 'daily' as const, delivery: day })),
      ...market.auctions.filter(({ offered, product }) => !offered && product === 'base').slice(0, 4),
    ];
    const target = dice.pick(targets.filter(({ horizon }) => terms[horizon]));
    if (!target) return undefined;
    const [{ direction, horizon, delivery }, span] = [target, spanOf(target.delivery)];
    const right = pickRight(
      world,
      span,
      ({ auction }) =>
        auction.direction === direction &&
        auction.product === 'base' &&
        auction.horizon !== horizon &&
        auction.to >= span.to,
    );
    if (!right) return undefined;
    const spare = hoursIn(span).map(
      secondary.spareOf(market, right, span, secondary.pending(market.resales)),
    );
    const isByHour = terms[horizon]!.isByHour && dice.chance(0.5);
    const mw = isByHour
      ? spare.map((most) => dice.whole(0, Math.max(0, most)))
      : [amountOf(world, Math.min(...spare))];
    const profile = profileOf(hoursIn(span), (hour) => mw[isByHour ? hour - span.from : 0]!);
    if (profile.size === 0) return undefined;
    const body = { idempotencyKey: world.newKey(), rightId: audit.idOf(right), delivery, mw };
    return {
      label: `${sum([...profile.values()])} MWh of ${right.name} are resold to ${delivery}`,
      canWait: true,
      async run() {
        const request = { user: right.holder, route: 'resellRight', input: { body }, copy: 'same' } as const;
        const taken = await network.send(
          request,
          secondary.resell(market, right, horizon, delivery, profile),
        );
        if (!taken) return;
        taken.outcome.id = taken.reply.id;
        if (terms[horizon]!.isHeldElsewhere)
          world.after(span.from * HOUR + dice.whole(-10, 100) * HOUR, enterPrices(direction, delivery));
      },
    };
  };
}

function enterPrices(direction: string, day: string): Move {
  return ({ market, network, dice }) => {
    const [resales, span] = [secondary.returnedTo(market, direction, day), spanOf(day)];
    if (resales.length === 0) return undefined;
    const prices = hoursIn(span).map(() => dice.whole(0, 900));
    const settle = () => {
      for (const resale of resales)
        secondary.settleResale(market, resale, (hour) => prices[hour - span.from]);
    };
    const body = { direction, day, prices: prices.map(euros) };
    return {
      label: `The prices of ${direction} on ${day} are entered`,
      run: () =>
        network.send(
          { user: 'operator', route: 'enterResalePrices', input: { body }, copy: 'harmless' },
          verdict({}, settle),
        ),
    };
  };
}

export const withdrawResale: Move = ({ market, network, dice }) => {
  const resale = dice.pick(secondary.pending(market.resales));
  if (!resale) return undefined;
  const request = {
    user: resale.right.holder,
    route: 'withdrawResale',
    input: { resaleId: resale.id },
    copy: 'same',
  } as const;
  return {
    label: `The resale of ${resale.right.name} to ${resale.delivery} is withdrawn`,
    canWait: true,
    run: () => network.send(request, secondary.withdrawResale(market, resale)),
  };
};
