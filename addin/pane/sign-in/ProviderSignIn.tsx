import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactElement } from 'react';
import type { ProviderAnswer, ProviderSignInRequest } from '../../../shared/api/identity-provider';
import { isProblem } from '../../sync/client';
import { useConnection, useHost } from '../context';
import { Action } from '../parts/Action';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { CodeScreen } from './CodeScreen';

export interface ProviderSignIn {
  /** Call it from a click, or the browser blocks the window. */
  readonly begin: (request: ProviderSignInRequest) => void;
  /** What to show in place of the caller's own screen, while it is under way. */
  readonly screen: ReactElement | undefined;
  readonly error: Error | null;
  readonly reset: () => void;
}

export function useProviderSignIn(onDone?: () => void): ProviderSignIn {
  const [connection, host] = [useConnection(), useHost()];
  const waiting = useRef<AbortController>(null);
  const [answer, setAnswer] = useState<ProviderAnswer>();
  const signIn = useMutation({
    gcTime: 0,
    async mutationFn(answered: Promise<ProviderAnswer>) {
      setAnswer(await answered);
      await connection.signInThroughProvider(await answered);
      onDone?.();
    },
  });

  function begin(body: ProviderSignInRequest): void {
    waiting.current = new AbortController();
    const begun = connection.call('beginProviderSignIn', { body });
    const returned = host.visitIdentityProvider(
      begun.then(({ state }) => state),
      waiting.current.signal,
    );
    signIn.mutate(
      Promise.all([begun, returned]).then(([{ secret }, returnedTo]) => ({ secret, returnedTo })),
    );
  }

  function reset(): void {
    waiting.current?.abort();
    signIn.reset();
  }

  let screen: ReactElement | undefined;
  if (signIn.isPending) {
    screen = (
      <Screen
        title="Sign in with your company"
        actions={
          <Action isSecondary onClick={reset}>
            Cancel
          </Action>
        }
      >
        <Notice intent="info">Go on in the window that has opened. It may be behind this one.</Notice>
      </Screen>
    );
  } else if (answer && isProblem(signIn.error, 'code-required')) {
    screen = (
      <CodeScreen send={(code) => connection.signInThroughProvider({ ...answer, code })} onBack={reset} />
    );
  }
  return { begin, screen, error: signIn.error, reset };
}
