// Short enough for typing and scrolling to stay smooth.
const SLICE_MS = 25;

export interface Work {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (done: number) => void;
}

/** Not a timer, which a hidden pane gets only once a second. */
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** Gives out the items, and lets the pane draw and hear a click between them. */
export async function* inSlices<Item>(
  items: readonly Item[],
  { signal, onProgress }: Work,
): AsyncGenerator<Item> {
  let since = performance.now();
  for (const [index, item] of items.entries()) {
    if (performance.now() - since > SLICE_MS) {
      onProgress(index / items.length);
      await breathe();
      since = performance.now();
    }
    signal.throwIfAborted();
    yield item;
  }
}
