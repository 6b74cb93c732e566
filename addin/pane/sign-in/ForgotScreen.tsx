import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { serverQuery } from '../../sync/queries';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';

interface Props {
  readonly email: string;
  readonly onBack: () => void;
  readonly onHasLink: () => void;
}

export function ForgotScreen({ email, onBack, onHasLink }: Props): ReactElement {
  const connection = useConnection();
  const server = useQuery(serverQuery(connection)).data;
  const form = useForm({ email }, async (body) => {
    await connection.call('requestPasswordReset', { body });
    return body.email;
  });
  const frame = { title: 'Forgot your password?', onBack };

  if (form.reply === undefined && server?.sendsMail !== false) {
    return (
      <FormScreen {...frame} form={form} action="Mail me a reset link">
        <TextField label="E-mail address" type="email" autoComplete="username" {...form.field('email')} />
      </FormScreen>
    );
  }
  return (
    <Screen {...frame} actions={<Action onClick={onHasLink}>Enter the reset code</Action>}>
      {form.reply === undefined ? (
        <>
          <Notice intent="info">
            Ask your company's administrator for a reset link. This server sends no mail.
          </Notice>
          <Hint>If you are the only administrator, ask the auction office.</Hint>
        </>
      ) : (
        <Notice intent="success">
          If {form.reply} has an account, a mail with a link and a code is on its way. They work for an hour.
        </Notice>
      )}
    </Screen>
  );
}
