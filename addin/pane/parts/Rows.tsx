import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { withThousands } from '../../../shared/units/quantities';
import { Hint } from './Layout';

const useStyles = makeStyles({
  list: {
    listStyleType: 'none',
    margin: 0,
    padding: 0,
    '& > li': { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  },
  row: {
    display: 'grid',
    gridTemplateColumns: '1fr auto',
    columnGap: tokens.spacingHorizontalS,
    alignItems: 'baseline',
    boxSizing: 'border-box',
    width: '100%',
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalXXS}`,
  },
  button: {
    ...typographyStyles.body1,
    color: 'inherit',
    textAlign: 'left',
    backgroundColor: 'transparent',
    border: 'none',
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  title: { fontWeight: tokens.fontWeightSemibold, overflowWrap: 'anywhere' },
  aside: { textAlign: 'right', fontVariantNumeric: 'tabular-nums' },
  detail: {
    ...typographyStyles.caption1,
    gridColumn: '1 / -1',
    color: tokens.colorNeutralForeground2,
    overflowWrap: 'anywhere',
  },
});

export interface Row {
  readonly title: ReactNode;
  readonly aside?: ReactNode;
  readonly detail?: ReactNode;
  readonly onClick?: () => void;
}

interface Props<T> {
  readonly label: string;
  readonly items: readonly T[];
  readonly row: (item: T) => Row;
  /** Beyond it, only a count is shown. */
  readonly limit?: number;
}

/** The pane's one kind of list. */
export function Rows<T>({ label, items, row, limit = Infinity }: Props<T>): ReactElement {
  const styles = useStyles();
  return (
    <>
      <ul className={styles.list} aria-label={label}>
        {items
          .slice(0, limit)
          .map(row)
          .map(({ title, aside, detail, onClick }, index) => {
            const content = (
              <>
                <span className={styles.title}>{title}</span>
                <span className={styles.aside}>{aside}</span>
                <span className={styles.detail}>{detail}</span>
              </>
            );
            return (
              // By its title too, so that a button never turns into another under the user's finger.
              <li key={typeof title === 'string' ? `${index} ${title}` : index}>
                {onClick ? (
                  <button type="button" className={mergeClasses(styles.row, styles.button)} onClick={onClick}>
                    {content}
                  </button>
                ) : (
                  <div className={styles.row}>{content}</div>
                )}
              </li>
            );
          })}
      </ul>
      {items.length > limit && <Hint>And {withThousands(items.length - limit)} more.</Hint>}
    </>
  );
}
