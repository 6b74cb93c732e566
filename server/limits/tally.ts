export const WINDOW_SECONDS = 10;

export type Counts = Map<string, number>;

export function addTo(counts: Counts, key: string, amount: number): void {
  const sum = (counts.get(key) ?? 0) + amount;
  if (sum > 0) counts.set(key, sum);
  else counts.delete(key);
}

/** Counts by key over a window that slides on by the second. It keeps nothing that has left the window. */
export class Tally {
  readonly #totals: Counts = new Map();
  /** Oldest first. */
  readonly #seconds = new Map<number, Counts>();

  totals(second: number): ReadonlyMap<string, number> {
    for (const [past, counts] of this.#seconds) {
      if (past > second - WINDOW_SECONDS) break;
      for (const [key, count] of counts) addTo(this.#totals, key, -count);
      this.#seconds.delete(past);
    }
    return this.#totals;
  }

  add(key: string, second: number): void {
    const counts = this.#seconds.get(second) ?? new Map<string, number>();
    this.#seconds.set(second, counts);
    addTo(counts, key, 1);
    addTo(this.#totals, key, 1);
  }

  /** The seconds until this key's count next falls. */
  wait(key: string, second: number): number {
    for (const [past, counts] of this.#seconds) if (counts.has(key)) return past + WINDOW_SECONDS - second;
    return WINDOW_SECONDS;
  }
}
