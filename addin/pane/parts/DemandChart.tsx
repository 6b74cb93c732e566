import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { DemandStep } from '../../../shared/auction/preview';
import { priceText, withThousands } from '../../../shared/units/quantities';
import { demandGeometry } from './demand-geometry';

const WIDTH = 326;
const HEIGHT = 158;
const PLOT = { left: 38, right: WIDTH - 6, top: 18, bottom: HEIGHT - 18 };

const useStyles = makeStyles({
  figure: { margin: 0 },
  chart: {
    display: 'block',
    width: '100%',
    '& text': { fontSize: '11px', fill: tokens.colorNeutralForeground2 },
  },
  grid: { stroke: tokens.colorNeutralStroke2 },
  rivals: { fill: 'none', stroke: tokens.colorNeutralStrokeAccessible, strokeWidth: '1.25px' },
  ownArea: { fill: tokens.colorBrandStroke1, opacity: 0.22 },
  own: { stroke: tokens.colorBrandStroke1, strokeWidth: '4px' },
  offer: { stroke: tokens.colorNeutralForeground1, strokeWidth: '1.5px' },
  price: { stroke: tokens.colorNeutralForeground1, strokeDasharray: '4 3' },
  legend: {
    ...typographyStyles.caption1,
    display: 'flex',
    justifyContent: 'center',
    gap: tokens.spacingHorizontalM,
    color: tokens.colorNeutralForeground2,
  },
});

interface Props {
  readonly demand: readonly DemandStep[];
  readonly offeredMw: number;
  readonly priceCents: number;
  readonly priceUnit: string;
}

function Key({ className, label }: { readonly className: string; readonly label: string }): ReactElement {
  return (
    <span>
      <svg width="20" height="8" aria-hidden>
        <line className={className} x1="0" x2="16" y1="4" y2="4" />
      </svg>
      {label}
    </span>
  );
}

/** The stepped demand curve of one period, with the offer as a vertical line. */
export function DemandChart({ demand, offeredMw, priceCents, priceUnit }: Props): ReactElement {
  const styles = useStyles();
  const { steps, maxMw, maxCents, mwTicks, centTicks } = demandGeometry(demand, offeredMw, priceCents);
  const x = (mw: number): number => PLOT.left + (Math.min(mw, maxMw) / maxMw) * (PLOT.right - PLOT.left);
  const y = (cents: number): number =>
    PLOT.bottom - (Math.min(cents, maxCents) / maxCents) * (PLOT.bottom - PLOT.top);
  const curve = steps
    .map((step, rank) => `${rank ? 'V' : `M${x(0)} `}${y(step.priceCents)}H${x(step.toMw)}`)
    .join('');
  const own = steps.filter((step) => step.isOwn);
  const requestedMw = demand.reduce((sum, step) => sum + step.mw, 0);
  const summary = `Demand curve: ${requestedMw} MW requested, ${offeredMw} MW offered, price ${priceText(priceCents)} ${priceUnit}`;

  return (
    <figure className={styles.figure}>
      <svg className={styles.chart} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summary}>
        <text x={0} y={10}>
          {priceUnit}
        </text>
        {centTicks.map((cents) => (
          <g key={cents}>
            <line className={styles.grid} x1={PLOT.left} x2={PLOT.right} y1={y(cents)} y2={y(cents)} />
            <text x={PLOT.left - 4} y={y(cents) + 4} textAnchor="end">
              {withThousands(cents / 100)}
            </text>
          </g>
        ))}
        {mwTicks.map((mw) => (
          <text key={mw} x={x(mw)} y={HEIGHT - 3} textAnchor={x(mw) > PLOT.right - 14 ? 'end' : 'middle'}>
            {mw === 0 ? '0 MW' : withThousands(mw)}
          </text>
        ))}
        <path className={styles.rivals} d={curve} />
        {own.map(({ fromMw, toMw, priceCents: cents }) => (
          <g key={fromMw}>
            <rect
              className={styles.ownArea}
              x={x(fromMw)}
              y={y(cents)}
              width={x(toMw) - x(fromMw)}
              height={PLOT.bottom - y(cents)}
            />
            <line
              className={styles.own}
              x1={x(fromMw)}
              x2={Math.max(x(toMw), x(fromMw) + 2)}
              y1={y(cents)}
              y2={y(cents)}
            />
          </g>
        ))}
        <line
          className={styles.offer}
          x1={x(offeredMw)}
          x2={x(offeredMw)}
          y1={PLOT.top - 4}
          y2={PLOT.bottom}
        />
        <text x={Math.max(x(offeredMw), 100)} y={10} textAnchor="middle">
          Offer {withThousands(offeredMw)} MW
        </text>
        <line className={styles.price} x1={PLOT.left} x2={PLOT.right} y1={y(priceCents)} y2={y(priceCents)} />
      </svg>
      <figcaption className={styles.legend}>
        {own.length > 0 && <Key className={styles.own} label="Your bids" />}
        <Key className={styles.rivals} label={own.length > 0 ? 'Rivals' : 'Bids'} />
        <Key className={styles.price} label={`Price ${withThousands(priceText(priceCents))}`} />
      </figcaption>
    </figure>
  );
}
