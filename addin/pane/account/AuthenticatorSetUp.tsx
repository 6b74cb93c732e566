import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { AuthenticatorKey } from '../../../shared/api/second-factor';
import { useConnection, useStore } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import { CodeField, PasswordField } from '../sign-in/secret-fields';

const useStyles = makeStyles({
  pair: { display: 'flex', alignItems: 'center', gap: tokens.spacingHorizontalS },
  key: { fontFamily: tokens.fontFamilyMonospace, userSelect: 'all' },
});

interface Props {
  readonly onBack?: () => void;
  readonly onDone?: () => void;
  readonly children?: ReactNode;
}

function Scan({ draft, onBack, onDone }: Props & { readonly draft: AuthenticatorKey }): ReactElement {
  const styles = useStyles();
  const connection = useConnection();
  const form = useForm(
    { code: '' },
    async (body) => {
      await connection.call('confirmSecondFactor', { body });
      await connection.checkSecondFactor();
    },
    onDone,
  );
  return (
    <FormScreen title="Scan this with the app" form={form} action="Confirm" onBack={onBack}>
      <div className={styles.pair}>
        <img src={draft.qrCode} alt="QR code of your key" width={180} height={180} />
        <div>
          <Hint>Or type this key into it:</Hint>
          <code className={styles.key}>{draft.key.replace(/.{4}(?=.)/g, '$& ')}</code>
        </div>
      </div>
      <CodeField label="The code that the app now shows" {...form.field('code')} />
    </FormScreen>
  );
}

export function AuthenticatorSetUp({ children, ...ways }: Props): ReactElement {
  const connection = useConnection();
  const isMoving = useStore(connection.secondFactor)?.isSetUp === true;
  const form = useForm({ password: '', code: '' }, (body) => connection.call('beginSecondFactor', { body }));
  if (form.reply) return <Scan draft={form.reply} {...ways} />;
  return (
    <FormScreen
      title={isMoving ? 'Move to another phone' : 'Set up an authenticator app'}
      form={form}
      action="Show the QR code"
      onBack={ways.onBack}
    >
      {children}
      <PasswordField {...form.field('password')} />
      {isMoving ? (
        <CodeField label="Code from your present app" {...form.field('code')} />
      ) : (
        <Hint>
          Any app for six-digit codes (TOTP) on your phone will do. Each sign-in then asks for its code.
        </Hint>
      )}
    </FormScreen>
  );
}
