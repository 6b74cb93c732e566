import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Work } from '../../history/slices';
import { capitalised } from '../../wording';
import { Action } from '../parts/Action';
import { Progress } from '../parts/Progress';

export interface LongWork {
  /** Resolves to `undefined` if the user stops it. */
  readonly run: <Result>(label: string, job: (work: Work) => Promise<Result>) => Promise<Result | undefined>;
  /** The progress and a way to stop, while something runs. */
  readonly controls: ReactElement | null;
}

export function useWork(): LongWork {
  const [running, setRunning] = useState<{ label: string; done: number } | null>(null);
  const stopper = useRef<AbortController>(null);
  useEffect(() => () => stopper.current?.abort(), []);
  return {
    async run(label, job) {
      stopper.current?.abort();
      const own = (stopper.current = new AbortController());
      setRunning({ label, done: 0 });
      try {
        return await job({ signal: own.signal, onProgress: (done) => setRunning({ label, done }) });
      } catch (error) {
        if (own.signal.aborted) return undefined;
        throw error;
      } finally {
        if (stopper.current === own) setRunning(null);
      }
    },
    controls: running && (
      <>
        <Progress label={capitalised(running.label)} share={running.done} />
        <Action isSecondary onClick={() => stopper.current?.abort()}>
          Stop {running.label}
        </Action>
      </>
    ),
  };
}
