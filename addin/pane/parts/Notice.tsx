import { makeStyles, MessageBar, MessageBarBody, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';

const useStyles = makeStyles({
  bar: { flexShrink: 0, paddingTop: tokens.spacingVerticalS },
  body: { minWidth: 0, overflowWrap: 'anywhere' },
  title: { display: 'block' },
});

interface Props {
  readonly intent: 'info' | 'success' | 'warning' | 'error';
  readonly title?: string;
  /** From edge to edge of the pane. */
  readonly isBanner?: boolean;
  readonly children?: ReactNode;
}

export function Notice({ intent, title, isBanner, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar
      className={styles.bar}
      intent={intent}
      layout="multiline"
      shape={isBanner ? 'square' : 'rounded'}
      role={intent === 'error' ? 'alert' : 'status'}
    >
      <MessageBarBody className={styles.body}>
        {title && <strong className={styles.title}>{title}</strong>}
        {children}
      </MessageBarBody>
    </MessageBar>
  );
}

export function ErrorNotice({ error }: { readonly error: Error | null | undefined }): ReactElement | null {
  return error ? <Notice intent="error">{error.message}</Notice> : null;
}
