import { Spinner } from '@fluentui/react-components';
import type { ComponentProps, ReactElement } from 'react';
import type { OpenWorkbook } from '../sheets/desk/open-workbook';
import { Store } from '../store';
import { useStore } from './context';
import { Notice } from './parts/Notice';
import { Screen } from './parts/Screen';
import type { Screens } from './Screens';

const RETRY_MS = 2_000;

const loaded = new Store<{ readonly Screens: typeof Screens } | null>(null);

/** Fetched behind the sign-in screen, and all at once: no screen may need the server when it is first opened. */
export function loadScreens(): void {
  import(/* webpackChunkName: "screens" */ './Screens').then(
    (module) => loaded.set(module),
    () => setTimeout(loadScreens, RETRY_MS),
  );
}

type Props = Omit<ComponentProps<typeof Screens>, 'desk'> & { readonly workbook: OpenWorkbook };

/** The screens, once they and the user's workbook are there. */
export function SignedInScreens({ workbook, ...props }: Props): ReactElement {
  const module = useStore(loaded);
  const opened = useStore(workbook.desk);
  if (module && opened.state === 'open') return <module.Screens {...props} desk={opened.desk} />;
  return (
    <Screen title="Your workbook">
      {opened.state === 'failed' ? (
        <Notice intent="error">{opened.message}</Notice>
      ) : (
        <Spinner size="small" label="Opening it. If you are typing in a cell, press Enter." />
      )}
    </Screen>
  );
}
