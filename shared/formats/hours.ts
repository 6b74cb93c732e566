import type { MarketHour } from '../calendar/market-time';
import { InputError } from '../input-error';
import { cellText, quoted, type Cell } from './cell';
import { Ambiguity, type Choices } from './source';

/** A cell as `readHours` takes it, or why it names no hours of this day. */
export type HourReading =
  { readonly hours: Cell; readonly problem?: undefined } | { readonly problem: string };

const CLOCK = String.raw`(\d\d?)(?:[:.](\d\d)(?::00)?)?\s?([AB])?`;
const SPAN = new RegExp(
  String.raw`^${CLOCK}\s?(?:[-–—]|to|bis)\s?${CLOCK}(?:\s?(?:Uhr|h))?\s?\(?(CES?T)?\)?$`,
  'i',
);
const START = /^(\d\d?):(00)(?::00)?\s?([AB])?()()()\s?(CES?T)?$/i;
const BARE_SPAN = /^(\d\d?)\s?[-–]\s?(\d\d?)$/;
const NUMBERED = /^(?:h|he|hour|stunde)?\s?(\d\d?)([AB])?$/i;

export function isClockSpan(cell: Cell | undefined): boolean {
  const text = cellText(cell);
  return /\d[:.]\d\d|Uhr/i.test(text) && SPAN.test(text);
}

/** Times in another zone would move every figure by an hour or two. */
export function assertMarketTime(heading: Cell): void {
  if (!/\b(UTC|GMT|EES?T)\b/i.test(cellText(heading))) return;
  throw new InputError(
    'file',
    `The heading ${quoted(heading)} names another zone. Use Central European time`,
  );
}

/** Whether bare figures are times of the clock: `06-07` may be one hour, or the block of hours 6 and 7. */
function countsByClock(texts: ReadonlySet<string>, placeOf: (text: string) => string): boolean {
  const all = [...texts];
  const spans = all.map((text) => BARE_SPAN.exec(text)).filter((match) => match !== null);
  const areSingle =
    spans.length > 0 && spans.every(([, from, to]) => (Number(to) - Number(from) + 24) % 24 === 1);
  const hasNumbers = all.some((text) => NUMBERED.test(text));
  if (areSingle && !hasNumbers && spans.some(([, from]) => Number(from) === 0)) return true;
  const starts = all.filter((text) => START.test(text)).map((text) => parseInt(text));
  // Times that end their hour begin with 01:00, and have midnight last.
  if (starts[0] === 0 && !starts.includes(24) && !hasNumbers) return true;

  const ask = (text: string, clock: string, numbers: string): never => {
    throw new Ambiguity(
      'hours',
      `${placeOf(text)} has ${quoted(text)}, which could mean ${clock} or ${numbers}`,
      [
        { value: 'clock', label: `By the clock: ${clock}` },
        { value: 'numbers', label: `By number: ${numbers}` },
      ],
    );
  };
  const [span = '', from = '', to = ''] = spans[0] ?? [];
  if (areSingle && !hasNumbers && (spans.length > 2 || from.startsWith('0')))
    ask(span, `${from}:00–${to}:00`, `the block of hours ${Number(from)} and ${Number(to)}`);
  const start = all.find((text) => START.test(text));
  if (start) ask(start, 'the hour that begins then', 'the hour that ends then');
  const numbers = new Set(all.map((text) => Number(NUMBERED.exec(text)?.[1])));
  const first = all.find((text) => Number(NUMBERED.exec(text)?.[1]) === 1);
  if (first && [0, 2, 3].every((hour) => numbers.has(hour)) && !numbers.has(24))
    ask(first, '01:00–02:00, as the table has an hour 0', '00:00–01:00');
  return false;
}

function onClock(
  text: string,
  day: readonly MarketHour[],
  from: number,
  to: number,
  half?: number,
): HourReading {
  const starts = day.filter(({ clockHour }) => clockHour === from);
  const first = starts.length > 1 ? (half === undefined ? undefined : starts[half]) : starts[0];
  const lasts = day.filter(
    ({ clockHour, hour }) =>
      hour >= (first?.hour ?? 0) && (clockHour + 1 === (to || 24) || day[hour]?.clockHour === to),
  );
  // Where 02:00 comes twice, a block that ends then is taken to end at the first.
  const last = lasts[0];
  if (first && last) return { hours: first === last ? first.hour : `${first.hour} to ${last.hour}` };
  if (starts.length > 1 && !first)
    return { problem: `${quoted(text)} comes twice on this day. Add CEST or CET, or write hour 3 or 4` };
  return { problem: `${quoted(text)} is not among the ${day.length} hours of this day` };
}

/**
 * Reads a column of hours as people label them: `7`, `H07`, `06:00-07:00`, `3A`. Where each hour comes once,
 * `inOrder` tells the two from 02:00 apart when summer time ends.
 */
export function hourReader(
  cells: readonly Cell[],
  day: readonly MarketHour[],
  options: { choices: Choices; placeOf: (index: number) => string; inOrder?: boolean },
): (cell: Cell) => HourReading {
  const textOf = (cell: Cell): string => cellText(cell).slice(0, 40).replace(/\s+/g, ' ');
  const texts = new Set(cells.map(textOf));
  const { hours: chosen } = options.choices;
  const placeOf = (text: string): string => options.placeOf(cells.findIndex((cell) => textOf(cell) === text));
  const byClock = chosen ? chosen === 'clock' : countsByClock(texts, placeOf);
  // Exchanges call the two hours 3A and 3B, and go on with 4.
  const isLettered = day.length === 25 && [...texts].some((text) => NUMBERED.exec(text)?.[2]);
  let timesAtTwo = 0;

  function read(text: string, cell: Cell): HourReading {
    const [, number, letter] = NUMBERED.exec(text) ?? [];
    if (number !== undefined && !byClock && !isLettered) return { hours: letter ? cell : Number(number) };
    const match = isClockSpan(text) || byClock ? (SPAN.exec(text) ?? START.exec(text)) : START.exec(text);
    if (!match && number === undefined) return { hours: cell };
    const [, hour = number, minutes, mark = letter, end, endMinutes, , zone] = match ?? [];
    if (Number(minutes ?? 0) + Number(endMinutes ?? 0) > 0)
      return { problem: `${quoted(text)} is not whole hours. Capacity is sold by the hour` };
    const from = end || byClock ? Number(hour) : (Number(hour) || 24) - 1;
    const side = (zone ?? mark)?.toUpperCase();
    const named = side === undefined ? undefined : Number(side === 'B' || side === 'CET');
    const to = end ? Number(end) : from + 1;
    const half = named ?? (from === to ? 0 : options.inOrder && from === 2 ? timesAtTwo++ % 2 : undefined);
    return onClock(text, day, from, to, half);
  }

  const known = new Map<Cell, HourReading>();
  return (cell) => {
    const reading = known.get(cell) ?? read(textOf(cell), cell);
    if (!options.inOrder) known.set(cell, reading);
    return reading;
  };
}
