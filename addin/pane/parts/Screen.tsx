import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { ArrowLeft20Regular } from '@fluentui/react-icons';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

const useStyles = makeStyles({
  screen: { display: 'flex', flexDirection: 'column', flexGrow: 1, minHeight: 0, margin: 0 },
  top: {
    display: 'flex',
    alignItems: 'center',
    gap: tokens.spacingHorizontalXS,
    textWrap: 'pretty',
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
  },
  back: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
  title: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: 'none' },
  body: {
    display: 'flex',
    flexDirection: 'column',
    flexGrow: 1,
    gap: tokens.spacingVerticalM,
    padding: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalM} ${tokens.spacingVerticalM}`,
    overflowY: 'auto',
    '& > *': { flexShrink: 0 },
  },
  actions: {
    display: 'grid',
    gap: tokens.spacingVerticalXS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface Props {
  readonly title: string;
  readonly subtitle?: ReactNode;
  readonly onBack?: () => void;
  /** They stay in view, however short the pane is. */
  readonly actions?: ReactNode;
  /** Makes the screen a form, so that Enter works. */
  readonly onSubmit?: () => void;
  readonly children: ReactNode;
}

export function Screen({ title, subtitle, onBack, actions, onSubmit, children }: Props): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // Only when the focused button has just gone: the focus is never taken from a cell.
    if (document.hasFocus() && document.activeElement === document.body) heading.current?.focus();
  }, [title]);

  const content = (
    <>
      <div className={styles.top}>
        {onBack && (
          <Button
            className={styles.back}
            appearance="subtle"
            icon={<ArrowLeft20Regular />}
            aria-label="Back"
            onClick={onBack}
          />
        )}
        <div>
          <h1 ref={heading} className={styles.title} tabIndex={-1}>
            {title}
          </h1>
          {subtitle}
        </div>
      </div>
      <div className={styles.body} tabIndex={0} role="group" aria-label={title}>
        {children}
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </>
  );
  if (!onSubmit) return <div className={styles.screen}>{content}</div>;
  return (
    <form
      className={styles.screen}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {content}
    </form>
  );
}
