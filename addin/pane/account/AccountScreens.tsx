import { useState, type ReactElement } from 'react';
import type { SecondFactor } from '../../../shared/api/accounts';
import { timeLabel } from '../../../shared/calendar/market-time';
import { capitalised } from '../../wording';
import { MENU, useConnection, useStore, useWorkspace } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows, type Row } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import {
  CodeField,
  NewPasswordFields,
  NO_NEW_PASSWORD,
  PasswordField,
  readNewPassword,
} from '../sign-in/secret-fields';
import { SigningKeysScreen } from '../verify/SigningKeysScreen';
import { ApiKeyScreens } from './ApiKeyScreens';
import { AuthenticatorSetUp } from './AuthenticatorSetUp';

type Task = 'password' | 'set-up' | 'remove' | 'api-keys' | 'signing-keys';

interface Ways {
  readonly onBack: () => void;
  readonly onDone: () => void;
}

function ChangePassword({ onBack, onDone }: Ways): ReactElement {
  const { call } = useConnection();
  const form = useForm(
    { password: '', ...NO_NEW_PASSWORD },
    (values) =>
      call('changePassword', { body: { password: values.password, newPassword: readNewPassword(values) } }),
    onDone,
  );
  return (
    <FormScreen title="Change your password" form={form} action="Change the password" onBack={onBack}>
      <PasswordField label="Present password" {...form.field('password')} />
      <NewPasswordFields field={form.field} />
    </FormScreen>
  );
}

function RemoveAuthenticator({ onBack, onDone }: Ways): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { password: '', code: '' },
    async (body) => {
      await connection.call('removeSecondFactor', { body });
      await connection.checkSecondFactor();
    },
    onDone,
  );
  return (
    <FormScreen title="Remove the authenticator app" form={form} action="Remove it" onBack={onBack}>
      <Hint>Your password alone will then be enough to sign in as you.</Hint>
      <PasswordField {...form.field('password')} />
      <CodeField {...form.field('code')} />
    </FormScreen>
  );
}

function authenticatorRows({ isSetUp, requiredFrom }: SecondFactor): (Row & { task: Task })[] {
  const duty = requiredFrom && `Required from ${timeLabel(Date.parse(requiredFrom))}`;
  if (!isSetUp) {
    return [
      {
        task: 'set-up',
        title: 'Set up an authenticator app',
        detail: duty ?? 'A code from your phone at each sign-in',
      },
    ];
  }
  const move = { task: 'set-up', title: 'Move the app to another phone', detail: duty } as const;
  return duty ? [move] : [move, { task: 'remove', title: 'Remove the authenticator app' }];
}

export function AccountScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const secondFactor = useStore(useConnection().secondFactor);
  const [{ task, news }, show] = useState<{ task?: Task; news?: string }>({});
  const onBack = (): void => show({});
  const ending = (news: string): Ways => ({ onBack, onDone: () => show({ news }) });
  const { name, email, role } = session.user;

  switch (task) {
    case 'password':
      return (
        <ChangePassword {...ending('Your password is changed, and you are signed out everywhere else.')} />
      );
    case 'set-up':
      return (
        <AuthenticatorSetUp
          {...ending('Your authenticator app is set up, and you are signed out everywhere else.')}
        />
      );
    case 'remove':
      return <RemoveAuthenticator {...ending('Your authenticator app is removed.')} />;
    case 'signing-keys':
      return <SigningKeysScreen onBack={onBack} />;
    case 'api-keys':
      return <ApiKeyScreens owner={session.user} onBack={onBack} />;
    case undefined:
  }
  const rows: (Row & { task: Task })[] = [
    ...(session.viaProvider ? [] : [{ task: 'password', title: 'Change your password' } as const]),
    ...(secondFactor ? authenticatorRows(secondFactor) : []),
    ...(role === 'trader'
      ? [{ task: 'api-keys', title: 'API keys', detail: 'For your own programs to read and bid' } as const]
      : []),
    { task: 'signing-keys', title: 'Signing keys', detail: "The server's, to verify its results with" },
  ];
  return (
    <Screen title="My account" onBack={() => go(MENU)}>
      {news && <Notice intent="success">{news}</Notice>}
      <Facts
        facts={{
          Name: name,
          Address: email,
          Role: capitalised(role),
          'Authenticator app': secondFactor ? (secondFactor.isSetUp ? 'Set up' : 'None') : undefined,
        }}
      />
      <Rows
        label="What you can do"
        items={rows}
        row={(row) => ({ ...row, onClick: () => show({ task: row.task }) })}
      />
    </Screen>
  );
}
