import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { FileLink } from '../../../shared/api/files';
import { Action } from './Action';
import { Hint } from './Layout';
import { ErrorNotice } from './Notice';
import { useSaveFile } from './save-file';

interface Props {
  /** Calls a route that answers with a file. */
  readonly file: () => Promise<FileLink>;
  readonly children: string;
}

export function SaveButton({ file, children }: Props): ReactElement {
  const saving = useMutation({ mutationFn: file, onSuccess: useSaveFile() });
  return (
    <>
      <ErrorNotice error={saving.error} />
      <Action isSecondary isBusy={saving.isPending} onClick={() => saving.mutate()}>
        {children}
      </Action>
      {saving.data && <Hint>Your browser is saving {saving.data.name}.</Hint>}
    </>
  );
}
