import { setTimeout as delay } from 'node:timers/promises';

/**
 * Runs `work` on request, one run at a time. All the requests that come before a run starts share it,
 * so each is followed by a run that starts after it. `work` must handle its own errors.
 *
 * `restAfter` gives the least pause that follows a run, from how long that took. It suits work that is asked for in
 * bursts and is cheaper in bulk.
 */
export function coalesce(
  work: () => Promise<void>,
  restAfter: (tookMs: number) => number = () => 0,
): () => Promise<void> {
  let running = Promise.resolve();
  let waiting: Promise<void> | undefined;
  let restsUntil = 0;
  const run = async (): Promise<void> => {
    const restMs = restsUntil - performance.now();
    if (restMs > 0) await delay(restMs);
    waiting = undefined;
    const start = performance.now();
    await work();
    const end = performance.now();
    restsUntil = end + restAfter(end - start);
  };
  return () => (waiting ??= running = running.then(run));
}
