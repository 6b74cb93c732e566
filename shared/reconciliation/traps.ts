import { readDelivery } from '../calendar/delivery';
import { dayLabel, marketDay, marketOffsetMs } from '../calendar/market-time';
import { type Span, spanOf, startOf } from '../rights/hours';
import { energyOf, type Run, toHourly, toRuns } from '../rights/runs';
import type { Traps } from './lines';

export interface MonthClock {
  readonly span: Span;
  /** The first hour after the clocks change, and the hours that the month gains by it. */
  readonly change?: { readonly hour: number; readonly gained: number; readonly day: string };
}

export function clockOf(month: string): MonthClock {
  const span = spanOf(readDelivery(month));
  const gained = ((span.to - span.from + 12) % 24) - 12;
  if (gained === 0) return { span };
  const lastOffset = marketOffsetMs(startOf(span.to - 1));
  let hour = span.to - 1;
  while (marketOffsetMs(startOf(hour - 1)) === lastOffset) hour--;
  return { span, change: { hour, gained, day: dayLabel(marketDay(startOf(hour))) } };
}

/** `runsOf` gives the runs of one kind of a right's movements. */
export function trapsOf({ span, change }: MonthClock, runsOf: (kind: string) => readonly Run[]): Traps {
  const lost = (kind: string): number | undefined => {
    const runs = runsOf(kind);
    return runs.length === 0 ? undefined : -energyOf(toRuns(span.from, toHourly(span, runs)));
  };
  const mw = change && runsOf('award').find(([from, to]) => from <= change.hour && change.hour < to)?.[2];
  return {
    clockChange: change && mw ? { mwh: change.gained * mw, day: change.day } : undefined,
    maintenanceMwh: lost('maintenance'),
    curtailedMwh: lost('curtailment'),
  };
}
