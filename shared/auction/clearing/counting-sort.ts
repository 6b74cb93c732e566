/**
 * Sorts places by their keys, which run from 0 to below `keyCount`. Places with equal keys keep their order.
 * It counts and never compares, so it takes a few steps a place however long the book is. Loops by index
 * take half the time of `for … of` here.
 */
export function sortByKey(places: readonly number[], keys: Int32Array, keyCount: number): number[] {
  const nextRanks = new Int32Array(keyCount);
  for (let index = 0; index < places.length; index++) {
    const key = keys[places[index] ?? 0] ?? 0;
    nextRanks[key] = (nextRanks[key] ?? 0) + 1;
  }
  for (let key = 0, rank = 0; key < keyCount; key++) {
    const count = nextRanks[key] ?? 0;
    nextRanks[key] = rank;
    rank += count;
  }
  const sorted = places.slice();
  for (let index = 0; index < places.length; index++) {
    const place = places[index] ?? 0;
    const key = keys[place] ?? 0;
    const rank = nextRanks[key] ?? 0;
    sorted[rank] = place;
    nextRanks[key] = rank + 1;
  }
  return sorted;
}

/** Calls back with each run of sorted places whose keys are equal: the ranks from `start` to before `end`. */
export function forEachRun(
  places: readonly number[],
  keys: Int32Array,
  visit: (start: number, end: number) => void,
): void {
  for (let start = 0, end = 1; end <= places.length; end++) {
    if (end < places.length && keys[places[end] ?? 0] === keys[places[start] ?? 0]) continue;
    visit(start, end);
    start = end;
  }
}
