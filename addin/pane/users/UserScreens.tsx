import { useState, type ReactElement } from 'react';
import type { IssuedLink } from '../../../shared/api/passwords';
import type { Colleague } from '../../../shared/api/users';
import { capitalised } from '../../wording';
import { ApiKeyScreens } from '../account/ApiKeyScreens';
import { useConnection, useWorkspace } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { ConfirmScreen } from './ConfirmScreen';
import { RoleField } from './RoleField';
import { LinkScreen } from './ShownOnce';
import { minuteLabel } from './wording';

const TASKS = {
  role: 'Change the role',
  reset: 'Reset the password',
  clear: 'Clear the authenticator app',
  unlink: 'Unlink from the identity provider',
  keys: 'API keys',
  suspend: 'Suspend',
  reinstate: 'Reinstate',
} as const;
type Task = keyof typeof TASKS;

interface Props {
  readonly user: Colleague;
  readonly onBack: () => void;
}

function tasksFor({ suspendedAt, hasSecondFactor, isLinked, role }: Colleague): Task[] {
  const applies: Record<Task, boolean> = {
    role: true,
    reset: !suspendedAt,
    clear: hasSecondFactor,
    unlink: isLinked,
    keys: role === 'trader' && !suspendedAt,
    suspend: !suspendedAt,
    reinstate: Boolean(suspendedAt),
  };
  return (Object.keys(TASKS) as Task[]).filter((task) => applies[task]);
}

function RoleScreen({ user, onBack }: Props): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { role: user.role },
    (body) => connection.call('changeUserRole', { userId: user.id, body }),
    () => connection.refetch(['accounts']).then(onBack),
  );
  return (
    <FormScreen title={`The role of ${user.name}`} form={form} action="Change the role" onBack={onBack}>
      <RoleField {...form.field('role')} />
      <Hint>
        A change signs them out, and revokes their API keys and the invitations that they have made.
      </Hint>
    </FormScreen>
  );
}

function TaskScreen({ task, user, onBack }: Props & { readonly task: Task }): ReactElement {
  const { call } = useConnection();
  const [link, setLink] = useState<IssuedLink>();
  const { id: userId, name } = user;
  const frame = { action: TASKS[task], onBack, onDone: onBack };
  if (link) return <LinkScreen title="Password reset" link={link} onDone={onBack} />;
  switch (task) {
    case 'role':
      return <RoleScreen user={user} onBack={onBack} />;
    case 'keys':
      return <ApiKeyScreens owner={user} onBack={onBack} />;
    case 'reset':
      return (
        <ConfirmScreen
          {...frame}
          title={`Reset the password of ${name}?`}
          action="Make a reset link"
          send={() => call('issuePasswordReset', { userId })}
          onDone={setLink}
        >
          Make sure that it is they who ask. Their password holds until they use the link.
        </ConfirmScreen>
      );
    case 'clear':
      return (
        <ConfirmScreen
          {...frame}
          title={`Clear the app of ${name}?`}
          send={() => call('clearSecondFactor', { userId })}
        >
          Make sure that it is they who ask. They are signed out, and their password alone then lets them in
          to set up a new app.
        </ConfirmScreen>
      );
    case 'unlink':
      return (
        <ConfirmScreen {...frame} title={`Unlink ${name}?`} send={() => call('unlinkIdentity', { userId })}>
          For when their account at the provider has been made anew. The next person whom the provider
          confirms as {user.email} becomes this user.
        </ConfirmScreen>
      );
    case 'suspend':
      return (
        <ConfirmScreen {...frame} title={`Suspend ${name}?`} send={() => call('suspendUser', { userId })}>
          They are signed out at once. Their API keys and the invitations that they have made are revoked for
          good. The bids that they have submitted still bind.
        </ConfirmScreen>
      );
    case 'reinstate':
      return (
        <ConfirmScreen {...frame} title={`Reinstate ${name}?`} send={() => call('reinstateUser', { userId })}>
          They can sign in again with their old password. If someone else may know it, reset it too.
        </ConfirmScreen>
      );
  }
}

export function UserScreens({ user, onBack }: Props): ReactElement {
  const isSelf = useWorkspace().session.user.id === user.id;
  const [task, setTask] = useState<Task>();
  if (task) return <TaskScreen task={task} user={user} onBack={() => setTask(undefined)} />;
  return (
    <Screen title={user.name} onBack={onBack}>
      <Facts
        facts={{
          Address: user.email,
          Role: capitalised(user.role),
          'Authenticator app': user.hasSecondFactor ? 'Set up' : 'None',
          'Identity provider': user.isLinked ? 'Linked' : undefined,
          Suspended: user.suspendedAt ? minuteLabel(user.suspendedAt) : undefined,
        }}
      />
      {isSelf ? (
        <Hint>
          This is you. Your password and app are under My account. Only another administrator can change your
          role or suspend you, so the company always has one.
        </Hint>
      ) : (
        <Rows
          label="What you can do"
          items={tasksFor(user)}
          row={(task) => ({ title: TASKS[task], onClick: () => setTask(task) })}
        />
      )}
    </Screen>
  );
}
