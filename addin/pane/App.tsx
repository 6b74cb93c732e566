import { FluentProvider, makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { QueryClientProvider } from '@tanstack/react-query';
import { useCallback, useState, useSyncExternalStore, type ReactElement } from 'react';
import type { OpenWorkbook } from '../sheets/open-workbook';
import type { Connection } from '../sync/connection';
import type { Host } from '../workbook/host';
import { ConnectionContext, useStore, type Place } from './context';
import { Banners } from './frame/Banners';
import { Header } from './frame/Header';
import { themes } from './frame/theme';
import { Notice } from './parts/Notice';
import { Screen } from './parts/Screen';
import { Screens } from './Screens';
import { SignInScreen } from './sign-in/SignInScreen';

const useStyles = makeStyles({
  pane: {
    display: 'flex',
    flexDirection: 'column',
    height: '100%',
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

interface Props {
  readonly host: Host;
  readonly connection: Connection;
  readonly workbook: OpenWorkbook;
}

export function App({ host, connection, workbook }: Props): ReactElement {
  const styles = useStyles();
  const subscribe = useCallback((listener: () => void) => host.onColorSchemeChange(listener), [host]);
  const scheme = useSyncExternalStore(subscribe, () => host.colorScheme());
  const session = useStore(connection.session);
  const opened = useStore(workbook.desk);
  // Above the session, so that whoever signs in again returns to the same auction.
  const [place, setPlace] = useState<Place | null>(null);

  return (
    <FluentProvider theme={themes[scheme]} className={styles.pane} applyStylesToPortals={false}>
      <QueryClientProvider client={connection.cache}>
        <ConnectionContext value={connection}>
          <Header session={session} onSignOut={() => setPlace(null)} />
          <Banners />
          {!session ? (
            <SignInScreen />
          ) : opened.state === 'open' ? (
            <Screens key={session.token} session={session} desk={opened.desk} place={place} go={setPlace} />
          ) : (
            <Screen title="Your workbook">
              {opened.state === 'failed' ? (
                <Notice intent="error">{opened.message}</Notice>
              ) : (
                <Spinner size="small" label="Opening it. If you are typing in a cell, press Enter." />
              )}
            </Screen>
          )}
        </ConnectionContext>
      </QueryClientProvider>
    </FluentProvider>
  );
}
