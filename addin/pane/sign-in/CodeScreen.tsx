import type { ReactElement } from 'react';
import { InputError } from '../../../shared/input-error';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import { CodeField } from './secret-fields';

interface Props {
  /** Repeats the sign-in that the server has otherwise found right. */
  readonly send: (code: string) => Promise<void>;
  readonly email?: string;
  readonly isDemo?: boolean;
  readonly onBack: () => void;
}

export function CodeScreen({ send, email, isDemo, onBack }: Props): ReactElement {
  const form = useForm({ code: '' }, ({ code }) => {
    if (!code.trim()) throw new InputError('code', 'Enter the six digits that the app shows');
    return send(code);
  });
  return (
    <FormScreen
      title="Enter your code"
      subtitle={email && <Hint>{email}</Hint>}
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
