import { Temporal } from 'temporal-polyfill';
import { FIRST_YEAR, LAST_YEAR } from '../calendar/delivery';
import { HOUR_MS, MARKET_ZONE, MINUTE_MS, timeLabel } from '../calendar/market-time';
import { quoted } from '../formats/cell';
import { elementsAt, textAt, type XmlElement } from '../formats/xml';
import { hourAt, hourLabel } from '../rights/hours';
import { CURVES, REASONS } from './codes';
import { Rejection } from './rejection';
import type { Interval } from './write';

/** Where each figure of a point may stand. */
const FIGURES = {
  quantity: ['quantity'],
  price: ['price.amount', 'amount_Price.amount'],
  bidQuantity: ['secondaryQuantity'],
  bidPrice: ['bidAmount_Price.amount'],
} as const;

/** Decimals as text, in their shortest form, so that equal figures are equal text. */
export type Figures = Readonly<Record<keyof typeof FIGURES, string | undefined>>;

/** One point, for as long as it holds. */
export interface Step extends Interval, Figures {
  /** How many positions it stands for: more than one only in curve type A03. */
  readonly length: number;
  /** When the n-th of them begins, from 0. */
  readonly startOf: (position: number) => number;
}

export interface Curve {
  /** In order of time. None overlaps another. */
  readonly steps: readonly Step[];
  /** The first position that a period lacks. */
  readonly missingPosition: number | undefined;
}

const INSTANT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/;

function readInstant(text: string): number {
  const day = INSTANT.exec(text)?.[1] ?? '';
  const [instant, year] = [Date.parse(text), Number(day.slice(0, 4))];
  // `Date.parse` takes 30 February for a day in March.
  if (
    year >= FIRST_YEAR - 1 &&
    year <= LAST_YEAR &&
    !Number.isNaN(instant) &&
    new Date(day).toISOString().startsWith(day)
  )
    return instant;
  throw new Rejection(
    REASONS.interval,
    `${quoted(text)} is not a time. Write it in UTC, like 2027-03-27T23:00Z`,
  );
}

export function readInterval(element: XmlElement, path: string): Interval {
  const [from, to] = [
    readInstant(textAt(element, `${path}/start`)),
    readInstant(textAt(element, `${path}/end`)),
  ];
  if (from < to) return { from, to };
  throw new Rejection(REASONS.interval, `The interval from ${timeLabel(from)} must end after it begins`);
}

export function intervalLabel({ from, to }: Interval): string {
  return `${timeLabel(from)} to ${timeLabel(to)}`;
}

