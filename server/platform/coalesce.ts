/**
 * Runs `work` on request, one run at a time. All the requests that come during a run share the next one,
 * so each is followed by a run that starts after it. `work` must handle its own errors.
 */
export function coalesce(work: () => Promise<void>): () => Promise<void> {
  let running = Promise.resolve();
  let waiting: Promise<void> | undefined;
  return () =>
    (waiting ??= running =
      running.then(() => {
        waiting = undefined;
        return work();
      }));
}
