import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { useId, type ReactElement } from 'react';
import type { CurtailmentPreview } from '../../../shared/api/curtailment';
import { at } from '../../../shared/at';
import { clockLabel, HOUR_MS } from '../../../shared/calendar/market-time';
import { withThousands } from '../../../shared/units/quantities';
import { mwSpan } from '../../../shared/wording';
import { shortDay } from '../../sheets/curtailment/preview';

const WIDTH = 326;
const HEIGHT = 138;
const PLOT = { left: 38, right: WIDTH - 4, top: 20, bottom: HEIGHT - 18 };

const useStyles = makeStyles({
  figure: { margin: 0 },
  chart: { display: 'block', width: '100%', fontSize: '11px', fill: tokens.colorNeutralForeground2 },
  axis: { stroke: tokens.colorNeutralStroke2 },
  remains: { fill: tokens.colorBrandStroke1, opacity: 0.45 },
  hatch: { stroke: tokens.colorPaletteRedForeground1, strokeWidth: '3px' },
  limit: { fill: 'none', stroke: tokens.colorNeutralForeground1, strokeWidth: '2px' },
  legend: {
    ...typographyStyles.caption1,
    textAlign: 'center',
    color: tokens.colorNeutralForeground2,
    '& svg': { margin: '0 4px 0 12px' },
  },
});

type Hours = CurtailmentPreview['hours'];

/** A bar for each curtailed hour: what remains, and what is cut above it. */
export function CutChart({ hours }: { readonly hours: Hours }): ReactElement {
  const styles = useStyles();
  const hatch = useId();
  const starts = hours.map(({ startsAt }) => Date.parse(startsAt));
  const [from, to] = [at(starts, 0), at(starts, starts.length - 1) + HOUR_MS];
  const topMw = Math.max(1, ...hours.map(({ beforeMw, limitMw }) => Math.max(beforeMw, limitMw)));
  const hourWidth = ((PLOT.right - PLOT.left) * HOUR_MS) / (to - from);
  const barWidth = hourWidth > 8 ? hourWidth - 2 : hourWidth;
  const y = (mw: number): number => PLOT.bottom - (mw / topMw) * (PLOT.bottom - PLOT.top);
  const path = (shape: (hour: Hours[number]) => string): string =>
    hours
      .map(
        (hour, index) => `M${PLOT.left + ((at(starts, index) - from) / HOUR_MS) * hourWidth} ${shape(hour)}`,
      )
      .join('');
  const bar = (lowMw: number, highMw: number): string => `${y(lowMw)}V${y(highMw)}h${barWidth}V${y(lowMw)}z`;
  const tick = (instant: number): string => `${shortDay(instant)}, ${clockLabel(instant)}`;
  const [before, after] = (['beforeMw', 'afterMw'] as const).map((field) =>
    mwSpan(hours.map((hour) => hour[field])),
  );

  return (
    <figure className={styles.figure}>
      <svg
        className={styles.chart}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`By hour: ${before ?? ''} before, and ${after ?? ''} after`}
      >
        <pattern id={hatch} width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <line className={styles.hatch} y2="5" />
        </pattern>
        <text y={10}>MW</text>
        {[...new Set([0, Math.round(topMw / 2), topMw])].map((mw) => (
          <g key={mw}>
            <line className={styles.axis} x1={PLOT.left} x2={PLOT.right} y1={y(mw)} y2={y(mw)} />
            <text x={PLOT.left - 4} y={y(mw) + 4} textAnchor="end">
              {withThousands(mw)}
            </text>
          </g>
        ))}
        <path className={styles.remains} d={path(({ afterMw }) => bar(0, afterMw))} />
        <path fill={`url(#${hatch})`} d={path(({ afterMw, beforeMw }) => bar(afterMw, beforeMw))} />
        <path className={styles.limit} d={path(({ limitMw }) => `${y(limitMw)}h${barWidth}`)} />
        <text x={PLOT.left} y={HEIGHT - 3}>
          {tick(from)}
        </text>
        <text x={PLOT.right} y={HEIGHT - 3} textAnchor="end">
          {tick(to)}
        </text>
      </svg>
      <figcaption className={styles.legend}>
        <svg width="14" height="10" aria-hidden>
          <rect className={styles.remains} width="14" height="10" />
        </svg>
        Remains
        <svg width="14" height="10" aria-hidden>
          <rect fill={`url(#${hatch})`} width="14" height="10" />
        </svg>
        Cut
        <svg width="14" height="10" aria-hidden>
          <path className={styles.limit} d="M0 5h14" />
        </svg>
        Limit
      </figcaption>
    </figure>
  );
}
