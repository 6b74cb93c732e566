import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Figures } from '../../../shared/backtest/summary';
import { withThousands } from '../../../shared/units/quantities';

const WIDTH = 326;
const HEIGHT = 124;
const PLOT = { left: 48, right: WIDTH - 4, top: 20, bottom: HEIGHT - 18 };

const useStyles = makeStyles({
  figure: { margin: 0 },
  chart: { display: 'block', width: '100%', fontSize: '11px', fill: tokens.colorNeutralForeground2 },
  axis: { stroke: tokens.colorNeutralStroke2 },
  won: { fill: tokens.colorBrandStroke1 },
  bid: { fill: 'none', stroke: tokens.colorNeutralForeground1, strokeWidth: '1.5px' },
  legend: { ...typographyStyles.caption1, textAlign: 'center', color: tokens.colorNeutralForeground2 },
});

interface Props {
  readonly by: string;
  readonly bars: readonly (Figures & { readonly label: string })[];
}

/** A bar for what was won, under a line for what was bid. */
export function WinChart({ by, bars }: Props): ReactElement {
  const styles = useStyles();
  const top = Math.max(1, ...bars.map(({ bidMwh }) => bidMwh));
  const step = (PLOT.right - PLOT.left) / bars.length;
  const width = step > 5 ? step - 2 : step;
  const y = (mwh: number): number => PLOT.bottom - (mwh / top) * (PLOT.bottom - PLOT.top);
  const path = (shape: (bar: Figures) => string): string =>
    bars.map((bar, index) => `M${PLOT.left + index * step} ${shape(bar)}`).join('');
  return (
    <figure className={styles.figure}>
      <svg
        className={styles.chart}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`MWh won and bid, by ${by}. The sheet has the figures`}
      >
        <text y={10}>MWh by {by}</text>
        {[...new Set([0, Math.round(top / 2), top])].map((mwh) => (
          <g key={mwh}>
            <line className={styles.axis} x1={PLOT.left} x2={PLOT.right} y1={y(mwh)} y2={y(mwh)} />
            <text x={PLOT.left - 4} y={y(mwh) + 4} textAnchor="end">
              {withThousands(mwh)}
            </text>
          </g>
        ))}
        <path className={styles.won} d={path(({ wonMwh }) => `${y(0)}V${y(wonMwh)}h${width}V${y(0)}z`)} />
        <path className={styles.bid} d={path(({ bidMwh }) => `${y(bidMwh)}h${step}`)} />
        <text x={PLOT.left} y={HEIGHT - 3}>
          {bars[0]?.label}
        </text>
        <text x={PLOT.right} y={HEIGHT - 3} textAnchor="end">
          {bars.length > 1 && bars.at(-1)?.label}
        </text>
      </svg>
      <figcaption className={styles.legend}>
        The bars are what was won, and the line is what was bid
      </figcaption>
    </figure>
  );
}
