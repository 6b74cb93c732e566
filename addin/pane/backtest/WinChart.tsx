import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Figures } from '../../../shared/backtest/summary';
import { BarChart } from '../parts/BarChart';

const useStyles = makeStyles({
  won: { fill: tokens.colorBrandStroke1 },
  bid: { fill: 'none', stroke: tokens.colorNeutralForeground1, strokeWidth: '1.5px' },
});

interface Props {
  readonly by: string;
  readonly bars: readonly (Figures & { readonly label: string })[];
}

/** A bar for what was won, under a line for what was bid. */
export function WinChart({ by, bars }: Props): ReactElement {
  const styles = useStyles();
  return (
    <BarChart
      summary={`MWh won and bid, by ${by}. The sheet has the figures`}
      unit={`MWh by ${by}`}
      highest={Math.max(...bars.map(({ bidMwh }) => bidMwh))}
      slots={bars.length}
      from={bars[0]?.label}
      to={bars.length > 1 ? bars.at(-1)?.label : undefined}
      legend="Bars: won · Line: bid"
    >
      {({ bar, line }) => (
        <>
          <path className={styles.won} d={bars.map(({ wonMwh }, slot) => bar(slot, 0, wonMwh)).join('')} />
          <path className={styles.bid} d={bars.map(({ bidMwh }, slot) => line(slot, bidMwh)).join('')} />
        </>
      )}
    </BarChart>
  );
}
