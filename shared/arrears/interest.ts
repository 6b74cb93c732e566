import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from '../calendar/market-time';
import { dateLabel } from '../calendar/wording';
import { addWorkingDays, type WorkingDays } from '../calendar/working-days';
import { money, type Money, NO_MONEY, sumMoney } from '../units/money';
import { counted, euros } from '../wording';
import type { InterestTerms } from './terms';

/** Per cent, and 365 days in every year. */
const DIVISOR = 36_500;

export interface Debt {
  readonly issuedOn: string;
  readonly dueOn: string;
  /** What changed the open amount, the invoice itself included: a payment is negative. */
  readonly changes: readonly { readonly valueOn: string; readonly amount: Money }[];
  /** The days that have been charged already. */
  readonly charged: Pick<ReadonlySet<string>, 'has'>;
}

export interface LateDay {
  readonly day: string;
  readonly owed: Money;
}

/** The days begun with something owed, and not yet charged. The day of a payment has begun, so it counts. */
export function lateDays({ dueOn, changes, charged }: Debt, today: string): LateDay[] {
  const waiting = changes.toSorted((first, second) => second.valueOn.localeCompare(first.valueOn));
  const days: LateDay[] = [];
  let owed = NO_MONEY;
  for (let time = Date.parse(dueOn) + DAY_MS; time <= Date.parse(today); time += DAY_MS) {
    const day = new Date(time).toISOString().slice(0, 10);
    for (let next = waiting.at(-1); next && next.valueOn < day; next = waiting.at(-1)) {
      owed = owed.plus(next.amount);
      waiting.pop();
    }
    if (owed.greaterThan(0) && !charged.has(day)) days.push({ day, owed });
    else if (waiting.length === 0 && !owed.greaterThan(0)) break;
  }
  return days;
}

export interface InterestPeriod {
  readonly from: string;
  readonly days: number;
  readonly owed: Money;
  /** A year, with the margin. */
  readonly percent: string;
}

export type Interest =
  | { readonly amount: Money; readonly periods: readonly InterestPeriod[]; readonly days: readonly string[] }
  | { readonly lacksRateOn: string };

export interface Rates {
  readonly terms: InterestTerms;
  readonly workingDays: WorkingDays;
  /** The reference rate in per cent; `null` if none is known for that day. */
  readonly rateOn: (day: string) => string | null;
}

function fixingDay({ terms, workingDays }: Rates, issuedOn: string, month: string): string {
  if (terms.fixedOn === 'day-of-invoice') return issuedOn;
  const dayBefore = Temporal.PlainDate.from(`${month}-01`).subtract({ days: 1 });
  return addWorkingDays(workingDays, dayBefore, 1).toString();
}

/** Simple interest up to and including today, rounded half up once. */
export function interestOn(debt: Debt, rates: Rates, today: string): Interest {
  const late = lateDays(debt, today);
  const periods: { from: string; days: number; owed: Money; percent: string }[] = [];
  const percents = new Map<string, string>();
  for (const { day, owed } of late) {
    const month = day.slice(0, 7);
    let percent = percents.get(month);
    if (percent === undefined) {
      const fixedOn = fixingDay(rates, debt.issuedOn, month);
      const rate = fixedOn <= today ? rates.rateOn(fixedOn) : null;
      if (rate === null) return { lacksRateOn: fixedOn };
      const sum = money(rate).plus(rates.terms.margin);
      percents.set(month, (percent = sum.isNegative() ? '0' : sum.toString()));
    }
    const last = periods.at(-1);
    const follows = last && Date.parse(last.from) + last.days * DAY_MS === Date.parse(day);
    if (follows && last.percent === percent && last.owed.equals(owed)) last.days++;
    else periods.push({ from: day, days: 1, owed, percent });
  }
  const exact = sumMoney(periods.map(({ owed, percent, days }) => owed.times(percent).times(days)));
  return { amount: exact.div(DIVISOR).toDecimalPlaces(2), periods, days: late.map(({ day }) => day) };
}

/** One invoice for interest. */
export interface InterestCharge {
  readonly days: ReadonlySet<string>;
  readonly net: Money;
  /** What has been given back of it because it was worked out anew, and by the office's own corrections. */
  readonly credited: Money;
  readonly waived: Money;
}

export type Reckoning = Extract<Interest, { amount: Money }> & {
  /** What the days that are charged cost more than was charged for them. Negative if they cost less. */
  readonly adjustment: Money;
};

/** A payment or a reversal can be booked with a value date among the days that are charged, so those are checked too. */
export function reckon(
  debt: Debt & { readonly charges: readonly InterestCharge[] },
  rates: Rates,
  today: string,
): Reckoning | { readonly lacksRateOn: string } {
  const fresh = interestOn(debt, rates, today);
  if ('lacksRateOn' in fresh) return fresh;
  let short = NO_MONEY;
  for (const { days, net, credited } of debt.charges) {
    const again = interestOn({ ...debt, charged: { has: (day) => !days.has(day) } }, rates, today);
    if ('lacksRateOn' in again) return again;
    short = short.plus(again.amount).minus(net).plus(credited);
  }
  if (short.gte(0)) return { ...fresh, adjustment: short };
  // What was waived is never charged again, and never given back a second time.
  const excess = short.plus(sumMoney(debt.charges.map(({ waived }) => waived)));
  return { ...fresh, adjustment: excess.lt(0) ? excess : NO_MONEY };
}

/** `1,200.00 EUR at 6 % for 10 days from Tue 19 Jan 2027`, for each period. */
export function periodsText(periods: readonly InterestPeriod[]): string {
  return periods
    .map(
      ({ owed, percent, days, from }) =>
        `${euros(owed)} at ${percent} % for ${counted(days, 'day')} from ${dateLabel(from)}`,
    )
    .join('; ');
}
