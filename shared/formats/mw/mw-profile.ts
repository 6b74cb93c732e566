import type { Temporal } from 'temporal-polyfill';
import { at } from '../../at';
import { readHours } from '../../auction/read-bid';
import { marketHours } from '../../calendar/market-time';
import { InputError } from '../../input-error';
import { sumMw } from '../../units/quantities';
import { isBlank, quoted } from '../cell';
import { hourReader } from '../hours';
import type { MwFigure } from './mw-table';
import type { Choices } from '../source';

/** MW for each hour of a day, or one figure for a longer period; `null` where the table has none. */
export type Profile = readonly (number | null)[];

function twice(first: MwFigure, second: MwFigure, what: string): InputError {
  return new InputError(
    'file',
    `${first.place} and ${second.place.replace('Cell', 'cell')} both give ${what}. Remove one`,
  );
}

/** The one figure of a period that has no hours. */
export function flatProfile(figures: readonly MwFigure[]): Profile {
  const hourly = figures.find(({ hour }) => !isBlank(hour));
  if (hourly)
    throw new InputError('file', `${hourly.place} is for an hour, but only a daily auction has hours`);
  if (figures.length > 1) throw twice(at(figures, 0), at(figures, 1), 'the same offer');
  return figures.map(({ mw }) => mw);
}

/** Puts the figures of one day into its 23, 24 or 25 hours. */
export function dayProfile(figures: readonly MwFigure[], day: Temporal.PlainDate, choices: Choices): Profile {
  const hours = marketHours(day);
  const hourly = figures.filter(({ hour }) => !isBlank(hour));
  const placeOf = (index: number): string => at(hourly, index).hourPlace;
  const read = hourReader(
    hourly.map(({ hour }) => hour),
    hours,
    { choices, placeOf, inOrder: true },
  );
  const byHour = hours.map((): MwFigure | undefined => undefined);
  for (const figure of hourly) {
    const reading = read(figure.hour);
    if (reading.problem !== undefined)
      throw new InputError('file', `${figure.hourPlace}: ${reading.problem}`);
    const { hour = 0, lastHour = hour } = readHours(reading.hours) ?? {};
    if (hour < 1 || lastHour < hour || lastHour > hours.length) {
      const problem = `${figure.hourPlace} has ${quoted(figure.hour)}`;
      throw new InputError('file', `${problem}, but ${day.toString()} has the hours 1 to ${hours.length}`);
    }
    for (let each = hour; each <= lastHour; each++) {
      const earlier = byHour[each - 1];
      if (earlier) throw twice(earlier, figure, `hour ${each}`);
      byHour[each - 1] = figure;
    }
  }
  // Numbers from 1 to 24 fit a long day too, but would put all from 03:00 an hour early.
  if (hours.length === 25 && byHour.indexOf(undefined) === 24)
    throw new InputError(
      'file',
      `The table has 24 hours, but ${day.toString()} has 25. Add the second from 02:00`,
    );

  const [usual, second] = figures.filter(({ hour }) => isBlank(hour));
  if (usual && second) throw twice(usual, second, 'the whole day');
  const profile = byHour.map((figure) => figure?.mw ?? null);
  if (!usual || hourly.length === 0) return usual ? profile.map(() => usual.mw) : profile;
  const isBeside = hourly.every(({ row }) => row === usual.row);
  // As on the offer sheet: one figure for the day, and beside it the hours that differ.
  if (isBeside && profile.includes(null)) return profile.map((mw) => mw ?? usual.mw);
  const isTotal = usual.mw === sumMw(hourly.map(({ mw }) => mw)) && hourly.length > 1;
  if (isTotal) return profile;
  throw new InputError(
    'file',
    `${usual.place} has no hour, and is not the total of the others. Give it one, or empty it`,
  );
}
