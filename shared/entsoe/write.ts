import type { Delivery, Horizon } from '../calendar/delivery';
import { HOUR_MS, marketInstant } from '../calendar/market-time';
import type { Domains } from './areas';
import { DOCUMENTS, type DocumentKind, NAMESPACE_STEM, type Reason } from './codes';

/** Elements in the order of their schema. A list repeats its element, and `undefined` leaves it out. */
export interface Elements {
  readonly [name: string]: Value | readonly Elements[];
}
type Value = string | number | undefined | Elements;

/** In milliseconds since 1970. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

export interface Party {
  readonly eic: string;
  readonly role: string;
}

/** What tells one document from all others of its sender. */
export interface Identity {
  readonly id: string;
  readonly revision: number;
}

const MAX_REASON_LENGTH = 512;
const HOLDS_AN_EIC = /(Participant|[dD]omain)\.mRID$/;
// XML 1.0 has no way to write these, even escaped.
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return text
    .replace(UNWRITABLE, '\ufffd')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function serialise(elements: Elements, indent: string): string {
  const element = (name: string, value: Value): string => {
    if (value === undefined) return '';
    if (typeof value === 'object')
      return `${indent}<${name}>\n${serialise(value, `${indent}  `)}${indent}</${name}>\n`;
    const scheme = HOLDS_AN_EIC.test(name) ? ' codingScheme="A01"' : '';
    return `${indent}<${name}${scheme}>${escaped(String(value))}</${name}>\n`;
  };
  return Object.entries(elements)
    .flatMap(([name, values]) => [values].flat().map((value) => element(name, value)))
    .join('');
}

export function writeDocument(
  kind: DocumentKind,
  elements: Elements,
  version: string = DOCUMENTS[kind].versions[0],
): string {
  const { root, schema } = DOCUMENTS[kind];
  const start = `<${root} xmlns="${NAMESPACE_STEM}${schema}:${version}">`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${start}\n${serialise(elements, '  ')}</${root}>\n`;
}

export function dateTime(instant: number): string {
  return `${new Date(instant).toISOString().slice(0, 19)}Z`;
}

export function interval({ from, to }: Interval): Elements {
  const minute = (instant: number): string => `${new Date(instant).toISOString().slice(0, 16)}Z`;
  return { start: minute(from), end: minute(to) };
}

export function intervalOf({ firstDay, dayAfter }: Pick<Delivery, 'firstDay' | 'dayAfter'>): Interval {
  return { from: marketInstant(firstDay), to: marketInstant(dayAfter) };
}

export function identity(kind: DocumentKind, { id, revision }: Identity): Elements {
  return { mRID: id, revisionNumber: revision, type: DOCUMENTS[kind].type };
}

export function party(name: string, who: Party): Elements {
  return {
    [`${name}_MarketParticipant.mRID`]: who.eic,
    [`${name}_MarketParticipant.marketRole.type`]: who.role,
  };
}

export function domains({ inArea, outArea }: Domains): Elements {
  return { 'in_Domain.mRID': inArea, 'out_Domain.mRID': outArea };
}

export function reasons(list: readonly Reason[]): Elements[] {
  return list.map(({ code, text }) => ({
    code,
    text: text && Array.from(text).slice(0, MAX_REASON_LENGTH).join(''),
  }));
}

const numbered = (points: readonly Elements[]): Elements[] =>
  points.map((point, index) => ({ position: index + 1, ...point }));

/** One point for each hour. With `onlyChanges`, for curve type A03, those that repeat the one before are left out. */
export function hourlyPeriod(from: number, points: readonly Elements[], onlyChanges = false): Elements {
  const isRepeat = (index: number): boolean =>
    JSON.stringify(points[index]) === JSON.stringify(points[index - 1]);
  return {
    timeInterval: interval({ from, to: from + points.length * HOUR_MS }),
    resolution: 'PT60M',
    Point: numbered(points).filter((_, index) => !onlyChanges || !isRepeat(index)),
  };
}

const LENGTHS: Readonly<Record<Horizon, string>> = {
  yearly: 'P1Y',
  quarterly: 'P3M',
  monthly: 'P1M',
  daily: 'P1D',
};

/** One point for the whole delivery. */
export function wholePeriod(delivery: Delivery, point: Elements): Elements {
  return {
    timeInterval: interval(intervalOf(delivery)),
    resolution: LENGTHS[delivery.horizon],
    Point: numbered([point]),
  };
}

/** One point for each period of an auction: the hours of a day, or else the whole delivery. */
export function auctionPeriod(delivery: Delivery, points: readonly Elements[]): Elements {
  return delivery.horizon === 'daily'
    ? hourlyPeriod(intervalOf(delivery).from, points)
    : wholePeriod(delivery, points[0] ?? {});
}
