import { FluentProvider, makeStyles, tokens } from '@fluentui/react-components';
import { QueryClientProvider } from '@tanstack/react-query';
import { useCallback, useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import type { OpenWorkbook } from '../sheets/desk/open-workbook';
import type { Connection } from '../sync/connection';
import type { Host } from '../workbook/host';
import { SecondFactorBanner, SecondFactorFirst } from './account/SecondFactorDuty';
import { ConnectionContext, useStore, type Place } from './context';
import { SignedOutFiles } from './files/SignedOutFiles';
import { Banners } from './frame/Banners';
import { Header } from './frame/Header';
import { themes } from './frame/theme';
import { loadScreens, SignedInScreens } from './SignedInScreens';
import { LinkScreens } from './sign-in/LinkScreens';
import { SignInScreen } from './sign-in/SignInScreen';
import { useLinkInAddress } from './sign-in/use-link-in-address';

const useStyles = makeStyles({
  pane: {
    display: 'flex',
    flexDirection: 'column',
    height: '100%',
    backgroundColor: tokens.colorNeutralBackground1,
  },
  main: { display: 'flex', flexDirection: 'column', flexGrow: 1, minHeight: 0 },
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
  // Above the session, so that whoever signs in again returns to the same auction.
  const [place, setPlace] = useState<Place | null>(null);
  const secondFactor = useStore(connection.secondFactor);
  const [linkCode, setLinkCode] = useLinkInAddress();
  const [isWithFiles, setWithFiles] = useState(false);
  useEffect(loadScreens, []);

  function screens(): ReactElement {
    if (linkCode !== null)
      return <LinkScreens key={linkCode} linkCode={linkCode} onLeave={() => setLinkCode(null)} />;
    if (!session && isWithFiles)
      return <SignedOutFiles workbook={workbook} onBack={() => setWithFiles(false)} />;
    if (!session)
      return <SignInScreen onHasLink={() => setLinkCode('')} onFiles={() => setWithFiles(true)} />;
    if (secondFactor?.isOverdue) return <SecondFactorFirst key={session.token} />;
    return (
      <>
        <SecondFactorBanner place={place} go={setPlace} />
        <SignedInScreens
          key={session.token}
          session={session}
          workbook={workbook}
          place={place}
          go={setPlace}
        />
      </>
    );
  }

  return (
    <FluentProvider theme={themes[scheme]} className={styles.pane} applyStylesToPortals={false}>
      <QueryClientProvider client={connection.cache}>
        <ConnectionContext value={connection}>
          <Header session={session} go={setPlace} />
          <main className={styles.main}>
            <Banners />
            {screens()}
          </main>
        </ConnectionContext>
      </QueryClientProvider>
    </FluentProvider>
  );
}
