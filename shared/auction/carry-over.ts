import type { Delivery } from '../calendar/delivery';
import { marketHours } from '../calendar/market-time';
import { isBlock, type Bid } from './bid';

/**
 * The bids of one delivery period, for another of the same horizon. Hours go by the clock, so that the
 * morning peak stays the morning peak: a 02:00 that the new day lacks is dropped, one that it repeats is
 * bid twice, and of two in the old day only the first is kept.
 */
export function carryOver<B extends Bid>(bids: readonly B[], from: Delivery, to: Delivery): B[] {
  if (to.horizon !== 'daily') return [...bids];
  const [oldHours, newHours] = [marketHours(from.firstDay), marketHours(to.firstDay)];
  if (oldHours.length === newHours.length) return [...bids];

  const clockOf = (hour: number): number => oldHours[hour - 1]?.clockHour ?? NaN;
  return bids.flatMap((bid) => {
    if (bid.hour === undefined) return [bid];
    const [first, last] = [clockOf(bid.hour), clockOf(bid.lastHour ?? bid.hour)];
    const hours = newHours
      .filter(({ clockHour }) => clockHour >= first && clockHour <= last)
      .map(({ hour }) => hour);
    if (isBlock(bid)) return hours.length === 0 ? [] : [{ ...bid, hour: hours[0], lastHour: hours.at(-1) }];
    const isRepeat = clockOf(bid.hour - 1) === first;
    return isRepeat ? [] : hours.map((hour) => ({ ...bid, hour, lastHour: undefined }));
  });
}
