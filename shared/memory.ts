/**
 * Keeps what pure but slow work gave, by a key that names all of its input. When it is full it starts afresh.
 * What it returns is shared, so nobody may change it.
 */
export class Memory<Value> {
  readonly #kept = new Map<string | number, Value>();
  readonly #mostKept: number;

  constructor(mostKept: number) {
    this.#mostKept = mostKept;
  }

  find(key: string | number): Value | undefined {
    return this.#kept.get(key);
  }

  recall(key: string | number, work: () => Value): Value {
    let value = this.#kept.get(key);
    if (value === undefined) {
      if (this.#kept.size >= this.#mostKept) this.#kept.clear();
      this.#kept.set(key, (value = work()));
    }
    return value;
  }
}
