import { at } from '../at';
import { explainFaults } from '../auction/fault';
import { type Delivery, deliveryLabel } from '../calendar/delivery';
import { type Money, NO_MONEY, sumMoney } from '../units/money';
import { counted } from '../wording';
import type { Replay, ReplayedPeriod } from './replay';

export const ASSUMPTION = 'Rivals are assumed not to react: they bid as they did';

/** What capacity is worth to the trader in EUR/MWh, in a period (from 0) of a delivery. It may be negative. */
export type Values = (delivery: Delivery, period: number, clockHour: number | null) => Money | undefined;

export interface Figures {
  /** Hours of daily auctions, or long-term auctions, in which the ladder bid, and in which it won anything. */
  readonly tries: number;
  readonly hits: number;
  readonly bidMwh: number;
  readonly wonMwh: number;
  readonly cost: Money;
  /** Of the clearing prices, whether the ladder won or not. */
  readonly meanPrice: Money;
  /** `null` if something that was won has no value. */
  readonly profit: Money | null;
  /** The price that wins the wanted MW: `Infinity` if none does, and `undefined` if that was not asked. */
  readonly neededCents: number | undefined;
}

export interface Summary {
  /** Each needed price wins in all of that auction's periods that the ladder bids for. */
  readonly auctions: readonly (Figures & { readonly delivery: Delivery })[];
  /** Each needed price wins in that hour on the share of days that was asked for. A long-term ladder has none. */
  readonly hours: readonly (Figures & { readonly clockHour: number })[];
  /** Its needed price wins in all those periods of that share of the auctions. */
  readonly total: Figures;
  /** Sentences without their full stops. */
  readonly notes: readonly string[];
}

type Valued = ReplayedPeriod & { readonly worth: Money | null };

/** The periods that the ladder bids for or, if there are none, all. */
function ofInterest(periods: readonly Valued[]): readonly Valued[] {
  return periods.some(({ bidMw }) => bidMw > 0) ? periods.filter(({ bidMw }) => bidMw > 0) : periods;
}

function figuresOf(all: readonly Valued[], neededCents: number | undefined): Figures {
  const periods = ofInterest(all);
  const sum = (of: (period: Valued) => number): number =>
    periods.reduce((total, each) => total + of(each), 0);
  const cost = sumMoney(periods.map((period) => period.cost));
  const worths = periods.map(({ worth }) => worth);
  return {
    tries: sum(({ bidMw }) => Math.sign(bidMw)),
    hits: sum(({ wonMw }) => Math.sign(wonMw)),
    bidMwh: sum(({ bidMw, hours }) => bidMw * hours),
    wonMwh: sum(({ wonMw, hours }) => wonMw * hours),
    cost,
    meanPrice: NO_MONEY.plus(sum(({ priceCents }) => priceCents)).div(100 * Math.max(1, periods.length)),
    profit: worths.every((worth) => worth !== null) ? sumMoney(worths).minus(cost) : null,
    neededCents,
  };
}

/** The lowest of these prices that is enough for at least this share of them. */
function enoughFor(percent: number, needed: readonly (number | undefined)[]): number | undefined {
  const sorted = needed.filter((cents) => cents !== undefined).sort((a, b) => (a === b ? 0 : a - b));
  return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
}

const neededIn = (periods: readonly Valued[]): (number | undefined)[] =>
  periods.map(({ neededCents }) => neededCents);

function notesOf(replays: readonly Replay[], unvalued: readonly Replay[]): string[] {
  const faulty = replays.filter(({ faults }) => faults.length > 0);
  const inAuctions = (some: readonly Replay[]): string =>
    `In ${counted(some.length, 'auction')}, first ${deliveryLabel(at(some, 0).delivery)}`;
  return [
    ...(faulty.length > 0
      ? [
          `${inAuctions(faulty)}, bids broke a rule and were left out. ${explainFaults(at(at(faulty, 0).faults, 0))}`,
        ]
      : []),
    ...(unvalued.length > 0
      ? [`${inAuctions(unvalued)}, something that was won has no value, so no profit is given`]
      : []),
  ];
}

export function summarise(replays: readonly Replay[], percent: number, values?: Values): Summary {
  const valued = replays.map(({ delivery, periods }) =>
    periods.map((period, index): Valued => {
      if (!values) return { ...period, worth: null };
      if (period.wonMw === 0) return { ...period, worth: NO_MONEY };
      const value = values(delivery, index, period.clockHour);
      return { ...period, worth: value?.times(period.wonMw * period.hours) ?? null };
    }),
  );
  const auctions = valued.map((periods, index) => ({
    delivery: at(replays, index).delivery,
    ...figuresOf(periods, enoughFor(100, neededIn(ofInterest(periods)))),
  }));
  const all = valued.flat();
  const hours = Array.from({ length: 24 }, (_, clockHour) => {
    const periods = all.filter((period) => period.clockHour === clockHour);
    return periods.length === 0
      ? []
      : { clockHour, ...figuresOf(periods, enoughFor(percent, neededIn(periods))) };
  }).flat();
  const needed = enoughFor(
    percent,
    auctions.map(({ neededCents }) => neededCents),
  );
  const unvalued = values ? replays.filter((_, index) => at(auctions, index).profit === null) : [];
  return { auctions, hours, total: figuresOf(all, needed), notes: notesOf(replays, unvalued) };
}
