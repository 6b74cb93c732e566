import { cutOffOf } from '../../shared/auction/cut-off';
import { type Delivery, deliveryAround, type Horizon } from '../../shared/calendar/delivery';
import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { isWorkingDay } from '../../shared/calendar/working-days';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';
import type { Terms } from '../../shared/rulebooks/terms';
import type { Series } from './series';

/** One auction of a series. */
export interface Slot {
  series: Series;
  delivery: Delivery;
  closesAt: number;
}

/** An auction is never opened with less time than this to its gate. */
export const LEAST_NOTICE_MS = 30 * 60_000;

const PAST_AUCTIONS: Record<Horizon, number> = { daily: 30, monthly: 3, quarterly: 2, yearly: 1 };
const LONG_TERM_LEAD_DAYS = 14;

function termsOf({ rulebook, direction, horizon }: Series): Terms {
  return termsFor(readRulebook(rulebook), direction, horizon);
}

/** A daily gate is on the day of its cut-off; a long-term one on a working day about two weeks before delivery. */
function usualSlot(series: Series, delivery: Delivery, { gateTime, peak }: Terms): Slot {
  const isDaily = series.horizon === 'daily';
  let day = isDaily
    ? marketDay(cutOffOf(readRulebook(series.rulebook), delivery))
    : delivery.firstDay.subtract({ days: LONG_TERM_LEAD_DAYS });
  while (!isDaily && !isWorkingDay(peak.days, day)) day = day.subtract({ days: 1 });
  return { series, delivery, closesAt: marketInstant(day, gateTime) };
}

/** The first slot whose gate is not before the instant, and which is free. */
export function nextSlot(series: Series, notBefore: number, isTaken: (slot: Slot) => boolean): Slot {
  const terms = termsOf(series);
  for (let day = marketDay(notBefore); ;) {
    const slot = usualSlot(series, deliveryAround(day, series.horizon), terms);
    if (slot.closesAt >= notBefore && !isTaken(slot)) return slot;
    day = slot.delivery.dayAfter;
  }
}

/** The latest slots whose gates fell between the two instants, about a month's worth, earliest first. */
export function pastSlots(series: Series, after: number, upTo: number): Slot[] {
  const terms = termsOf(series);
  const slots: Slot[] = [];
  let slot = nextSlot(series, upTo + 1, () => false);
  while (slots.length < PAST_AUCTIONS[series.horizon]) {
    slot = usualSlot(
      series,
      deliveryAround(slot.delivery.firstDay.subtract({ days: 1 }), series.horizon),
      terms,
    );
    if (slot.closesAt <= after) break;
    slots.unshift(slot);
  }
  return slots;
}

/** A slot out of turn: at the very next gate time that leaves notice, for the first delivery that can then be sold. */
export function earliestSlot(series: Series, now: number): Slot {
  const { gateTime } = termsOf(series);
  const today = marketDay(now);
  const day = marketInstant(today, gateTime) - now >= LEAST_NOTICE_MS ? today : today.add({ days: 1 });
  const closesAt = marketInstant(day, gateTime);
  let delivery = deliveryAround(day, series.horizon);
  while (cutOffOf(readRulebook(series.rulebook), delivery) <= closesAt)
    delivery = deliveryAround(delivery.dayAfter, series.horizon);
  return { series, delivery, closesAt };
}
