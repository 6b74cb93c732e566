import { Temporal } from 'temporal-polyfill';
import { addMonths, daysAfter } from '../calendar/days';
import { type Horizon, readDelivery } from '../calendar/delivery';
import { marketDay } from '../calendar/market-time';
import { addWorkingDays, moveOffHolidays, type WorkingDays } from '../calendar/working-days';
import type { Rulebook } from '../rulebooks/rulebook';
import type { Terms } from '../rulebooks/terms';
import { auctionsDelivering, invoiceDays } from '../timetable/timetable';
import { type ChargeTerms, chargeTerms, type CreditTerms, creditTerms, type DueRule } from './terms';

// Days and months are texts here, as on an invoice. They sort as text.
const dayOf = (day: string): Temporal.PlainDate => Temporal.PlainDate.from(day);

/** All that decides when one auction is invoiced. */
export interface Schedule {
  readonly rulebook: Rulebook;
  readonly direction: string;
  readonly horizon: Horizon;
  /** Of its delivery. */
  readonly firstMonth: string;
  readonly charge: ChargeTerms;
  readonly credit: CreditTerms;
  readonly workingDays: WorkingDays;
}

export function scheduleOf(
  rulebook: Rulebook,
  auction: { readonly direction: string; readonly delivery: string; readonly terms: Terms },
): Schedule {
  const { horizon, firstDay } = readDelivery(auction.delivery);
  const kind = { direction: auction.direction, horizon };
  return {
    ...kind,
    rulebook,
    firstMonth: firstDay.toString().slice(0, 7),
    charge: chargeTerms(rulebook.billing, kind),
    credit: creditTerms(rulebook.billing, kind),
    workingDays: invoiceDays(rulebook, auction.terms),
  };
}

export function workingDaysAfter({ workingDays }: Schedule, day: string, count: number): string {
  return addWorkingDays(workingDays, dayOf(day), count).toString();
}

function nthWorkingDay(schedule: Schedule, month: string, count: number): string {
  return workingDaysAfter(schedule, daysAfter(`${month}-01`, -1), count);
}

/** Whether it is one of the instalments that are not invoiced straight after the results. */
export function isLaterInstalment({ charge: { cycle }, firstMonth }: Schedule, month: string): boolean {
  return cycle.rule === 'instalments' && month >= addMonths(firstMonth, cycle.atOnce);
}

/** The first day on which this month of a right may be invoiced. */
export function invoiceDay(schedule: Schedule, month: string, resultsOn: string): string {
  const { cycle } = schedule.charge;
  if (cycle.rule === 'after-month') return `${addMonths(month, 1)}-01`;
  if (cycle.rule === 'invoice-day') {
    for (let months = cycle.monthsAfter; ; months++) {
      const day = nthWorkingDay(schedule, addMonths(month, months), cycle.workingDay);
      if (day >= resultsOn) return day;
    }
  }
  if (cycle.rule === 'after-results' || !isLaterInstalment(schedule, month)) return resultsOn;
  const usual = `${addMonths(month, -cycle.monthsBefore)}-01`;
  return usual > resultsOn ? usual : resultsOn;
}

/** The first day on which a month's resales and curtailments may be credited. */
export function creditDay(schedule: Schedule, month: string): string {
  const [{ cycle }, next] = [schedule.charge, addMonths(month, 1)];
  return cycle.rule === 'invoice-day' ? nthWorkingDay(schedule, next, cycle.workingDay) : `${next}-01`;
}

function offHolidays({ workingDays, charge }: Schedule, day: string): string {
  return moveOffHolidays(workingDays, dayOf(day), charge.onHoliday).toString();
}

/** The days on which the shorter auctions for a month are specified, the earliest first. */
function nextSpecifications(schedule: Schedule, month: string, monthlyOn?: string): string[] {
  const { rulebook, direction, horizon } = schedule;
  const shorter = rulebook.horizons.slice(rulebook.horizons.indexOf(horizon) + 1);
  const first = dayOf(`${month}-01`);
  return auctionsDelivering(rulebook, { directions: [direction], from: first, to: first }, shorter).map(
    ({ delivery, dates }) =>
      (delivery.horizon === 'monthly' ? monthlyOn : undefined) ??
      marketDay(Math.min(dates.offerDueAt, dates.opensAt)).toString(),
  );
}

export interface Occasion {
  /** The first month that the invoice covers. */
  readonly month: string;
  readonly issuedOn: string;
  readonly resultsOn: string;
  /** When that month's monthly auction is specified, if the office has set a day. Default: the timetable's. */
  readonly monthlySpecifiedOn?: string;
}

function namedDays(schedule: Schedule, rule: DueRule, occasion: Occasion): string[] {
  const { month, issuedOn, resultsOn } = occasion;
  switch (rule.rule) {
    case 'days':
      return [offHolidays(schedule, daysAfter(issuedOn, rule.days))];
    case 'working-days':
      return (rule.after === 'results' ? [resultsOn, issuedOn] : [issuedOn]).map((day) =>
        workingDaysAfter(schedule, day, rule.days),
      );
    case 'in-month': {
      const dueIn = addMonths(month, -rule.monthsBefore);
      if (rule.day === 'first-working-day') return [nthWorkingDay(schedule, dueIn, 1)];
      return [offHolidays(schedule, dayOf(`${dueIn}-01`).with({ day: rule.day }).toString())];
    }
    case 'before-next-auction':
      return nextSpecifications(schedule, month, occasion.monthlySpecifiedOn).map((day) =>
        workingDaysAfter(schedule, day, -rule.days),
      );
  }
}

export function dueRuleOf(schedule: Schedule, month: string): DueRule {
  const { cycle, due } = schedule.charge;
  return cycle.rule === 'instalments' && isLaterInstalment(schedule, month) ? cycle.due : due;
}

/** Never before the day of issue: nobody is late because the office was. */
export function dueDay(schedule: Schedule, rule: DueRule, occasion: Occasion): string {
  const { issuedOn } = occasion;
  return (
    namedDays(schedule, rule, occasion).find((day) => day >= issuedOn) ??
    workingDaysAfter(schedule, issuedOn, 1)
  );
}
