import { sum } from '../model/cents';
import { mostToNominate, nominate, type Slot, slotName, standing } from '../model/nominations';
import { addDays } from '../model/time';
import type { Move, Step, World } from './step';

export function nominateDay({ market, network, dice }: World, slot: Slot): Step {
  const most = mostToNominate(market, slot);
  const way = dice.pick(['all', 'all', 'all', 'some', 'some', 'some', 'none', 'one MW too many']);
  const mw = most.map((held) => (way === 'none' ? 0 : way === 'some' ? dice.whole(0, held) : held));
  if (way === 'one MW too many') mw[dice.whole(0, mw.length - 1)]! += 1;
  const baseVersion = standing(market, slot)?.version ?? 0;
  const body = {
    direction: slot.direction,
    day: slot.day,
    schedules: [{ kind: slot.kind, baseVersion, mw }],
  };
  return {
    label: `Nomination for ${slotName(slot)}: ${way!}, ${sum(mw)} MWh`,
    canWait: true,
    run: () =>
      network.send(
        { user: slot.holder, route: 'nominate', input: { body }, copy: 'harmless' },
        nominate(market, slot, baseVersion, mw),
      ),
  };
}

export const nominateLongTerm: Move = (world) => {
  const { market, dice } = world;
  const day = addDays(market.firstOpenDay['long-term'], dice.pick([-1, 0, 0, 0, 1, 2, 4, 6, 9])!);
  const slots = market.companies.flatMap((holder) =>
    market.rules.directions.map((direction): Slot => ({ holder, direction, day, kind: 'long-term' })),
  );
  const slot = dice.pick(slots.filter((each) => sum(mostToNominate(market, each)) > 0));
  return slot && nominateDay(world, slot);
};
