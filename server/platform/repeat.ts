/**
 * Runs `work` again and again, with this pause before each run, so that no two overlap. `work` must handle its own
 * errors. The result stops it, and resolves once a run that is under way has ended.
 */
export function repeat(pauseMs: number, work: () => Promise<unknown>): () => Promise<void> {
  let running = Promise.resolve();
  let isStopped = false;
  const timer = setTimeout(() => {
    running = work().then(() => {
      if (!isStopped) timer.refresh();
    });
  }, pauseMs);
  return () => {
    isStopped = true;
    clearTimeout(timer);
    return running;
  };
}
