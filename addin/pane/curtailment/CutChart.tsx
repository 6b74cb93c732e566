import { makeStyles, tokens } from '@fluentui/react-components';
import { useId, type ReactElement } from 'react';
import type { CurtailmentPreview } from '../../../shared/api/curtailment';
import { at } from '../../../shared/at';
import { clockLabel, HOUR_MS } from '../../../shared/calendar/market-time';
import { mwSpan } from '../../../shared/wording';
import { shortDay } from '../../sheets/curtailment/preview';
import { BarChart } from '../parts/BarChart';

const useStyles = makeStyles({
  remains: { fill: tokens.colorBrandStroke1, opacity: 0.45 },
  hatch: { stroke: tokens.colorPaletteRedForeground1, strokeWidth: '3px' },
  limit: { fill: 'none', stroke: tokens.colorNeutralForeground1, strokeWidth: '2px' },
});

type Hours = CurtailmentPreview['hours'];

/** A bar for each curtailed hour: what remains, and what is cut above it. */
export function CutChart({ hours }: { readonly hours: Hours }): ReactElement {
  const styles = useStyles();
  const hatch = useId();
  const starts = hours.map(({ startsAt }) => Date.parse(startsAt));
  const [from, to] = [at(starts, 0), at(starts, starts.length - 1) + HOUR_MS];
  const path = (shape: (hour: Hours[number], slot: number) => string): string =>
    hours.map((hour, index) => shape(hour, (at(starts, index) - from) / HOUR_MS)).join('');
  const tick = (instant: number): string => `${shortDay(instant)}, ${clockLabel(instant)}`;
  const [before, after] = (['beforeMw', 'afterMw'] as const).map((field) =>
    mwSpan(hours.map((hour) => hour[field])),
  );
  const legend = (
    <>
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
    </>
  );

  return (
    <BarChart
      summary={`By hour: ${before ?? ''} before, and ${after ?? ''} after`}
      unit="MW"
      highest={Math.max(...hours.map(({ beforeMw, limitMw }) => Math.max(beforeMw, limitMw)))}
      slots={(to - from) / HOUR_MS}
      from={tick(from)}
      to={tick(to)}
      legend={legend}
    >
      {({ bar, line }) => (
        <>
          <pattern
            id={hatch}
            width="5"
            height="5"
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <line className={styles.hatch} y2="5" />
          </pattern>
          <path className={styles.remains} d={path(({ afterMw }, slot) => bar(slot, 0, afterMw))} />
          <path
            fill={`url(#${hatch})`}
            d={path(({ afterMw, beforeMw }, slot) => bar(slot, afterMw, beforeMw))}
          />
          <path className={styles.limit} d={path(({ limitMw }, slot) => line(slot, limitMw))} />
        </>
      )}
    </BarChart>
  );
}
