import { Spinner } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactElement } from 'react';
import type { OpenWorkbook } from '../../sheets/desk/open-workbook';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';

interface Props {
  readonly workbook: OpenWorkbook;
  readonly onBack: () => void;
}

/** The tools come with the signed-in screens, which are fetched behind the sign-in screen. */
export function SignedOutFiles({ workbook, onBack }: Props): ReactElement {
  const { data, error, mutate } = useMutation({
    mutationFn: () =>
      Promise.all([import(/* webpackChunkName: "screens" */ './FileToolsScreen'), workbook.current()]),
  });
  useEffect(() => mutate(), [mutate]);
  if (data) {
    const [{ FileToolsScreen }, opened] = data;
    return <FileToolsScreen workbook={opened} onBack={onBack} />;
  }
  return (
    <Screen title="Work with files" onBack={onBack}>
      {error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Opening your workbook" />}
    </Screen>
  );
}
