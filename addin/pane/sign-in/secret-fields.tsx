import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { SHORTEST_PASSWORD } from '../../../shared/api/passwords';
import { InputError } from '../../../shared/input-error';
import { demoAccountsQuery } from '../../sync/queries';
import { useConnection, useStore } from '../context';
import { TextField } from '../parts/fields';
import { Hint } from '../parts/Layout';

interface FieldProps {
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly error: string | undefined;
  readonly label?: string;
}

export function PasswordField(props: FieldProps): ReactElement {
  const connection = useConnection();
  const session = useStore(connection.session);
  const demo = useQuery({ ...demoAccountsQuery(connection), enabled: session?.server.demo === true }).data;
  if (session?.viaProvider) return <Hint>This works in the first ten minutes after you sign in.</Hint>;
  // Whoever came in by one click has never seen it.
  const hint = demo?.users.some(({ id }) => id === session?.user.id)
    ? `In the demo it is ${demo.password}, unless it has been changed`
    : undefined;
  return (
    <TextField label="Your password" type="password" autoComplete="current-password" hint={hint} {...props} />
  );
}

export function CodeField(props: FieldProps): ReactElement {
  return (
    <TextField
      label="Code from your authenticator app"
      inputMode="numeric"
      autoComplete="one-time-code"
      {...props}
    />
  );
}

export const NO_NEW_PASSWORD = { newPassword: '', repeated: '' };

export function NewPasswordFields({
  field,
}: {
  readonly field: (name: 'newPassword' | 'repeated') => FieldProps;
}): ReactElement {
  const kind = { type: 'password', autoComplete: 'new-password' } as const;
  const hint = `At least ${SHORTEST_PASSWORD} characters. A few words will do`;
  return (
    <>
      <TextField label="New password" hint={hint} {...kind} {...field('newPassword')} />
      <TextField label="The same again" {...kind} {...field('repeated')} />
    </>
  );
}

export function readNewPassword({ newPassword, repeated }: typeof NO_NEW_PASSWORD): string {
  if (newPassword === repeated) return newPassword;
  throw new InputError('repeated', 'The two differ. Type them again');
}
