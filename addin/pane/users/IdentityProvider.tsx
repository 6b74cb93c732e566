import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ProviderSetUp } from '../../../shared/api/identity-provider';
import { useConnection } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { PasswordField } from '../sign-in/secret-fields';
import { ConfirmScreen } from './ConfirmScreen';
import { identityProviderQuery } from './queries';
import { ShownOnce } from './ShownOnce';

const TASKS = {
  require: 'Require it',
  relax: 'Make it optional',
  change: 'Change it, or renew its secret',
  remove: 'Remove it',
} as const;
type Task = keyof typeof TASKS;

export function IdentityProviderSection({ onOpen }: { readonly onOpen: () => void }): ReactElement {
  const setUp = useQuery(identityProviderQuery(useConnection()));
  return (
    <Section title="Company sign-in">
      <ErrorNotice error={setUp.error} />
      <Rows
        label="Identity provider"
        items={setUp.data ? [setUp.data] : []}
        row={({ provider }) => ({
          title: provider ? 'Identity provider' : 'Set an identity provider',
          aside: provider ? (provider.isRequired ? 'Required' : 'Optional') : undefined,
          detail: provider
            ? new URL(provider.issuer).host
            : 'Sign in with company accounts, by OpenID Connect',
          onClick: onOpen,
        })}
      />
    </Section>
  );
}

interface FormProps extends ProviderSetUp {
  readonly onBack: () => void;
  readonly onDone: () => void;
}

function ProviderForm({ redirectUri, provider, onBack, onDone }: FormProps): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { issuer: provider?.issuer ?? '', clientId: provider?.clientId ?? '', clientSecret: '', password: '' },
    (body) => connection.call('setIdentityProvider', { body }),
    () => connection.refetch(['accounts']).then(onDone),
  );
  return (
    <FormScreen title="Identity provider" form={form} action="Check and save" onBack={onBack}>
      <Hint>
        {provider
          ? 'Another issuer or client ID signs out those who came through this one, and makes it optional again.'
          : 'Register a web application with your provider, and copy its details here. Whoever controls that provider can sign in as your users.'}
      </Hint>
      <ShownOnce label="Redirect URI to register" value={redirectUri} />
      <TextField label="Issuer" hint="Such as https://login.example.com" {...form.field('issuer')} />
      <TextField label="Client ID" autoComplete="off" {...form.field('clientId')} />
      <TextField
        label="Client secret"
        type="password"
        autoComplete="new-password"
        hint={
          provider?.hasSecret ? 'Enter it again: the stored one is not kept' : 'Empty if the client has none'
        }
        {...form.field('clientSecret')}
      />
      <PasswordField {...form.field('password')} />
    </FormScreen>
  );
}

export function IdentityProviderScreens({ onBack }: { readonly onBack: () => void }): ReactElement | null {
  const connection = useConnection();
  const setUp = useQuery(identityProviderQuery(connection)).data;
  const [task, setTask] = useState<Task>();
  const toFacts = (): void => setTask(undefined);
  const setRule = (isRequired: boolean) => () => connection.call('setProviderRule', { body: { isRequired } });
  if (!setUp) return null;
  const { provider } = setUp;
  if (!provider) return <ProviderForm {...setUp} onBack={onBack} onDone={toFacts} />;

  const frame = { action: task ? TASKS[task] : '', onBack: toFacts, onDone: toFacts };
  switch (task) {
    case 'change':
      return <ProviderForm {...setUp} onBack={toFacts} onDone={toFacts} />;
    case 'require':
      return (
        <ConfirmScreen {...frame} title="Require the provider?" send={setRule(true)}>
          Those who signed in with a password are signed out at once, however near a gate is. Only
          administrators can still use one, to mend things if the provider fails. API keys go on working.
        </ConfirmScreen>
      );
    case 'relax':
      return (
        <ConfirmScreen {...frame} title="Make the provider optional?" send={setRule(false)}>
          Old passwords work again, also those of people who have left. Suspend those first.
        </ConfirmScreen>
      );
    case 'remove':
      return (
        <ConfirmScreen
          {...frame}
          title="Remove the provider?"
          send={() => connection.call('removeIdentityProvider', {})}
          onDone={onBack}
        >
          Those who came through it are signed out, and old passwords work again. Whoever has none, perhaps
          you too, needs a reset link.
        </ConfirmScreen>
      );
    case undefined:
  }
  const tasks: Task[] = [provider.isRequired ? 'relax' : 'require', 'change', 'remove'];
  return (
    <Screen title="Identity provider" onBack={onBack}>
      <Facts
        facts={{
          Issuer: provider.issuer,
          'Client ID': provider.clientId,
          Use: provider.isRequired ? 'Required' : 'Optional',
        }}
      />
      <Hint>To try it, sign out and choose “Sign in with your company”.</Hint>
      <Rows
        label="What you can do"
        items={tasks}
        row={(it) => ({ title: TASKS[it], onClick: () => setTask(it) })}
      />
    </Screen>
  );
}
