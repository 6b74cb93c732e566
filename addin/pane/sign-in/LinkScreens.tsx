import { Checkbox } from '@fluentui/react-components';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import type { Link } from '../../../shared/api/passwords';
import { InputError } from '../../../shared/input-error';
import { capitalised } from '../../wording';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { useProviderSignIn } from './ProviderSignIn';
import { CodeField, NewPasswordFields, NO_NEW_PASSWORD, readNewPassword } from './secret-fields';

interface Props {
  /** Empty if the user has yet to paste it. */
  readonly linkCode: string;
  readonly onLeave: () => void;
}

function ChoosePassword({ link, linkCode, onLeave }: Props & { readonly link: Link }): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { ...NO_NEW_PASSWORD, code: '', keepsApiKeys: false },
    ({ code, keepsApiKeys, ...values }) =>
      connection.redeem({ linkCode, newPassword: readNewPassword(values), code, keepsApiKeys }),
    onLeave,
  );
  return (
    <FormScreen
      title={link.kind === 'invitation' ? `Welcome, ${link.name}` : 'Choose a new password'}
      form={form}
      action="Set the password and sign in"
      onBack={onLeave}
    >
      <Facts facts={{ Company: link.company, Role: capitalised(link.role), Address: link.email }} />
      {/* So that a password manager knows whose password this is. */}
      <input hidden readOnly autoComplete="username" value={link.email} />
      <NewPasswordFields field={form.field} />
      {link.needsCode && <CodeField {...form.field('code')} />}
      {link.apiKeyCount > 0 && (
        <>
          <Checkbox
            label={`Keep my API keys (${link.apiKeyCount})`}
            checked={form.values.keepsApiKeys}
            onChange={(_, { checked }) => form.change({ keepsApiKeys: checked === true })}
          />
          <Hint>
            Otherwise they are revoked, and the programs that use them stop. Keep them only if nobody else has
            had your password.
          </Hint>
        </>
      )}
    </FormScreen>
  );
}

/** Where the company has an identity provider, that comes first. */
function OpenedLink(props: Props & { readonly link: Link }): ReactElement {
  const { link, linkCode, onLeave } = props;
  const provider = useProviderSignIn(onLeave);
  const isInvitation = link.kind === 'invitation';
  const [wantsPassword, setWantsPassword] = useState(!isInvitation && link.provider === 'optional');
  if (wantsPassword || link.provider === 'none') return <ChoosePassword {...props} />;
  return (
    provider.screen ?? (
      <Screen
        title={`Welcome, ${link.name}`}
        onBack={onLeave}
        actions={
          <>
            <ErrorNotice error={provider.error} />
            <Action onClick={() => provider.begin(isInvitation ? { linkCode } : { email: link.email })}>
              Sign in with your company
            </Action>
            {link.provider === 'optional' && (
              <Action isSecondary onClick={() => setWantsPassword(true)}>
                Choose a password instead
              </Action>
            )}
          </>
        }
      >
        <Facts facts={{ Company: link.company, Role: capitalised(link.role), Address: link.email }} />
        <Hint>
          Your company's own account for this address lets you in. You need no password for Tieline.
        </Hint>
      </Screen>
    )
  );
}

/** From an invitation or a reset link to being signed in. */
export function LinkScreens({ linkCode, onLeave }: Props): ReactElement {
  const { call } = useConnection();
  const form = useForm({ linkCode }, async (body) => {
    if (!body.linkCode.trim())
      throw new InputError('linkCode', 'Paste the code or the link that you were given');
    return { ...body, link: await call('inspectLink', { body }) };
  });
  const inspect = useEffectEvent(form.submit);
  useEffect(() => {
    if (linkCode) inspect();
  }, [linkCode]);

  if (form.reply) return <OpenedLink {...form.reply} onLeave={onLeave} />;
  return (
    <FormScreen title="Invitation or reset" form={form} action="Continue" onBack={onLeave}>
      <TextField label="Code or link" autoComplete="off" {...form.field('linkCode')} />
      <Hint>It came by mail, or from the person who invited you or reset your password.</Hint>
    </FormScreen>
  );
}
