import { iso } from '../../support/server';
import { assertAgree } from '../audit';
import { euros, sum } from '../model/cents';
import { curtail, cutsOf, type Order } from '../model/curtailment';
import { verdict } from '../model/market';
import { extentOf, heldAt, rightsIn } from '../model/rights';
import { pending } from '../model/secondary';
import { addDays, addMonths, dayAt, firstHourOf, HOUR, monthOf, overlap } from '../model/time';
import type { Move, World } from './step';

/** Mostly where it hurts: in hours that are nominated, about to change hands, or won in a daily auction. */
function pickPlace({ market, dice }: World) {
  const anywhere = [0, 3, 10, 35].map((days) => ({
    direction: dice.pick(market.rules.directions)!,
    from: firstHourOf(addDays(market.today, days)),
  }));
  const nominated = [...market.nominations.values()].map(({ direction, day }) => ({
    direction,
    from: firstHourOf(day),
  }));
  const inDeals = pending([...market.transfers, ...market.resales]).map(({ right, profile }) => ({
    ...right.auction,
    ...extentOf(profile),
  }));
  const daily = market.auctions.filter(({ horizon }) => horizon === 'daily');
  const ahead = [...nominated, ...inDeals, ...daily, ...daily].filter(
    ({ from }) => from >= firstHourOf(addDays(market.today, -1)),
  );
  return dice.pick([...anywhere, ...ahead])!;
}

export const orderCurtailment: Move = async (world) => {
  const { market, stage, network, dice } = world;
  const place = pickPlace(world);
  const [{ direction }, from] = [place, place.from + dice.whole(0, 20)];
  const span = { from, to: from + dice.pick([1, 3, 8, 30, 70])! };
  const heldMw = sum(rightsIn(market, direction, span).map((right) => heldAt(right, from)));
  const order: Order = {
    direction,
    ...span,
    remainingMw: dice.whole(0, heldMw),
    isForceMajeure: dice.chance(0.2),
  };
  const cuts = () =>
    cutsOf(market, order)
      .map(({ right, hour, mw }) => `${right.name} ${hour} ${mw}`)
      .join();
  const isOnOffer = market.auctions.some(
    (each) => each.direction === direction && each.offered && !each.result && overlap(each, span),
  );
  const previewed = cuts();
  // The model does not lower offers.
  if (previewed === '' || (market.rules.cutsOffersFirst && isOnOffer)) return undefined;
  const periods = [{ from: iso(from * HOUR), to: iso(span.to * HOUR), remainingMw: order.remainingMw }];
  const body = {
    direction,
    periods,
    isForceMajeure: order.isForceMajeure,
    cause: `Line fault ${world.newKey()}`,
  };
  const { fingerprint } = await stage.as('operator').call('previewCurtailment', { body });
  const stepOfPreview = world.steps;
  return {
    label: `${direction} is curtailed to ${order.remainingMw} MW for ${span.to - from} hours from ${iso(from * HOUR)}`,
    canWait: true,
    async run() {
      const grounds = {
        'preview-outdated': cuts() !== previewed,
        'invalid-request': market.today >= `${addMonths(monthOf(dayAt(from * HOUR)), 1)}-05`,
      };
      // A preview also goes stale on changes that leave its cuts as they were.
      const tolerated = world.steps > stepOfPreview + 1 ? 'preview-outdated' : undefined;
      const taken = await network.send(
        {
          user: 'operator',
          route: 'issueCurtailment',
          input: { body: { ...body, fingerprint } },
          copy: 'same',
        },
        { ...verdict(grounds, () => curtail(market, order)), tolerated },
      );
      if (!taken) return;
      const { reply, outcome } = taken;
      assertAgree(
        'The totals (MWh, paid out, off the invoice)',
        [`${reply.mwh} ${reply.paidOut} ${reply.offInvoice}`],
        [`${outcome.mwh} ${euros(outcome.paidOut)} ${euros(outcome.offInvoice)}`],
      );
    },
  };
};
