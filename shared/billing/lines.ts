import type { InvoiceLine } from '../api/invoices';
import { at } from '../at';
import { readDelivery } from '../calendar/delivery';
import { groupBy } from '../group-by';
import { monthsOf } from '../curtailment/periods';
import { Memory } from '../memory';
import type { UnusedSale } from '../nominations/unused';
import { type Span, startOf } from '../rights/hours';
import { priceAt } from '../rights/right';
import { energyOf, extentOf, type Run, sumHourly, toRuns } from '../rights/runs';
import type { LineKind } from '../settlement/invoice';
import { cost, type Money, moneyText } from '../units/money';
import { priceText, withThousands } from '../units/quantities';

/** A line of an invoice. Its amount is quantity × price. */
export type Line = Omit<InvoiceLine, 'amount'>;

export interface BilledRight {
  readonly id: string;
  readonly auctionId: string | null;
  readonly title: string;
  readonly priceUnit: string;
  /** Its auction's delivery period. */
  readonly firstHour: number;
  readonly endHour: number;
  readonly pricesCents: readonly number[];
}

/** The lines for one month of one right. */
export interface MonthLines extends Span {
  readonly month: string;
  readonly lines: readonly Line[];
}

// A month's daily rights have the same few hundred hours and thirty days, and working these out is slow.
const instants = new Memory<string>(20_000);
const monthsOfSpans = new Memory<ReturnType<typeof monthsOf>>(20_000);

const instantOf = (hour: number): string =>
  instants.recall(hour, () => new Date(startOf(hour)).toISOString());

export function monthsOfRight({ firstHour, endHour }: BilledRight): ReturnType<typeof monthsOf> {
  return monthsOfSpans.recall(`${firstHour} ${endHour}`, () => monthsOf({ from: firstHour, to: endHour }));
}

interface About {
  readonly kind: LineKind;
  readonly text: string;
  readonly month: string;
  readonly causeId: string | null;
}

function energyLine(right: BilledRight, about: About, span: Span, mwh: number, priceCents: number): Line {
  return {
    kind: about.kind,
    text: about.text,
    rightId: right.id,
    auctionId: right.auctionId,
    causeId: about.causeId,
    month: about.month,
    from: instantOf(span.from),
    to: instantOf(span.to),
    mw: null,
    hours: null,
    quantity: mwh,
    unit: 'MWh',
    price: priceText(priceCents),
  };
}

/** Runs that have the same MW and price. */
function flatLine(right: BilledRight, about: About, runs: readonly Run[]): Line {
  const [[from, , mw], mwh] = [at(runs, 0), energyOf(runs)];
  const line = energyLine(right, about, extentOf(runs), mwh, priceAt(right, from));
  line.mw = mw;
  line.hours = mwh / mw;
  return line;
}

function splitByPrice(right: BilledRight, [from, to, mw]: Run): Run[] {
  const runs: Run[] = [];
  for (let start = from, end = from + 1; start < to; start = end++) {
    while (end < to && priceAt(right, end) === priceAt(right, start)) end++;
    runs.push([start, end, mw]);
  }
  return runs;
}

const hoursOf = (award: readonly Run[]): number => award.reduce((sum, [from, to]) => sum + to - from, 0);

/** At a price for each MW of the whole period, a part of it costs its share of the award's hours, rounded half up. */
export function shareOfPeriod(priceCents: number, mwh: number, award: readonly Run[]): Money {
  return cost(priceCents, mwh, 1).div(hoursOf(award)).toDecimalPlaces(2);
}

function periodLine(right: BilledRight, about: About, runs: readonly Run[], award: readonly Run[]): Line {
  const [mwh, priceCents] = [energyOf(runs), priceAt(right, right.firstHour)];
  const hours = hoursOf(award);
  const line = energyLine(right, about, extentOf(runs), mwh / hours, priceCents);
  if (mwh % hours === 0) return { ...line, mw: line.quantity, unit: 'MW' };
  const share = `${withThousands(Math.abs(mwh))} MWh ÷ ${hours} hours × ${withThousands(line.price)} EUR/MW`;
  return {
    ...line,
    text: `${about.text}: ${share}`,
    quantity: Math.sign(mwh),
    unit: 'item',
    price: moneyText(shareOfPeriod(priceCents, Math.abs(mwh), award)),
  };
}

