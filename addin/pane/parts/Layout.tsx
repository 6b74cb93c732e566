import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';

const useStyles = makeStyles({
  section: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalSNudge },
  top: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: tokens.spacingHorizontalS,
  },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  overline: {
    ...typographyStyles.caption1Strong,
    color: tokens.colorBrandForeground1,
    letterSpacing: '0.05em',
    textTransform: 'uppercase',
    margin: 0,
  },
  hint: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground2,
    margin: 0,
    overflowWrap: 'anywhere',
  },
  buttons: { display: 'flex', flexWrap: 'wrap', gap: tokens.spacingHorizontalSNudge },
  pair: {
    display: 'grid',
    gridTemplateColumns: '1fr 1fr',
    alignItems: 'start',
    gap: tokens.spacingHorizontalS,
    '& *': { minWidth: 0 },
  },
  facts: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalXXS,
    margin: 0,
    // Not a grid, in which the longest label would take room from every value.
    '& > div': { display: 'flex', columnGap: tokens.spacingHorizontalM },
    '& dt': { color: tokens.colorNeutralForeground2, flexShrink: 0, maxWidth: '70%' },
    '& dd': {
      flexGrow: 1,
      margin: 0,
      textAlign: 'right',
      fontWeight: tokens.fontWeightSemibold,
      fontVariantNumeric: 'tabular-nums',
      overflowWrap: 'anywhere',
      // Or a narrow pane leaves a time's zone alone on the second line.
      textWrap: 'pretty',
    },
  },
});

interface Parent {
  readonly children: ReactNode;
}

export function Section({
  title,
  aside,
  isOverline,
  children,
}: Parent & {
  readonly title: string;
  readonly aside?: ReactNode;
  /** A small title that cannot be taken for one of the bold rows below it. */
  readonly isOverline?: boolean;
}): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.section} aria-label={title}>
      <div className={styles.top}>
        <h2 className={isOverline ? styles.overline : styles.heading}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

export function Hint({ children }: Parent): ReactElement {
  return <p className={useStyles().hint}>{children}</p>;
}

export function ButtonRow({ children }: Parent): ReactElement {
  return <div className={useStyles().buttons}>{children}</div>;
}

/** Two fields side by side. */
export function Pair({ children }: Parent): ReactElement {
  return <div className={useStyles().pair}>{children}</div>;
}

/** Labels with their values. One without a value is left out. */
export function Facts({ facts }: { readonly facts: Readonly<Record<string, ReactNode>> }): ReactElement {
  return (
    <dl className={useStyles().facts}>
      {Object.entries(facts).map(
        ([label, value]) =>
          value !== undefined && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
