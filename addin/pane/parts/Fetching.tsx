import { Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { ErrorNotice } from './Notice';
import { Screen } from './Screen';

interface Props {
  readonly title: string;
  readonly error: Error | null;
  readonly onBack: () => void;
}

/** A screen whose data has not come. */
export function Fetching({ error, ...screen }: Props): ReactElement {
  return (
    <Screen {...screen}>
      {error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Fetching" />}
    </Screen>
  );
}
