import { Temporal } from 'temporal-polyfill';
import { InputError } from '../input-error';
import { dayLabel, marketInstant, monthLabel } from './market-time';

/** Longest first. */
export const HORIZONS = ['yearly', 'quarterly', 'monthly', 'daily'] as const;
export type Horizon = (typeof HORIZONS)[number];

/** The days on which the capacity of an auction can be used. */
export interface Delivery {
  /** `2010`, `2027-Q1`, `2010-03` or `2010-03-28`. */
  readonly text: string;
  readonly horizon: Horizon;
  readonly firstDay: Temporal.PlainDate;
  readonly dayAfter: Temporal.PlainDate;
}

const EXAMPLES: Record<Horizon, string> = {
  yearly: '2027',
  quarterly: '2027-Q1',
  monthly: '2027-03',
  daily: '2027-03-28',
};

// Summer time has had today's rule since 1996.
export const FIRST_YEAR = 1996;
export const LAST_YEAR = 2199;

/** The delivery period of this horizon that holds the day. */
export function deliveryAround(day: Temporal.PlainDate, horizon: Horizon): Delivery {
  const from = (firstDay: Temporal.PlainDate, months: number, text: string): Delivery => ({
    text,
    horizon,
    firstDay,
    dayAfter: firstDay.add({ months }),
  });
  const quarter = Math.ceil(day.month / 3);
  switch (horizon) {
    case 'yearly':
      return from(day.with({ month: 1, day: 1 }), 12, String(day.year));
    case 'quarterly':
      return from(day.with({ month: quarter * 3 - 2, day: 1 }), 3, `${day.year}-Q${quarter}`);
    case 'monthly':
      return from(day.with({ day: 1 }), 1, day.toString().slice(0, 7));
    case 'daily':
      return { text: day.toString(), horizon, firstDay: day, dayAfter: day.add({ days: 1 }) };
  }
}

function parse(text: string): Delivery | null {
  const [, year, quarter, month, day] = /^(\d{4})(?:-Q([1-4])|-(\d\d)(?:-(\d\d))?)?$/i.exec(text) ?? [];
  if (year === undefined) return null;
  const horizon = day ? 'daily' : month ? 'monthly' : quarter ? 'quarterly' : 'yearly';
  const fields = {
    year: Number(year),
    month: quarter ? Number(quarter) * 3 : Number(month ?? 1),
    day: Number(day ?? 1),
  };
  try {
    return deliveryAround(Temporal.PlainDate.from(fields, { overflow: 'reject' }), horizon);
  } catch {
    return null;
  }
}

/** With a horizon, the text must be a period of that length. */
export function readDelivery(text: string, horizon?: Horizon): Delivery {
  const delivery = parse(text.trim());
  if (!delivery || (horizon && delivery.horizon !== horizon)) {
    const examples = horizon ? EXAMPLES[horizon] : Object.values(EXAMPLES).join(' or ');
    const kind = horizon ? `${horizon} delivery period` : 'delivery period';
    throw new InputError('delivery', `"${text}" is not a ${kind}. Write it like ${examples}`);
  }
  if (delivery.firstDay.year < FIRST_YEAR || delivery.firstDay.year > LAST_YEAR) {
    const remedy = `Use a year from ${FIRST_YEAR} to ${LAST_YEAR}`;
    throw new InputError('delivery', `"${text}" is out of range. ${remedy}`);
  }
  return delivery;
}

/** The instant at which the delivery period of this name begins. */
export function deliveryStart(text: string): number {
  return marketInstant(readDelivery(text).firstDay);
}

export function readHorizon(text: string): Horizon {
  const horizon = HORIZONS.find((name) => name === text.trim().toLowerCase());
  if (!horizon) throw new InputError('horizon', `"${text}" is not a horizon. Use ${HORIZONS.join(', ')}`);
  return horizon;
}

export function deliveryDays({ firstDay, dayAfter }: Delivery): Temporal.PlainDate[] {
  return Array.from({ length: firstDay.until(dayAfter).days }, (_, days) => firstDay.add({ days }));
}

/** `2010`, `Q1 2027`, `Mar 2010` or `Sun 28 Mar 2010`. */
export function deliveryLabel({ horizon, firstDay, text }: Delivery): string {
  switch (horizon) {
    case 'yearly':
      return text;
    case 'quarterly':
      return `${text.slice(5)} ${firstDay.year}`;
    case 'monthly':
      return monthLabel(firstDay);
    case 'daily':
      return dayLabel(firstDay);
  }
}
