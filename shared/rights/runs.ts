import type { Span } from './hours';

/** So many MW in each hour from the first to before the second. In a movement, what leaves a right is negative. */
export type Run = readonly [from: number, to: number, mw: number];

/** MW for each hour of a span, from its first. */
export type Hourly = Int32Array;

/** The sum of any runs in each hour of the span. It takes time in the number of runs plus the number of hours. */
export function toHourly(span: Span, ...profiles: readonly (readonly Run[])[]): Hourly {
  return sumHourly(span, profiles);
}

export function sumHourly({ from, to }: Span, profiles: Iterable<readonly Run[]>): Hourly {
  const hours = to - from;
  const steps = new Int32Array(hours + 1);
  for (const runs of profiles) {
    for (const run of runs) {
      const start = Math.max(run[0] - from, 0);
      const end = Math.min(run[1] - from, hours);
      if (start >= end) continue;
      steps[start] = (steps[start] ?? 0) + run[2];
      steps[end] = (steps[end] ?? 0) - run[2];
    }
  }
  for (let index = 1; index < hours; index++) steps[index] = (steps[index] ?? 0) + (steps[index - 1] ?? 0);
  return steps.subarray(0, hours);
}

/** The fewest runs that say the same, in order. Hours of 0 MW are left out. */
export function toRuns(from: number, hourly: ArrayLike<number>): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < hourly.length; start = end++) {
    const mw = hourly[start] ?? 0;
    while (hourly[end] === mw) end++;
    if (mw !== 0) runs.push([from + start, from + end, mw]);
  }
  return runs;
}

export function negated(runs: readonly Run[]): Run[] {
  return runs.map(([from, to, mw]) => [from, to, -mw]);
}

/** From the first hour of any run to the last. There must be a run. */
export function extentOf(runs: readonly Run[]): Span {
  return runs.reduce((span, [from, to]) => ({ from: Math.min(span.from, from), to: Math.max(span.to, to) }), {
    from: Infinity,
    to: -Infinity,
  });
}

export function energyOf(runs: readonly Run[]): number {
  return runs.reduce((mwh, [from, to, mw]) => mwh + (to - from) * mw, 0);
}
