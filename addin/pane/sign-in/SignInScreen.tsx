import { Link } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Credentials } from '../../../shared/api/accounts';
import { isProblem } from '../../sync/client';
import { serverQuery } from '../../sync/queries';
import { useConnection, useStore } from '../context';
import { DemoAccounts } from '../demo/DemoAccounts';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { CodeScreen } from './CodeScreen';
import { ForgotScreen } from './ForgotScreen';
import { useProviderSignIn } from './ProviderSignIn';

interface Props {
  readonly onHasLink: () => void;
  readonly onFiles: () => void;
}

export function SignInScreen({ onHasLink, onFiles }: Props): ReactElement {
  const connection = useConnection();
  const hasExpired = useStore(connection.hasExpired);
  const server = useQuery(serverQuery(connection));
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [hasForgotten, setHasForgotten] = useState(false);
  const [lacksEmail, setLacksEmail] = useState(false);
  const provider = useProviderSignIn();
  const signIn = useMutation({
    gcTime: 0,
    onMutate: provider.reset,
    mutationFn: async (credentials: Credentials) => {
      if (!credentials.email.trim() || !credentials.password)
        throw new Error('Enter your e-mail address and password.');
      await connection.signIn(credentials);
    },
  });

  function beginWithProvider(): void {
    signIn.reset();
    setLacksEmail(!email.trim());
    if (email.trim()) provider.begin({ email });
  }

  if (provider.screen) return provider.screen;
  if (hasForgotten)
    return <ForgotScreen email={email} onBack={() => setHasForgotten(false)} onHasLink={onHasLink} />;
  if (signIn.isError && isProblem(signIn.error, 'code-required')) {
    return (
      <CodeScreen
        email={signIn.variables.email}
        send={(code) => connection.signIn({ ...signIn.variables, code })}
        isDemo={server.data?.demo}
        onBack={signIn.reset}
      />
    );
  }
  return (
    <Screen
      title="Sign in"
      onSubmit={() => signIn.mutate({ email, password })}
      actions={
        <>
          <Action isSecondary onClick={onFiles}>
            Work with files
          </Action>
          <Hint>No account needed, for those who bid at another office.</Hint>
        </>
      }
    >
      {hasExpired && (
        <Notice intent="info">Your session has ended. Your sheets and submitted bids are safe.</Notice>
      )}
      <ErrorNotice error={signIn.error ?? provider.error ?? server.error} />
      {server.data?.demo && <DemoAccounts isBusy={signIn.isPending} onPick={signIn.mutate} />}
      <Section title="With your account">
        <TextField
          label="E-mail address"
          type="email"
          autoComplete="username"
          value={email}
          onChange={setEmail}
          error={lacksEmail && !email ? 'Enter it first, so that your company can be found' : undefined}
        />
        <TextField
          label="Password"
          type="password"
          autoComplete="current-password"
          value={password}
          onChange={setPassword}
        />
      </Section>
      <Action isSecondary={server.data?.demo} isBusy={signIn.isPending}>
        Sign in
      </Action>
      <Action isSecondary onClick={beginWithProvider}>
        Sign in with your company
      </Action>
      <Link as="button" type="button" onClick={() => setHasForgotten(true)}>
        Forgot your password?
      </Link>
      <Link as="button" type="button" onClick={onHasLink}>
        I have an invitation or reset code
      </Link>
      <Hint>Server: {window.location.host}</Hint>
    </Screen>
  );
}