function priced(
  right: BilledRight,
  about: Omit<About, 'month'>,
  profiles: readonly (readonly Run[])[],
  award: readonly Run[],
): MonthLines[] {
  return monthsOfRight(right).flatMap((span) => {
    const [runs, own] = [toRuns(span.from, sumHourly(span, profiles)), { ...about, month: span.month }];
    const alike =
      right.pricesCents.length > 1
        ? runs.flatMap((run) => splitByPrice(right, run)).map((run) => [run])
        : [...groupBy(runs, ([, , mw]) => mw).values()];
    const lines = (
      right.priceUnit === 'EUR/MW' && runs.length > 0
        ? [periodLine(right, own, runs, award)]
        : alike.map((group) => flatLine(right, own, group))
    ).filter(({ price }) => price !== '0.00');
    return lines.length > 0 ? { ...span, lines } : [];
  });
}

/** The price of a right that was won, for each month that costs something. Maintenance is not invoiced. */
export function capacityLines(
  right: BilledRight,
  award: readonly Run[],
  maintenance: readonly Run[] = [],
): MonthLines[] {
  return priced(right, { kind: 'capacity', text: right.title, causeId: null }, [award, maintenance], award);
}

interface Movement {
  readonly kind: string;
  readonly causeId: string | null;
  readonly runs: readonly Run[];
}

/** After a default. What is merely not paid for in time names no cause, and is still owed. */
export function isTakenBack({ kind, causeId, runs }: Movement): boolean {
  return kind === 'forfeit' && causeId !== null && runs.every(([, , mw]) => mw < 0);
}

export function takenBackLines(
  right: BilledRight,
  award: readonly Run[],
  { causeId, runs }: Movement,
): MonthLines[] {
  return priced(right, { kind: 'forfeit', text: `Taken back: ${right.title}`, causeId }, [runs], award);
}

interface Credited {
  readonly mwh: number;
  readonly priceCents: number;
}

/** None where nothing is owed. */
export function curtailmentLines(
  right: BilledRight,
  cut: Credited & Span & { readonly month: string; readonly curtailmentId: string },
): Line[] {
  const { month, curtailmentId: causeId } = cut;
  const about = { kind: 'curtailment', text: `Curtailed: ${right.title}`, month, causeId } as const;
  return cut.priceCents === 0 ? [] : [energyLine(right, about, cut, -cut.mwh, cut.priceCents)];
}

/** A quarter is credited with its last month, by when all of its price has been invoiced. */
export function resaleMonth(delivery: string): string {
  return readDelivery(delivery).dayAfter.subtract({ days: 1 }).toString().slice(0, 7);
}

export function resaleLines(
  right: BilledRight,
  resale: Span & { readonly id: string; readonly delivery: string; readonly lines: readonly Credited[] },
): Line[] {
  const month = resaleMonth(resale.delivery);
  const about = { kind: 'resale', text: `Resold: ${right.title}`, month, causeId: resale.id } as const;
  return resale.lines
    .filter(({ priceCents }) => priceCents > 0)
    .map(({ mwh, priceCents }) => energyLine(right, about, resale, -mwh, priceCents));
}

/** Use it or sell it. Hours that have no price yet have no line. */
export function unusedLines(right: BilledRight, month: string, sales: readonly UnusedSale[]): Line[] {
  const about = { kind: 'resale', text: `Not nominated: ${right.title}`, month, causeId: null } as const;
  return sales.flatMap(({ from, to, mw, priceCents }) =>
    priceCents
      ? {
          ...energyLine(right, about, { from, to }, -mw * (to - from), priceCents),
          mw: -mw,
          hours: to - from,
        }
      : [],
  );
}

/** The line that undoes another. */
export function reversed(line: Line, why: string): Line {
  return { ...line, text: `${why}: ${line.text}`, mw: line.mw && -line.mw, quantity: -line.quantity };
}
