import { Temporal } from 'temporal-polyfill';
import type { DirectedDay, NewNomination, NominationDay } from '../../../shared/api/nominations';
import { at } from '../../../shared/at';
import { directionLabel } from '../../../shared/auction/title';
import { dayLabel, timeLabel } from '../../../shared/calendar/market-time';
import type { NominationKind } from '../../../shared/nominations/terms';
import { capitalised } from '../../wording';
import { TYPED_MW } from '../parts/columns';
import type { Register } from '../parts/registers';
import { asOfFact } from '../parts/title-block';
import { HOUR_COLUMNS, hourRows, type HourlySheet, mwColumn } from './hourly-sheet';

export type Schedule = NominationDay['schedules'][number];

export function headersOf(kind: NominationKind): Record<'held' | 'standing' | 'input', string> {
  return {
    held: `${capitalised(kind)} held`,
    standing: `${capitalised(kind)} now`,
    input: `Nominate ${kind}`,
  };
}

export function nominationKey({ direction, day }: DirectedDay): string {
  return `nomination ${direction} ${day}`;
}

export function dayTitle({ direction, day }: DirectedDay): string {
  return `${directionLabel(direction)}, ${dayLabel(Temporal.PlainDate.from(day))}`;
}

export function standingMw({ standing, paidMw }: Schedule): number[] {
  return standing?.mw ?? paidMw.map(() => 0);
}

export function isOpen({ deadline }: Schedule, now: number): boolean {
  return now < Date.parse(deadline);
}

export function nominationRegister(state: NominationDay, now: number): Register {
  const { schedules } = state;
  return {
    name: `Nomination ${state.direction} ${state.day}`,
    title: `Nomination in MW, ${dayTitle(state)}`,
    facts: [
      ...schedules.map((schedule) => ({
        label: capitalised(schedule.kind),
        text: [
          `${isOpen(schedule, now) ? 'Due before' : 'Closed since'} ${timeLabel(Date.parse(schedule.deadline))}`,
          schedule.standing ? `Version ${schedule.standing.version} stands` : 'Nothing is nominated',
        ].join('. '),
      })),
      asOfFact(now),
    ],
    note: '"Held" is what is paid for and not being resold, and "now" what stands nominated. An empty cell keeps that; 0 withdraws it. Send it from the pane.',
    columns: [
      ...HOUR_COLUMNS.map((column) => ({ ...column, width: Math.max(column.width, 88) })),
      ...schedules.flatMap(({ kind }) => {
        const { held, standing, input } = headersOf(kind);
        return [
          mwColumn(held),
          mwColumn(standing),
          { ...mwColumn(input), numberFormat: TYPED_MW, isInput: true },
        ];
      }),
    ],
    rows: hourRows(state.day, (index) =>
      schedules.flatMap((schedule) => [at(schedule.paidMw, index), at(standingMw(schedule), index), null]),
    ),
    keyColumns: 1,
    keepsInputs: true,
  };
}

/** Whether the user has seen what stands, and so what a nomination from this sheet would replace. */
export function showsStanding(sheet: HourlySheet, { schedules }: NominationDay): boolean {
  return schedules.every((schedule) => sheet.shows(headersOf(schedule.kind).standing, standingMw(schedule)));
}

function faultOf(schedule: Schedule, index: number, mw: number, now: number): string | undefined {
  const [paid, promised] = [at(schedule.paidMw, index), at(schedule.promisedMw, index)];
  if (!isOpen(schedule, now))
    return `The deadline was on ${timeLabel(Date.parse(schedule.deadline))}. Empty the cell`;
  if (mw <= paid) return undefined;
  const unpaid = promised > 0 ? `, and ${promised} MW more are not yet paid for` : '';
  const resold = at(schedule.resellingMw, index) > 0 ? ' beside your pending resales' : '';
  return `In hour ${index + 1}, ${paid} MW are held${resold}${unpaid}. That is ${mw - paid} MW too few. ${paid > 0 ? `Enter ${paid} or less` : 'Enter 0'}`;
}

/** The schedules that differ from what stands. They may be sent only if the sheet then has no fault. */
export function readSchedules(
  sheet: HourlySheet,
  state: NominationDay,
  counterpartEic: string,
  now: number,
): NewNomination['schedules'] {
  return state.schedules.flatMap((schedule) => {
    const { kind, standing } = schedule;
    const { input } = headersOf(kind);
    const before = standingMw(schedule);
    const mw = sheet.typedMw(input).map((typed, index) => typed ?? at(before, index));
    // What was sent in time stays in the sheet after the deadline, and a curtailment may have cut it since.
    const isSpent = !isOpen(schedule, now) && Boolean(standing?.reason);
    if (isSpent) return [];
    sheet.cells(input).forEach((cell, index) => {
      const message = mw[index] !== before[index] && faultOf(schedule, index, at(mw, index), now);
      if (message) sheet.faults.push({ cell, message });
    });
    const isRedirected = standing && standing.counterpart.eic !== counterpartEic && isOpen(schedule, now);
    return isRedirected || mw.join() !== before.join()
      ? { kind, baseVersion: standing?.version ?? 0, mw }
      : [];
  });
}
