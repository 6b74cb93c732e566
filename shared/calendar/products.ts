import type { Temporal } from 'temporal-polyfill';
import * as z from 'zod';
import { InputError } from '../input-error';
import { deliveryDays, type Delivery } from './delivery';
import { hoursBetween, marketHours } from './market-time';
import { isWorkingDay, workingDaysSchema } from './working-days';

export const PRODUCTS = ['base', 'peak', 'off-peak'] as const;
export type Product = (typeof PRODUCTS)[number];

/** Clock hours: 8 and 20 mean 08:00 to 20:00. */
export const peakHoursSchema = z
  .object({ from: z.int().min(0).max(23), to: z.int().min(1).max(24) })
  .refine(({ from, to }) => from < to, 'Peak must end after it begins');

export const peakSchema = z.object({ hours: peakHoursSchema, days: workingDaysSchema });
export type Peak = z.infer<typeof peakSchema>;

export function findProduct(text: string): Product | undefined {
  const name = text.toLowerCase().replace(/[\s_-]|load\s*$/g, '');
  return PRODUCTS.find((product) => product.replace('-', '') === name);
}

export function readProduct(text: string): Product {
  const product = findProduct(text);
  if (!product) throw new InputError('product', `"${text}" is not a product. Use ${PRODUCTS.join(', ')}`);
  return product;
}

/** The numbers of a day's hours that belong to a product. */
export function productHoursOfDay(day: Temporal.PlainDate, product: Product, peak: Peak): number[] {
  const isPeakDay = isWorkingDay(peak.days, day);
  const isPeak = (clockHour: number): boolean =>
    isPeakDay && clockHour >= peak.hours.from && clockHour < peak.hours.to;
  return marketHours(day)
    .filter(({ clockHour }) => product === 'base' || isPeak(clockHour) === (product === 'peak'))
    .map(({ hour }) => hour);
}

export function countProductHours(delivery: Delivery, product: Product, peak: Peak): number {
  const baseHours = hoursBetween(delivery.firstDay, delivery.dayAfter);
  if (product === 'base') return baseHours;
  // Clocks change on Sundays, so every peak day has the same hours.
  const peakDays = deliveryDays(delivery).filter((day) => isWorkingDay(peak.days, day)).length;
  const peakHours = peakDays * (peak.hours.to - peak.hours.from);
  return product === 'peak' ? peakHours : baseHours - peakHours;
}