function readDecimal(point: XmlElement, names: readonly string[]): string | undefined {
  const text = textAt(point, ...names);
  if (text === '') return undefined;
  const [, sign, whole, decimals = ''] = /^([+-]?)(?=\.?\d)(\d{0,30})(?:\.(\d{0,30}))?$/.exec(text) ?? [];
  if (whole === undefined)
    throw new Rejection(
      REASONS.quantity,
      `${quoted(text)} is not a number. Write it like 1250.5, with a decimal point and no other mark`,
    );
  const digits = `${whole.replace(/^0+/, '') || '0'}.${decimals}`.replace(/\.?0*$/, '');
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

/** Days, months and years are those of the market's calendar, so a day may have 23 or 25 hours. */
function readPositions(period: XmlElement): { count: number; startOf: (position: number) => number } {
  const { from, to } = readInterval(period, 'timeInterval');
  const text = textAt(period, 'resolution');
  const [, clockSize, clockUnit, calendarSize, calendarUnit = ''] =
    /^P(?:T([1-9]\d{0,3})([HM])|([1-9]\d?)([DWMY]))$/.exec(text) ?? [];
  let [count, startOf] = [0, (_position: number): number => from];
  if (clockSize) {
    const size = Number(clockSize) * (clockUnit === 'H' ? HOUR_MS : MINUTE_MS);
    [count, startOf] = [Math.round((to - from) / size), (position) => from + position * size];
  } else if (calendarSize) {
    const inMonths = 'MY'.includes(calendarUnit);
    const size = Number(calendarSize) * ({ Y: 12, W: 7 }[calendarUnit] ?? 1);
    const start = Temporal.Instant.fromEpochMilliseconds(from).toZonedDateTimeISO(MARKET_ZONE);
    count = Math.round((to - from) / (size * (inMonths ? 30.437 : 1) * 24 * HOUR_MS));
    startOf = (position) =>
      position === 0
        ? from
        : start.add({ [inMonths ? 'months' : 'days']: position * size }).epochMilliseconds;
  } else
    throw new Rejection(
      REASONS.resolution,
      `${quoted(text)} is not a resolution. Use one such as PT60M or P1M`,
    );
  if (startOf(count) === to) return { count, startOf };
  throw new Rejection(
    REASONS.resolution,
    `Steps of ${text} do not fill ${intervalLabel({ from, to })}. Check the period's start and end`,
  );
}

function readPeriod(period: XmlElement, holdsUntilNext: boolean): Curve {
  const { count, startOf } = readPositions(period);
  const points = elementsAt(period, 'Point')
    .map((point) => {
      const text = textAt(point, 'position');
      const index = /^\+?\d+$/.test(text) ? Number(text) - 1 : -1;
      if (index >= 0 && index < count) return { point, index };
      throw new Rejection(
        REASONS.position,
        `There is no position ${quoted(text)}: the period has 1 to ${count}`,
      );
    })
    .sort((first, second) => first.index - second.index);
  let covered = 0;
  const steps = points.map(({ point, index }, place): Step => {
    const next = points[place + 1]?.index ?? count;
    if (next === index)
      throw new Rejection(REASONS.position, `Position ${index + 1} comes twice. Remove one`);
    const length = holdsUntilNext ? next - index : 1;
    if (index === covered) covered += length;
    return {
      from: startOf(index),
      to: startOf(index + length),
      length,
      startOf: (position) => startOf(index + position),
      quantity: readDecimal(point, FIGURES.quantity),
      price: readDecimal(point, FIGURES.price),
      bidQuantity: readDecimal(point, FIGURES.bidQuantity),
      bidPrice: readDecimal(point, FIGURES.bidPrice),
    };
  });
  return { steps, missingPosition: covered < count ? covered + 1 : undefined };
}

export function readCurve(series: XmlElement): Curve {
  const type = textAt(series, 'curveType') || CURVES.everyPoint;
  if (type !== CURVES.everyPoint && type !== CURVES.changes)
    throw new Rejection(REASONS.unprocessable, `Curve type ${quoted(type)} cannot be read. Use A01 or A03`);
  const periods = elementsAt(series, 'Period').map((period) => readPeriod(period, type === CURVES.changes));
  const steps = periods.flatMap((period) => period.steps).sort((first, second) => first.from - second.from);
  const overlap = steps.find(({ from }, index) => from < (steps[index - 1]?.to ?? from));
  if (overlap)
    throw new Rejection(REASONS.interval, `Two periods both hold ${timeLabel(overlap.from)}. Shorten one`);
  return { steps, missingPosition: periods.find((period) => period.missingPosition)?.missingPosition };
}

/** Its steps, for what binds its sender: a point that is missing may be a slip, and is never taken for 0 MW. */
export function completeSteps({ steps, missingPosition }: Curve, within: Interval): readonly Step[] {
  if (missingPosition !== undefined)
    throw new Rejection(
      REASONS.position,
      `Position ${missingPosition} is missing. Give every position, with 0 where there is nothing`,
    );
  if (steps.length === 0) throw new Rejection(REASONS.missing, 'It has no period. Add one');
  const outside = steps.find(({ from, to }) => from < within.from || to > within.to);
  if (outside)
    throw new Rejection(
      REASONS.interval,
      `${intervalLabel(outside)} is outside the delivery, ${intervalLabel(within)}`,
    );
  const empty = steps.find(({ quantity }) => quantity === undefined);
  if (empty)
    throw new Rejection(REASONS.missing, `The point for ${timeLabel(empty.from)} has no quantity. Give one`);
  return steps;
}

export function isSame(first: Figures, second: Figures): boolean {
  return first.quantity === second.quantity && (first.quantity === '0' || first.price === second.price);
}

/** For each hour of a day, its step if it has one. Quarter hours count as their hour only where they all agree. */
export function stepsByHour(steps: readonly Step[], day: Interval): (Step | undefined)[] {
  return Array.from({ length: (day.to - day.from) / HOUR_MS }, (_, index) => {
    const [from, to] = [day.from + index * HOUR_MS, day.from + (index + 1) * HOUR_MS];
    const parts = steps.filter((step) => step.from < to && step.to > from);
    const [first] = parts;
    const covered = parts.reduce((sum, step) => sum + Math.min(step.to, to) - Math.max(step.from, from), 0);
    if (!first || (covered === HOUR_MS && parts.every((part) => isSame(part, first)))) return first;
    throw new Rejection(
      REASONS.resolution,
      `Capacity is by the hour, but the parts of ${hourLabel(hourAt(from))} differ. Give the whole hour one value`,
    );
  });
}
