import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { withThousands } from '../../../shared/units/quantities';

const WIDTH = 326;
const HEIGHT = 132;
const PLOT = { left: 48, right: WIDTH - 4, top: 20, bottom: HEIGHT - 18 };

const useStyles = makeStyles({
  figure: { margin: 0 },
  chart: { display: 'block', width: '100%', fontSize: '11px', fill: tokens.colorNeutralForeground2 },
  axis: { stroke: tokens.colorNeutralStroke2 },
  legend: {
    ...typographyStyles.caption1,
    textAlign: 'center',
    color: tokens.colorNeutralForeground2,
    '& svg': { margin: '0 4px 0 12px' },
  },
});

/** Pieces of an SVG path, for the bar in one slot. */
export interface BarShapes {
  readonly bar: (slot: number, low: number, high: number) => string;
  readonly line: (slot: number, level: number) => string;
}

interface Props {
  /** For a screen reader. */
  readonly summary: string;
  readonly unit: string;
  readonly highest: number;
  readonly slots: number;
  /** The labels at the two ends of the axis. */
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly legend: ReactNode;
  readonly children: (shapes: BarShapes) => ReactNode;
}

/** The axes and legend around bars of equal width. */
export function BarChart({ summary, unit, highest, slots, from, to, legend, children }: Props): ReactElement {
  const styles = useStyles();
  const top = Math.max(1, highest);
  const step = (PLOT.right - PLOT.left) / slots;
  const width = step > 8 ? step - 2 : step;
  const y = (level: number): number => PLOT.bottom - (level / top) * (PLOT.bottom - PLOT.top);
  const start = (slot: number, level: number): string => `M${PLOT.left + slot * step} ${y(level)}`;
  return (
    <figure className={styles.figure}>
      <svg className={styles.chart} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summary}>
        <text y={10}>{unit}</text>
        {[...new Set([0, Math.round(top / 2), top])].map((level) => (
          <g key={level}>
            <line className={styles.axis} x1={PLOT.left} x2={PLOT.right} y1={y(level)} y2={y(level)} />
            <text x={PLOT.left - 4} y={y(level) + 4} textAnchor="end">
              {withThousands(level)}
            </text>
          </g>
        ))}
        {children({
          bar: (slot, low, high) => `${start(slot, low)}V${y(high)}h${width}V${y(low)}z`,
          line: (slot, level) => `${start(slot, level)}h${width}`,
        })}
        <text x={PLOT.left} y={HEIGHT - 3}>
          {from}
        </text>
        <text x={PLOT.right} y={HEIGHT - 3} textAnchor="end">
          {to}
        </text>
      </svg>
      <figcaption className={styles.legend}>{legend}</figcaption>
    </figure>
  );
}
