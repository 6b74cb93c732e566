import { randomUUID } from 'node:crypto';
import type { Dice } from '../../../server/demo/dice';
import { iso, type Market } from '../../support/server';

export const HOLDERS = { trader: 'A', rival: 'B', sister: 'C' } as const;
type Holder = keyof typeof HOLDERS;

/** Three days of one direction, and what the test itself knows about them. */
export interface Game {
  market: Market;
  dice: Dice;
  direction: string;
  days: string[];
  firstHour: number;
  /** For each of the 72 hours. */
  awardedMw: number[];
  limitsMw: number[];
}

export const HOURS = 72;
const HOUR_MS = 3_600_000;

const pick = <T>({ dice }: Game, items: readonly T[]) => items[dice.whole(0, items.length - 1)]!;
const anyHolder = (game: Game) => pick(game, Object.keys(HOLDERS) as Holder[]);
const someMw = ({ dice }: Game, hours: number, most: number) =>
  Array.from({ length: hours }, () => dice.whole(1, most));

async function anyRight(game: Game, order = 'rank') {
  const rights = await game.market.sql<{ id: string; holderId: string }>(
    `SELECT id, "holderId" FROM "Right" WHERE direction = $1 AND "endHour" > $2 AND class IN ('monthly', 'yearly') ORDER BY ${order}`,
    [game.direction, game.firstHour],
  );
  const { id, holderId } = pick(game, rights);
  const holder = (Object.keys(HOLDERS) as Holder[]).find(
    (name) => game.market.companies[HOLDERS[name]].id === holderId,
  )!;
  return { rightId: id, holder, first: rights[0]!.id, client: game.market[holder] };
}

/** Each sends one command that may well be refused, or nothing where there is nothing to act on. */
export const COMMANDS: Record<string, (game: Game) => Promise<Response | undefined>> = {
  async offer(game) {
    const { rightId, holder, client } = await anyRight(game);
    const start = game.dice.whole(0, HOURS - 12);
    const hours = { from: iso((game.firstHour + start) * HOUR_MS), mw: someMw(game, 12, 9) };
    const transfereeId =
      game.market.companies[
        pick(
          game,
          Object.values(HOLDERS).filter((code) => code !== HOLDERS[holder]),
        )
      ].id;
    return client.send('offerTransfer', {
      body: { idempotencyKey: randomUUID(), rightId, transfereeId, hours },
    });
  },
  async accept(game) {
    for (const holder of Object.keys(HOLDERS) as Holder[]) {
      const { transfers } = await game.market[holder].call('listTransfers');
      const offered = transfers.find(
        ({ status, transferee }) => status === 'pending' && transferee.name.endsWith(HOLDERS[holder]),
      );
      if (offered)
        return game.market[holder].send(game.dice.chance(0.85) ? 'acceptTransfer' : 'declineTransfer', {
          transferId: offered.id,
        });
    }
    return undefined;
  },
  async resell(game) {
    const { rightId, client } = await anyRight(game);
    return client.send('resellRight', {
      body: {
        idempotencyKey: randomUUID(),
        rightId,
        delivery: pick(game, game.days.slice(1)),
        mw: someMw(game, 1, 8),
      },
    });
  },
  async withdraw(game) {
    for (const holder of Object.keys(HOLDERS) as Holder[]) {
      const { resales } = await game.market[holder].call('listResales');
      const pending = resales.find(({ status }) => status === 'pending');
      if (pending) return game.market[holder].send('withdrawResale', { resaleId: pending.id });
    }
    return undefined;
  },
  async pay(game) {
    return game.market.operator.send('markRightsPaid', {
      body: { rightIds: [(await anyRight(game, '"paidUntilHour", rank')).first] },
    });
  },
  async nominate(game) {
    const client = game.market[anyHolder(game)];
    const day = { direction: game.direction, day: pick(game, game.days) };
    const { kind, standing, paidMw } = pick(
      game,
      (await client.call('getNominationDay', { query: day })).schedules,
    );
    const mw = paidMw.map((most) => game.dice.whole(0, most));
    return client.send('nominate', {
      body: { ...day, schedules: [{ kind, baseVersion: standing?.version ?? 0, mw }] },
    });
  },
  async intraday(game) {
    const mw = someMw(game, 24, 5);
    const body = { idempotencyKey: randomUUID(), direction: game.direction, day: game.days[0], mw };
    const response = await game.market[anyHolder(game)].send('requestIntraday', { body });
    const { status } = (await response.clone().json()) as { status: unknown };
    if (status === 'accepted') mw.forEach((figure, hour) => (game.awardedMw[hour]! += figure));
    return response;
  },
  async curtail(game) {
    const { market, dice } = game;
    const [start, remainingMw] = [dice.whole(0, HOURS - 8), dice.whole(10, 110)];
    const periods = [
      {
        from: iso((game.firstHour + start) * HOUR_MS),
        to: iso((game.firstHour + start + 8) * HOUR_MS),
        remainingMw,
      },
    ];
    const order = { direction: game.direction, periods, isForceMajeure: dice.chance(0.2), cause: 'A test' };
    const preview = await market.operator.send('previewCurtailment', { body: order });
    if (!preview.ok) return preview;
    const { fingerprint } = (await preview.json()) as { fingerprint: string };
    const response = await market.operator.send('issueCurtailment', { body: { ...order, fingerprint } });
    for (let hour = start; response.ok && hour < start + 8; hour++)
      game.limitsMw[hour] = Math.min(game.limitsMw[hour]!, remainingMw);
    return response;
  },
};
