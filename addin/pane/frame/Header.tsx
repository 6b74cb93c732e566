import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { Navigation20Regular, SignOut20Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { clockLabel } from '../../../shared/calendar/market-time';
import type { SignedIn } from '../../sync/connection';
import { MENU, useConnection, type Place } from '../context';
import { NoticesButton } from '../notices/NoticesButton';
import { useServerTime } from '../use-server-time';

const useStyles = makeStyles({
  header: {
    display: 'flex',
    alignItems: 'center',
    gap: tokens.spacingHorizontalXS,
    padding: tokens.spacingHorizontalXS,
    minHeight: '34px',
    flexShrink: 0,
    backgroundColor: tokens.colorNeutralBackground3,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  who: { flexGrow: 1, minWidth: 0 },
  company: { ...typographyStyles.caption1Strong, overflowWrap: 'anywhere' },
  brand: { ...typographyStyles.subtitle2, paddingLeft: tokens.spacingHorizontalS },
  details: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground2,
    fontVariantNumeric: 'tabular-nums',
  },
});

function ServerTime(): ReactElement {
  return (
    <span title="The server's time" style={{ whiteSpace: 'nowrap' }}>
      {clockLabel(useServerTime(), 'second')}
    </span>
  );
}

interface Props {
  readonly session: SignedIn | null;
  readonly go: (place: Place | null) => void;
}

export function Header({ session, go }: Props): ReactElement {
  const styles = useStyles();
  const connection = useConnection();
  if (!session) {
    return (
      <header className={styles.header}>
        <span className={styles.brand}>Tieline</span>
      </header>
    );
  }
  const signOut = (): void => {
    connection.signOut();
    go(null);
  };
  return (
    <header className={styles.header}>
      <Button
        appearance="subtle"
        icon={<Navigation20Regular />}
        aria-label="Menu"
        title="Menu"
        onClick={() => go(MENU)}
      />
      <div className={styles.who}>
        <div className={styles.company}>{session.user.company.name}</div>
        <div className={styles.details}>
          {session.user.name} · {session.server.demo && 'Demo · '}
          <ServerTime />
        </div>
      </div>
      <NoticesButton onClick={() => go({ screen: 'area', area: 'notices' })} />
      <Button
        appearance="subtle"
        icon={<SignOut20Regular />}
        aria-label="Sign out"
        title="Sign out"
        onClick={signOut}
      />
    </header>
  );
}
