import { Temporal } from 'temporal-polyfill';
import { directionLabel } from '../auction/title';
import { dayLabel, monthLabel } from '../calendar/market-time';
import type { Scope } from './terms';

/** `2010-03-28` is `Sun 28 Mar 2010`. */
export function dateLabel(day: string): string {
  return dayLabel(Temporal.PlainDate.from(day));
}

/** `Mar 2010`, or `Mar 2010 to Jun 2010`. */
export function monthsLabel(first: string, last = first): string {
  const label = (month: string): string => monthLabel(Temporal.PlainDate.from(`${month}-01`));
  return first === last ? label(first) : `${label(first)} to ${label(last)}`;
}

/** `all auctions`, or `AT → SI yearly and monthly auctions`. */
export function scopeLabel({ direction, horizons }: Scope): string {
  const words = [direction && directionLabel(direction), horizons?.join(' and ')].filter(Boolean);
  return `${words.join(' ') || 'all'} auctions`;
}
