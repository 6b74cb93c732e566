/** One line of the table. */
export interface Measurement {
  readonly what: string;
  readonly target: string;
  readonly measured: string;
  readonly isMet: boolean;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/**
 * The median time of each task in milliseconds. The tasks take turns, so that a busy moment of the machine
 * slows them alike. The first rounds let the compiler settle and do not count.
 */
export function medianMs(tasks: readonly (() => unknown)[], rounds: { warmUp: number; timed: number }) {
  const times = tasks.map((): number[] => []);
  for (let round = -rounds.warmUp; round < rounds.timed; round++) {
    tasks.forEach((task, index) => {
      const start = performance.now();
      task();
      if (round >= 0) times[index]!.push(performance.now() - start);
    });
  }
  return times.map(median);
}

export function msText(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : 0)} ms`;
}
