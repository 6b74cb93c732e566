import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { KeyList } from '../../../shared/api/signatures';
import { timeLabel } from '../../../shared/calendar/market-time';
import { useConnection } from '../context';
import { SavedFile, saveLocalFile, type TextFile } from '../documents/LocalFile';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';

/** Keys prove most when they were saved before the auction that they are to check. */
export function SigningKeysScreen({ onBack }: { readonly onBack: () => void }): ReactElement {
  const { call } = useConnection();
  const { data, error, isPending } = useQuery({
    queryKey: ['signing-keys'],
    queryFn: () => call('listSigningKeys', {}),
    // No event tells of a new key.
    gcTime: 0,
  });
  const [saved, setSaved] = useState<TextFile>();
  const save = (keys: KeyList): void => {
    const file = { name: 'signing-keys.json', mediaType: 'application/json', text: JSON.stringify(keys) };
    saveLocalFile(file);
    setSaved(file);
  };
  return (
    <Screen
      title="Signing keys"
      onBack={onBack}
      actions={
        <>
          {saved && <SavedFile file={saved} />}
          <Action isDisabled={!data} onClick={() => data && save(data)}>
            Save the keys
          </Action>
        </>
      }
    >
      <Hint>
        The server signs receipts and results with these. Save them now, and choose that file when you verify
        a result.
      </Hint>
      <ErrorNotice error={error} />
      {isPending && <Spinner size="small" label="Fetching the keys" />}
      <Rows
        label="Signing keys"
        items={[...(data?.keys ?? [])].reverse()}
        row={(key) => ({
          title: key === data?.keys.at(-1) ? 'In use' : 'Replaced',
          detail: (
            <>
              Made on {timeLabel(Date.parse(key.createdAt))}
              <br />
              <code>{key.publicKey}</code>
            </>
          ),
        })}
      />
    </Screen>
  );
}
