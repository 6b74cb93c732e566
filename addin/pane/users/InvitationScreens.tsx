import { useState, type ReactElement } from 'react';
import { ROLES_AT } from '../../../shared/api/accounts';
import type { Invitation } from '../../../shared/api/users';
import { at } from '../../../shared/at';
import { capitalised } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { ButtonRow, Facts, Hint } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import { ConfirmScreen } from './ConfirmScreen';
import { RoleField } from './RoleField';
import { LinkScreen } from './ShownOnce';
import { validity } from './wording';

interface Back {
  readonly onBack: () => void;
}

export function InviteScreen({ onBack }: Back): ReactElement {
  const connection = useConnection();
  const roles = ROLES_AT[useWorkspace().session.user.company.kind];
  const form = useForm(
    { name: '', email: '', role: at(roles, 0) },
    (body) => connection.call('inviteUser', { body }),
    () => connection.refetch(['accounts']),
  );
  if (form.reply) return <LinkScreen title="Invited" link={form.reply} onDone={onBack} />;
  return (
    <FormScreen title="Invite a user" form={form} action="Invite" onBack={onBack}>
      <TextField label="Name" autoComplete="off" {...form.field('name')} />
      <TextField label="E-mail address" type="email" autoComplete="off" {...form.field('email')} />
      <RoleField {...form.field('role')} />
    </FormScreen>
  );
}

export function InvitationScreens({
  invitation,
  onBack,
}: Back & { readonly invitation: Invitation }): ReactElement {
  const connection = useConnection();
  const [isRevoking, setIsRevoking] = useState(false);
  const { id: invitationId, name, email, role } = invitation;
  const resend = useForm(
    {},
    () => connection.call('resendInvitation', { invitationId }),
    () => connection.refetch(['accounts']),
  );

  if (resend.reply) return <LinkScreen title="Invited again" link={resend.reply} onDone={onBack} />;
  if (isRevoking) {
    return (
      <ConfirmScreen
        title={`Revoke the invitation of ${name}?`}
        action="Revoke the invitation"
        send={() => connection.call('revokeInvitation', { invitationId })}
        onDone={onBack}
        onBack={() => setIsRevoking(false)}
      >
        The link for {email} stops working. You can invite them again.
      </ConfirmScreen>
    );
  }
  return (
    <FormScreen title={name} form={resend} action="Invite again" onBack={onBack}>
      <Facts facts={{ Address: email, 'Invited as': capitalised(role) }} />
      <Hint>{validity(invitation)}. Inviting again makes a new link, and the old one stops working.</Hint>
      <ButtonRow>
        <Action isSecondary onClick={() => setIsRevoking(true)}>
          Revoke…
        </Action>
      </ButtonRow>
    </FormScreen>
  );
}
