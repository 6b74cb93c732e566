/** After a save that held the page for a time, the next waits this many times as long. */
const REST_FACTOR = 5;

/** Saves straight after each change, and less often when the workbook is so large that typing would stutter. */
export class Autosave {
  #changes = 0;
  #savedChanges = 0;
  #restMs = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `save` must take its copy before it first waits. `report` gets the failure, or `null` after a success. */
  constructor(
    private readonly save: () => Promise<void>,
    private readonly report: (failure: unknown) => void,
  ) {}

  get hasUnsavedChanges(): boolean {
    return this.#savedChanges < this.#changes;
  }

  noteChange(): void {
    this.#changes++;
    this.#timer ??= setTimeout(() => void this.flush(), this.#restMs);
  }

  /** Resolves with whether all changes so far are stored. */
  async flush(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.hasUnsavedChanges) return true;
    const changes = this.#changes;
    try {
      const start = performance.now();
      const saving = this.save();
      this.#restMs = (performance.now() - start) * REST_FACTOR;
      await saving;
    } catch (error) {
      this.report(error);
      return false;
    }
    this.#savedChanges = Math.max(this.#savedChanges, changes);
    this.report(null);
    return true;
  }
}
