import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { User } from '../../../shared/api/accounts';
import { API_KEY_PREFIX, type ApiKey } from '../../../shared/api/api-keys';
import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { readTime } from '../../../shared/calendar/read-time';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { PasswordField } from '../sign-in/secret-fields';
import { ConfirmScreen } from '../users/ConfirmScreen';
import { apiKeysQuery } from '../users/queries';
import { ShownOnce } from '../users/ShownOnce';
import { minuteLabel } from '../users/wording';

interface Back {
  readonly onBack: () => void;
}

const EXAMPLE_LIFE_MS = 90 * 86_400_000;

function NewKey({ onBack }: Back): ReactElement {
  const connection = useConnection();
  const [example] = useState(() => timeText(connection.clock.now() + EXAMPLE_LIFE_MS).slice(0, 10));
  const form = useForm(
    { name: '', expiresAt: '', password: '' },
    ({ expiresAt: typed, ...body }) => {
      const expiresAt = typed.trim() ? new Date(readTime(typed, 'expiresAt')).toISOString() : undefined;
      return connection.call('createApiKey', { body: { ...body, expiresAt } });
    },
    () => connection.refetch(['accounts']),
  );
  if (form.reply) {
    return (
      <Screen title="Your new API key" actions={<Action onClick={onBack}>Done</Action>}>
        <Notice intent="warning">
          It is shown only now. Whoever has it can place binding bids in your name.
        </Notice>
        <ShownOnce label="API key" value={form.reply.key} />
      </Screen>
    );
  }
  return (
    <FormScreen title="New API key" form={form} action="Create the key" onBack={onBack}>
      <TextField
        label="Name"
        placeholder="The program that will use it"
        autoComplete="off"
        {...form.field('name')}
      />
      <TextField
        label="Expires"
        hint={`Optional. Central European, like ${example} 18:00`}
        autoComplete="off"
        {...form.field('expiresAt')}
      />
      <PasswordField {...form.field('password')} />
    </FormScreen>
  );
}

function OneKey({ apiKey, onBack }: Back & { readonly apiKey: ApiKey }): ReactElement {
  const { call } = useConnection();
  const [isRevoking, setIsRevoking] = useState(false);
  if (isRevoking) {
    return (
      <ConfirmScreen
        title={`Revoke ${apiKey.name}?`}
        action="Revoke the key"
        send={() => call('revokeApiKey', { keyId: apiKey.id })}
        onDone={onBack}
        onBack={() => setIsRevoking(false)}
      >
        A program that uses it stops working at once, for good. The bids that it has submitted still bind.
      </ConfirmScreen>
    );
  }
  return (
    <Screen
      title={apiKey.name}
      onBack={onBack}
      actions={
        <Action isSecondary onClick={() => setIsRevoking(true)}>
          Revoke…
        </Action>
      }
    >
      <Facts
        facts={{
          Key: `${API_KEY_PREFIX}…${apiKey.ending}`,
          Created: minuteLabel(apiKey.createdAt),
          Expires: apiKey.expiresAt ? timeLabel(Date.parse(apiKey.expiresAt)) : 'Never',
          'Last used': apiKey.lastUsedAt ? minuteLabel(apiKey.lastUsedAt) : 'Never',
        }}
      />
      <Hint>The last use may be up to five minutes behind.</Hint>
    </Screen>
  );
}

/** A trader's keys, for the trader or for their administrator. */
export function ApiKeyScreens({
  owner,
  onBack,
}: Back & { readonly owner: Pick<User, 'id' | 'name'> }): ReactElement {
  const connection = useConnection();
  const isOwn = useWorkspace().session.user.id === owner.id;
  // No event tells of a key's use.
  const keys = useQuery({ ...apiKeysQuery(connection, owner.id), staleTime: 0 });
  const [shown, show] = useState<string>();
  const toList = (): void => show(undefined);
  const opened = keys.data?.find(({ id }) => id === shown);

  if (shown === 'new') return <NewKey onBack={toList} />;
  if (opened) return <OneKey apiKey={opened} onBack={toList} />;
  return (
    <Screen
      title={isOwn ? 'API keys' : `API keys of ${owner.name}`}
      onBack={onBack}
      actions={isOwn && <Action onClick={() => show('new')}>New API key</Action>}
    >
      <ErrorNotice error={keys.error} />
      {keys.data?.length === 0 && (
        <Hint>
          None yet. With a key, a trader's own program can read, bid and send schedules through the API, and
          do nothing else.
        </Hint>
      )}
      <Rows
        label="API keys"
        items={keys.data ?? []}
        row={({ id, name, ending, expiresAt, lastUsedAt }) => ({
          title: name,
          aside: expiresAt && Date.parse(expiresAt) <= connection.clock.now() ? 'Expired' : `…${ending}`,
          detail: lastUsedAt ? `Last used ${minuteLabel(lastUsedAt)}` : 'Never used',
          onClick: () => show(id),
        })}
      />
    </Screen>
  );
}
