import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { Alert20Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { useUnread } from './use-unread';

const MOST_SHOWN = 99;

const useStyles = makeStyles({
  bell: { position: 'relative', display: 'flex' },
  count: {
    ...typographyStyles.caption2Strong,
    position: 'absolute',
    top: 0,
    left: '16px',
    padding: '0 4px',
    borderRadius: tokens.borderRadiusCircular,
    color: tokens.colorNeutralForegroundOnBrand,
    backgroundColor: tokens.colorBrandBackground,
    pointerEvents: 'none',
  },
});

export function NoticesButton({ onClick }: { readonly onClick: () => void }): ReactElement {
  const styles = useStyles();
  const unread = useUnread();
  const label = unread > 0 ? `Notices, ${unread} unread` : 'Notices';
  return (
    <span className={styles.bell}>
      <Button
        appearance="subtle"
        icon={<Alert20Regular />}
        aria-label={label}
        title={label}
        onClick={onClick}
      />
      {unread > 0 && (
        <span className={styles.count} aria-hidden>
          {unread > MOST_SHOWN ? `${MOST_SHOWN}+` : unread}
        </span>
      )}
    </span>
  );
}
