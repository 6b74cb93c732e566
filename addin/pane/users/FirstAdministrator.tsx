import { makeStyles, tokens } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { IssuedLink } from '../../../shared/api/passwords';
import type { Invitation } from '../../../shared/api/users';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { useForm } from '../parts/use-form';
import { firstAdministratorQuery } from './queries';
import { LinkOutcome } from './ShownOnce';
import { validity } from './wording';

const useStyles = makeStyles({
  fields: { display: 'grid', gap: tokens.spacingVerticalS, gridTemplateColumns: '100%' },
});

interface Props {
  readonly companyId: string;
}

interface FormProps extends Props {
  readonly earlier: Invitation | null;
  readonly onClose: (link?: IssuedLink) => void;
}

/** No `form` element, since the screen around it may be one. */
function InviteFields({ companyId, earlier, onClose }: FormProps): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { name: earlier?.name ?? '', email: earlier?.email ?? '' },
    (body) => connection.call('inviteFirstAdministrator', { companyId, body }),
    (link) => connection.refetch(['accounts']).then(() => onClose(link)),
  );
  return (
    <div
      className={useStyles().fields}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
        event.preventDefault();
        form.submit();
      }}
    >
      <TextField label="Administrator's name" autoComplete="off" {...form.field('name')} />
      <TextField
        label="Administrator's e-mail address"
        type="email"
        autoComplete="off"
        {...form.field('email')}
      />
      {earlier && <Hint>The earlier link stops working.</Hint>}
      <ErrorNotice error={form.error} />
      <ButtonRow>
        <Action isBusy={form.isBusy} onClick={form.submit}>
          Invite
        </Action>
        <Action isSecondary onClick={() => onClose()}>
          Cancel
        </Action>
      </ButtonRow>
    </div>
  );
}

function Inviting({
  companyId,
  invitation,
}: Props & { readonly invitation: Invitation | null }): ReactElement {
  const connection = useConnection();
  const [{ isOpen, link }, show] = useState<{ isOpen?: true; link?: IssuedLink }>({});
  const revoke = useForm(
    {},
    () => connection.call('revokeFirstAdministrator', { companyId }),
    () => connection.refetch(['accounts']),
  );
  if (isOpen)
    return <InviteFields companyId={companyId} earlier={invitation} onClose={(link) => show({ link })} />;
  const open = (): void => show({ isOpen: true });
  if (!invitation) {
    return (
      <>
        <Hint>None yet. You invite the first, who then invites all other users.</Hint>
        <ButtonRow>
          <Action isSecondary onClick={open}>
            Invite the first administrator
          </Action>
        </ButtonRow>
      </>
    );
  }
  return (
    <>
      {link ? (
        <LinkOutcome link={link} />
      ) : (
        <>
          <Facts facts={{ Invited: invitation.name, Address: invitation.email }} />
          <Hint>Not yet accepted. {validity(invitation)}.</Hint>
        </>
      )}
      <ErrorNotice error={revoke.error} />
      <ButtonRow>
        <Action isSecondary onClick={open}>
          Invite again
        </Action>
        <Action isSecondary isBusy={revoke.isBusy} onClick={revoke.submit}>
          Revoke the invitation
        </Action>
      </ButtonRow>
    </>
  );
}

/** For an operator: whether a company has its administrator yet, and the way to invite the first. */
export function FirstAdministrator({ companyId }: Props): ReactElement | null {
  const isOperator = useWorkspace().session.user.role === 'operator';
  const query = firstAdministratorQuery(useConnection(), companyId);
  // No event tells that an invitation has expired, or what another office has done.
  const { data, error } = useQuery({ ...query, staleTime: 0, enabled: isOperator });
  if (!isOperator) return null;
  return (
    <Section title="Administrator">
      <ErrorNotice error={error} />
      {data?.hasAdministrator && (
        <Hint>The company has its administrator, who alone invites and manages its users.</Hint>
      )}
      {data?.hasAdministrator === false && (
        <Inviting key={companyId} companyId={companyId} invitation={data.invitation} />
      )}
    </Section>
  );
}
