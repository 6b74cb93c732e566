// What a run sets up before its first step, and what it may do at any time.
import { euros } from './model/cents';
import type { Company } from './model/market';
import { type Rulebook, SLOVAK_NOMINATION_TIME } from './model/rulebooks';
import {
  addDays,
  addMonths,
  CZECHIA,
  dayAt,
  hoursIn,
  instantOf,
  monthOf,
  monthsOf,
  nthWorkingDay,
  spanOf,
} from './model/time';
import { chargeInterest, decideDefault } from './steps/arrears';
import { CAPACITY_MW, changeLadder, planDaily, planLongTerm } from './steps/auctions';
import { orderCurtailment } from './steps/curtailment';
import { payOut, payOverdue, reversePayment, runBilling, useOverpayment } from './steps/money';
import { nominateLongTerm } from './steps/nominations';
import { offerTransfer, resell, withdrawResale } from './steps/secondary';
import type { Move, World } from './steps/step';

/**
 * Both begin on 20 November, before the yearly auction, and end on 16 February, `years` after the next one. A pause
 * is the time between two rounds of moves.
 */
export const LENGTHS = {
  short: { years: 0, mostPauseHours: 300, movesARound: 3, dailyChance: 0, commitmentsEvery: 20 },
  year: { years: 1, mostPauseHours: 100, movesARound: 3, dailyChance: 0.03, commitmentsEvery: 4 },
};
export type Length = keyof typeof LENGTHS;

/** Beta's deposit soon runs out. Gamma and Delta are related. */
export const newCompanies = (): Company[] => [
  { name: 'Alpha', vatPerMille: 200, hasMandate: true, deposit: 10_000_000_000 },
  { name: 'Beta', vatPerMille: 81, hasMandate: false, deposit: 150_000 },
  { name: 'Gamma', vatPerMille: 0, hasMandate: true, deposit: 1, group: 'related' },
  { name: 'Delta', vatPerMille: 190, hasMandate: true, deposit: 1, group: 'related' },
];

async function enterRates({ market, stage, dice, end }: World) {
  const { directions, horizons, ...rules } = market.rules;
  const allSeries = new Set(
    horizons.flatMap((horizon) => rules.charge(directions[0], horizon).late.interest?.series ?? []),
  );
  for (const series of allSeries) {
    for (let month = monthOf(market.today); month <= monthOf(dayAt(end)); month = addMonths(month, 1)) {
      const [rate, day] = [
        dice.whole(10, 450),
        series === 'euribor-3m' ? nthWorkingDay(CZECHIA, month, 1) : `${month}-01`,
      ];
      market.rates.set(`${series} ${month}`, rate);
      await stage.as('finance').call('enterRate', { body: { series, day, value: euros(rate) } });
    }
  }
}

async function enterSpreads({ market, stage, dice, year, end }: World) {
  const [direction, opposite] = market.rules.directions;
  await stage
    .as('operator')
    .call('setCompensationCap', { body: { direction, year, amount: '1000000000.00' } });
  // A curtailment may lie a month or two ahead.
  for (const month of monthsOf(String(year)).filter((each) => each <= addMonths(monthOf(dayAt(end)), 2))) {
    const spreads = hoursIn(spanOf(month)).map((hour) => {
      const cents = dice.whole(-400, 400);
      market.spreads.set(`${direction} ${hour}`, cents).set(`${opposite} ${hour}`, -cents);
      return euros(cents);
    });
    await stage.as('operator').call('enterSpreads', { body: { direction, month, spreads } });
  }
}

/** Always the first of January and the days on which the clocks change. */
function pickDailyAuctions({ market: { rules }, dice, year, end }: World, chance: number) {
  const picked = [];
  for (
    let day = `${year}-01-01`;
    rules.dailyGate && day <= `${year}-12-31` && instantOf(day) < end;
    day = addDays(day, 1)
  ) {
    const isSpecial = day.endsWith('01-01') || hoursIn(spanOf(day)).length !== 24;
    for (const direction of rules.directions)
      if (isSpecial || dice.chance(chance)) picked.push({ direction, day });
  }
  return picked;
}

/** Each move with its weight, and with the kinds of event that it brings about. */
export async function prepare(world: World, length: Length): Promise<[Move, number, string[]][]> {
  const { market, stage, network, dice, end } = world;
  const { rules } = market;
  const [operator, { borderId }] = [stage.as('operator'), stage];
  await enterRates(world);
  if (rules.isHarmonised) await enterSpreads(world);
  if (rules.transfersAtOnce)
    await operator.call('setNominationDeadline', { borderId, body: { time: SLOVAK_NOMINATION_TIME } });
  await planLongTerm(world);
  const daily = pickDailyAuctions(world, LENGTHS[length].dailyChance);
  for (const { direction, day } of daily) planDaily(world, direction, day);
  if (rules.dailyGate)
    for (const direction of rules.directions)
      await operator.call('setCapacity', { body: { direction, mw: [CAPACITY_MW] } });
  for (
    let month = addMonths(monthOf(market.today), 1);
    instantOf(`${month}-01`) < end;
    month = addMonths(month, 1)
  ) {
    const days = rules.isHarmonised ? [dice.whole(14, 16)] : [dice.whole(1, 3), dice.whole(18, 20)];
    for (const day of days) world.after(instantOf(addDays(`${month}-01`, day - 1), '15:00'), runBilling);
  }
  return [
    [nominateLongTerm, 8, ['long-term nomination']],
    [offerTransfer, 5, ['transfer']],
    [resell(daily), 4, ['resale']],
    [withdrawResale, 1, []],
    [orderCurtailment, 3, ['curtailment', 'credit']],
    [changeLadder, 3, ['ladder changed']],
    [runBilling, 1, []],
    [payOverdue, 1, ['late payment']],
    [payOut, 1, ['payout']],
    [useOverpayment, 1, ['overpayment used']],
    [reversePayment, 1, ['reversal']],
    [chargeInterest, 1, ['interest']],
    [decideDefault, 1, ['default', 'rights taken back']],
    [() => network.straggler(), 3, ['late copy']],
  ];
}

/** A run fails if one of these never happened. */
export function requiredKinds(rules: Rulebook, length: Length) {
  const { directions, horizons, dailyGate, resale, transfersAtOnce } = rules;
  const { late } = rules.charge(directions[0], 'monthly');
  const always = [
    ...horizons.map((horizon) => `${horizon} auction`),
    ...['ladder', 'long-term nomination', 'transfer', 'curtailment', 'invoice', resale.monthly && 'resale'],
    ...['full payment', 'part payment', 'overpayment', 'late payment', 'default'],
    ...['refusal', 'repeated request', 'late copy', 'overtaken request', 'restart'],
  ];
  const inAYear = [
    ...['ladder changed', 'nomination reduced', 'overpayment used', 'reversal', 'rights taken back'],
    ...['credit', 'netting', 'downtime', dailyGate && 'daily nomination', late.interest && 'interest'],
    ...[
      !transfersAtOnce && ['transfer called off', 'deal made void', 'payout'],
      late.excludes && ['exclusion', 'readmission'],
    ],
    rules.charge(directions[1], 'monthly').isProForma && 'final invoice',
  ];
  return [
    ...new Set([always, length === 'year' ? inAYear : []].flat(2).filter((kind) => typeof kind === 'string')),
  ];
}
