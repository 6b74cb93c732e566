import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { SecondFactorRule } from '../../../shared/api/second-factor';
import { capitalised } from '../../wording';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { FirstAdministrator } from './FirstAdministrator';
import { IdentityProviderScreens, IdentityProviderSection } from './IdentityProvider';
import { InvitationScreens, InviteScreen } from './InvitationScreens';
import { invitationsQuery, usersQuery } from './queries';
import { SecondFactorRuleScreen, SecondFactorRuleSection } from './SecondFactorRule';
import { UserScreens } from './UserScreens';
import { validity } from './wording';

interface Props {
  readonly onBack: () => void;
  /** What an office has besides. */
  readonly children: ReactElement | false;
}

function ForAdministrator({ onBack, children }: Props): ReactElement {
  const connection = useConnection();
  const users = useQuery(usersQuery(connection));
  // No event tells that one has expired.
  const invitations = useQuery({ ...invitationsQuery(connection), staleTime: 0 });
  const [shown, show] = useState<string>();
  const toList = (): void => show(undefined);
  const user = users.data?.find(({ id }) => id === shown);
  const invitation = invitations.data?.find(({ id }) => id === shown);

  if (shown === 'new') return <InviteScreen onBack={toList} />;
  if (shown === 'provider') return <IdentityProviderScreens onBack={toList} />;
  if (user) return <UserScreens user={user} onBack={toList} />;
  if (invitation) return <InvitationScreens invitation={invitation} onBack={toList} />;
  return (
    <Screen
      title="Users"
      onBack={onBack}
      actions={<Action onClick={() => show('new')}>Invite a user</Action>}
    >
      <ErrorNotice error={users.error ?? invitations.error} />
      <Rows
        label="Users"
        items={users.data ?? []}
        row={({ id, name, email, role, suspendedAt, hasSecondFactor }) => ({
          title: name,
          aside: suspendedAt ? 'Suspended' : capitalised(role),
          detail: hasSecondFactor ? `${email} · with app` : email,
          onClick: () => show(id),
        })}
      />
      {users.data?.length === 1 && (
        <Hint>You are the only user so far. Invite your colleagues, and a second administrator.</Hint>
      )}
      {invitations.data && invitations.data.length > 0 && (
        <Section title="Invited">
          <Rows
            label="Invitations"
            items={invitations.data}
            row={(it) => ({
              title: it.name,
              aside: capitalised(it.role),
              detail: `${it.email} · ${validity(it)}`,
              onClick: () => show(it.id),
            })}
          />
        </Section>
      )}
      <IdentityProviderSection onOpen={() => show('provider')} />
      {children}
    </Screen>
  );
}

export function UsersScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { role, company } = session.user;
  const [rule, setRule] = useState<SecondFactorRule>();
  const onBack = (): void => go(MENU);
  const ruleSection = company.kind === 'office' && <SecondFactorRuleSection onOpen={setRule} />;

  if (rule) return <SecondFactorRuleScreen rule={rule} onBack={() => setRule(undefined)} />;
  if (role === 'administrator') return <ForAdministrator onBack={onBack}>{ruleSection}</ForAdministrator>;
  return (
    <Screen title="Users" onBack={onBack}>
      <FirstAdministrator companyId={company.id} />
      {ruleSection}
    </Screen>
  );
}
