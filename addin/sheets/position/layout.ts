import type { ApiRight } from '../../../shared/api/rights';
import { dayOfSerial, type DateSystem } from '../../../shared/calendar/date-serial';
import { type Delivery, deliveryDays, deliveryLabel } from '../../../shared/calendar/delivery';
import { marketHours, timeLabel } from '../../../shared/calendar/market-time';
import { InputError } from '../../../shared/input-error';
import { type Figure, FIGURES } from '../../../shared/nominations/figures';
import { figureOf } from '../../../shared/nominations/position';
import { spanOf } from '../../../shared/rights/hours';
import { withThousands } from '../../../shared/units/quantities';
import { capitalised } from '../../wording';
import type { Value } from '../parts/changes';
import type { Column } from '../parts/columns';
import { HOUR_COLUMNS } from '../nominations/hourly-sheet';
import type { Register } from '../parts/registers';
import type { LedgerEntry } from './entries';

export const HEADERS = { direction: 'Direction', day: 'Day', hour: 'Hour', holder: 'Holder' } as const;

/** A leap year in four directions. */
const MOST_ROWS = 4 * 8_784;
const SIGNED_MW = '#,##0_);-#,##0_);"–"_)';

export function figureHeader(figure: Figure): string {
  return capitalised(figure);
}

const COLUMNS: readonly Column[] = [
  { header: HEADERS.direction, width: 96 },
  { header: HEADERS.day, width: 104, numberFormat: 'yyyy-mm-dd', align: 'left' },
  ...HOUR_COLUMNS,
  ...FIGURES.map((figure) => ({
    header: figureHeader(figure),
    width: Math.max(70, 40 + 7 * figure.length),
    numberFormat: SIGNED_MW,
    align: 'right' as const,
  })),
];

export interface PositionChoice {
  readonly delivery: Delivery;
  /** Without one, every direction in which there is a right. */
  readonly direction: string | undefined;
  /** An office may add up all holders. */
  readonly holder: ApiRight['holder'] | undefined;
}

export function positionKey({ delivery, direction, holder }: PositionChoice): string {
  return `position ${delivery.text} ${direction ?? 'all'} ${holder?.id ?? 'all'}`;
}

export function positionRegister(
  { delivery, direction, holder }: PositionChoice,
  all: readonly LedgerEntry[],
  { fetchedAt, dateSystem }: { readonly fetchedAt: number; readonly dateSystem: DateSystem },
): Register {
  const entries = all.filter((entry) => !holder || entry.holder.id === holder.id);
  const directions = direction ? [direction] : [...new Set(entries.map((entry) => entry.direction))].sort();
  const span = spanOf(delivery);
  const count = directions.length * (span.to - span.from);
  if (count > MOST_ROWS) {
    const limit = `${withThousands(count)} rows, and a sheet takes ${withThousands(MOST_ROWS)}`;
    throw new InputError('direction', `These directions make ${limit}. Choose one, or a shorter period`);
  }
  const firstSerial = dayOfSerial(0, dateSystem).until(delivery.firstDay).days;
  const hours = deliveryDays(delivery).flatMap((day, index) =>
    marketHours(day).map(({ hour, label }) => [firstSerial + index, hour, label]),
  );
  const rows = directions.flatMap((each) => {
    const own = entries.filter((entry) => entry.direction === each);
    const figures = FIGURES.map((figure) => figureOf(span, own, figure));
    return hours.map((hour, index): Value[] => [each, ...hour, ...figures.map((mw) => mw[index] ?? 0)]);
  });
  return {
    name: `Position ${direction ? `${direction} ` : ''}${delivery.text}`,
    title: `Position in MW, ${deliveryLabel(delivery)}`,
    facts: [
      { label: HEADERS.holder, text: holder ? `${holder.name} (${holder.eic})` : 'All holders' },
      { label: 'As of', text: `${timeLabel(fetchedAt, 'second')}, from the server's ledger` },
    ],
    note: 'Left is Held less Nominated, and the columns from Won on add up to Held. Select any figure, and the pane can explain it.',
    columns: COLUMNS,
    rows,
    keyColumns: 3,
    frozenColumns: 3,
  };
}
