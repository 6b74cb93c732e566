import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { clockLabel } from '../../../shared/calendar/market-time';
import type { SignedIn } from '../../sync/connection';
import { useConnection } from '../context';
import { useServerTime } from '../use-server-time';

const useStyles = makeStyles({
  header: {
    display: 'flex',
    alignItems: 'center',
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    minHeight: '34px',
    backgroundColor: tokens.colorNeutralBackground3,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  who: { flexGrow: 1, minWidth: 0 },
  company: { ...typographyStyles.caption1Strong, overflowWrap: 'anywhere' },
  brand: { ...typographyStyles.subtitle2 },
  details: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground2,
    fontVariantNumeric: 'tabular-nums',
  },
  button: { flexShrink: 0 },
});

function ServerTime(): ReactElement {
  return <span title="The server's time">{clockLabel(useServerTime(), 'second')}</span>;
}

interface Props {
  readonly session: SignedIn | null;
  readonly onSignOut: () => void;
}

export function Header({ session, onSignOut }: Props): ReactElement {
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
    onSignOut();
  };
  return (
    <header className={styles.header}>
      <div className={styles.who}>
        <div className={styles.company}>{session.user.company.name}</div>
        <div className={styles.details}>
          {session.user.name} · {session.server.demo && 'Demo · '}
          <ServerTime />
        </div>
      </div>
      <Button className={styles.button} size="small" appearance="subtle" onClick={signOut}>
        Sign out
      </Button>
    </header>
  );
}
