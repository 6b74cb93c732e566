import type { ReactElement } from 'react';
import type { Credentials } from '../../../shared/api/accounts';
import { InputError } from '../../../shared/input-error';
import { useConnection } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import { CodeField } from './secret-fields';

interface Props {
  /** The server has found them right. */
  readonly credentials: Credentials;
  readonly isDemo: boolean | undefined;
  readonly onBack: () => void;
}

export function CodeScreen({ credentials, isDemo, onBack }: Props): ReactElement {
  const connection = useConnection();
  const form = useForm({ code: '' }, ({ code }) => {
    if (!code.trim()) throw new InputError('code', 'Enter the six digits that the app shows');
    return connection.signIn({ ...credentials, code });
  });
  return (
    <FormScreen
      title="Enter your code"
      subtitle={<Hint>{credentials.email}</Hint>}
      form={form}
      action="Sign in"
      onBack={onBack}
    >
      <CodeField {...form.field('code')} />
      <Hint>
        {isDemo
          ? 'A visitor has set up an authenticator app for this account. Restarting the demo restores its own accounts.'
          : "Lost your phone? Your company's administrator can clear the app from your account."}
      </Hint>
    </FormScreen>
  );
}
