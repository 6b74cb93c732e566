import { useCallback, useSyncExternalStore } from 'react';
import { useConnection } from './context';

const TICK_MS = 200;

/** The server's time, to the second. */
export function useServerTime(): number {
  const { clock } = useConnection();
  const subscribe = useCallback(
    (onChange: () => void) => {
      const timer = setInterval(onChange, TICK_MS);
      const unsubscribe = clock.offsetMs.subscribe(onChange);
      return () => {
        clearInterval(timer);
        unsubscribe();
      };
    },
    [clock],
  );
  return useSyncExternalStore(subscribe, () => Math.floor(clock.now() / 1000) * 1000);
}
