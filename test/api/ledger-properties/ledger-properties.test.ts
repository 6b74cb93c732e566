import { expect, test } from 'vitest';
import { diceFor } from '../../../server/demo/dice';
import { giveBalanceGroups } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import { useMarket } from '../../support/server';
import { COMMANDS, type Game, HOURS } from './commands';

const market = useMarket();

/** The ledger hour by hour, added up by PostgreSQL and not by the code under test. */
function ledgerOf({ direction, firstHour }: Game) {
  return market.sql<{ rightId: string; kind: string; hour: number; mw: number }>(
    `SELECT "rightId", kind, hour - $2 AS hour, sum((run ->> 2)::int)::int AS mw
     FROM "RightMovement" JOIN "Right" ON "Right".id = "rightId", jsonb_array_elements(runs) run,
       generate_series(greatest((run ->> 0)::int, $2), least((run ->> 1)::int, $2 + $3) - 1) hour
     WHERE direction = $1 GROUP BY 1, 2, 3 ORDER BY 1, 2, 3`,
    [direction, firstHour, HOURS],
  );
}

function checkLedger(game: Game, ledger: Awaited<ReturnType<typeof ledgerOf>>, step: string) {
  const byHour = (...kinds: string[]) => {
    const sums = Array<number>(HOURS).fill(0);
    for (const { kind, hour, mw } of ledger)
      if (kinds.length === 0 || kinds.includes(kind)) sums[hour]! += mw;
    return sums;
  };
  const [held, gone] = [byHour(), byHour('resale', 'curtailment', 'forfeit', 'lapse')];
  expect(
    held.map((mw, hour) => mw - gone[hour]!),
    `${step}: awarded = held + gone`,
  ).toEqual(game.awardedMw);
  expect(
    held.filter((mw, hour) => mw > game.limitsMw[hour]!),
    `${step}: within each limit`,
  ).toEqual([]);

  const holdings = new Map<string, number>();
  for (const { rightId, hour, mw } of ledger)
    holdings.set(`${rightId} ${hour}`, (holdings.get(`${rightId} ${hour}`) ?? 0) + mw);
  expect(
    [...holdings].filter(([, mw]) => mw < 0),
    `${step}: no holding is negative`,
  ).toEqual([]);
}

/** No right is compensated for more MWh than were cut from it, and nothing stands nominated that is not held. */
async function checkRecords(game: Game, ledger: Awaited<ReturnType<typeof ledgerOf>>) {
  const mwh = new Map<string, number>();
  for (const { rightId, kind, mw } of ledger)
    if (kind === 'curtailment') mwh.set(rightId, (mwh.get(rightId) ?? 0) + mw);
  const { lines } = await market.operator.call('listCompensation', {
    query: { month: game.days[0]!.slice(0, 7), limit: 200 },
  });
  for (const line of lines) mwh.set(line.rightId, (mwh.get(line.rightId) ?? 0) + line.mwh);
  expect([...mwh].filter(([, difference]) => difference !== 0)).toEqual([]);

  const query = { direction: game.direction, from: game.days[0]!, to: game.days[2]!, limit: 200 };
  const free = Array<number>(HOURS).fill(0);
  for (const { hour, mw } of ledger) free[hour]! += mw;
  for (const { day, mw } of (await market.operator.call('listNominations', { query })).nominations) {
    mw.forEach((figure, hour) => (free[game.days.indexOf(day) * 24 + hour]! -= figure));
  }
  expect(free.filter((mw) => mw < 0)).toEqual([]);
}

// The times lie before all deadlines, between them, and after them.
const PHASES = [
  ['01-20T09:00', 'offer offer offer offer accept accept accept resell resell resell withdraw pay curtail'],
  ['02-05T05:00', 'offer offer accept resell withdraw nominate nominate nominate curtail curtail'],
  ['02-09T15:00', 'accept withdraw nominate intraday intraday curtail'],
  ['02-13T12:00', 'curtail'],
] as const;

test.each([
  ['AT-SI', 2028, 'daily', 7],
  ['CZ-AT', 2030, 'daily', 6],
  ['AT-CH', 2032, null, 6],
  ['SK-HU', 2034, null, 3],
] as const)(
  'on %s, no sequence of commands makes or loses a MW',
  async (direction, year, daily, leastKinds) => {
    const days = ['10', '11', '12'].map((day) => `${year}-02-${day}`);
    const hasYearly = direction !== 'SK-HU';
    await travelTo(market, `${year - 1}-12-01T09:00Z`);
    if (hasYearly)
      await winRights(
        market,
        { direction, horizon: 'yearly', delivery: String(year) },
        { trader: 24, rival: 24 },
      );
    await winRights(
      market,
      { direction, horizon: 'monthly', delivery: `${year}-02` },
      { rival: 21, sister: 21 },
      { isPaid: !hasYearly },
    );
    if (daily)
      await winRights(market, { direction, horizon: daily, delivery: days[0]! }, { trader: 7, sister: 5 });
    if (daily) await market.operator.call('setCapacity', { body: { direction, mw: [150] } });
    await giveBalanceGroups(market);
    const game: Game = {
      market,
      dice: diceFor(`${process.env.TIELINE_SEED ?? ''}${direction}`),
      direction,
      days,
      firstHour: Date.parse(`${days[0]!}T00:00+01:00`) / 3_600_000,
      awardedMw: Array.from(
        { length: HOURS },
        (_, hour) => (hasYearly ? 48 : 0) + 42 + (daily && hour < 24 ? 12 : 0),
      ),
      limitsMw: Array<number>(HOURS).fill(Infinity),
    };

    const succeeded = new Set<string>();
    for (const [time, commands] of PHASES) {
      await travelTo(market, `${year}-${time}Z`);
      let ledger = await ledgerOf(game);
      const names = commands.split(' ');
      for (let step = 0; names.length > 0; step++) {
        const name = names.splice(game.dice.whole(0, names.length - 1), 1)[0]!;
        const response = await COMMANDS[name]!(game);
        const label = `${time} step ${step}, ${name}`;
        const before = ledger;
        ledger = await ledgerOf(game);
        expect(response?.status ?? 0, label).toBeLessThan(500);
        if (response?.ok) succeeded.add(name);
        else expect(ledger, `${label}: a refusal changes nothing`).toEqual(before);
        checkLedger(game, ledger, label);
      }
      await checkRecords(game, ledger);
    }
    // Else refusals alone would pass.
    expect(succeeded.size, [...succeeded].join()).toBeGreaterThanOrEqual(leastKinds);
  },
);
