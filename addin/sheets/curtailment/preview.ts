import type {
  Curtailment,
  CurtailmentOrder,
  CurtailmentPreview,
  CurtailmentTotals,
} from '../../../shared/api/curtailment';
import { at } from '../../../shared/at';
import { directionLabel } from '../../../shared/auction/title';
import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { costOf, energyLabel } from '../../../shared/curtailment/wording';
import { hourAt } from '../../../shared/rights/hours';
import { money } from '../../../shared/units/money';
import { sumMw } from '../../../shared/units/quantities';
import { capitalised, euros } from '../../../shared/wording';
import type { Value } from '../parts/changes';
import { amountCell, TWO_DECIMALS, WHOLE_NUMBER, type Column } from '../parts/columns';
import type { Desk } from '../desk/desk';
import type { Register } from '../parts/registers';
import { textWidth } from '../parts/text-width';

export interface Previewed {
  readonly order: CurtailmentOrder;
  readonly preview: CurtailmentPreview;
}

/** `15 Jan`. */
export function shortDay(instant: number): string {
  return timeLabel(instant).split(' ').slice(1, 3).join(' ');
}

function hourColumns(starts: readonly number[]): Column[] {
  const isOneDay = new Set(starts.map(shortDay)).size === 1;
  return starts.map((start) => {
    const header = (isOneDay ? '' : `${shortDay(start)} `) + timeText(start).slice('2027-03-08 '.length);
    return { header, width: 34 + 7 * header.length, numberFormat: WHOLE_NUMBER };
  });
}

const totalCells = ({ mwh, paidOut, offInvoice }: CurtailmentTotals): Value[] => [
  mwh,
  amountCell(money(paidOut)),
  amountCell(money(offInvoice)),
];

function previewRegister({ order, preview }: Previewed, issued?: Curtailment): Register {
  const { hours, offers, cuts } = preview;
  const starts = hours.map(({ startsAt }) => Date.parse(startsAt));
  const inAll = (what: string, field: 'beforeMw' | 'limitMw' | 'afterMw'): Value[] => [
    'In all',
    what,
    null,
    null,
    null,
    ...hours.map((hour) => hour[field]),
  ];
  const names = [...offers.map(({ title }) => title), ...cuts.map(({ holder }) => holder.name)];
  return {
    name: `Cuts ${order.direction} ${shortDay(at(starts, 0))}`,
    title: `Curtailment of ${directionLabel(order.direction)}`,
    facts: [
      {
        label: 'Status',
        text: issued
          ? `Issued on ${timeLabel(Date.parse(issued.issuedAt), 'second')}`
          : `Preview, from the server on ${timeLabel(Date.parse(preview.at), 'second')}. Nothing is cut yet`,
      },
      { label: 'Cause', text: order.cause + (order.isForceMajeure ? ' (force majeure)' : '') },
      { label: 'Cut from rights', text: energyLabel(preview.mwh) },
      {
        label: 'Total cost',
        text:
          `${euros(costOf(preview))}, net of VAT` +
          (preview.unpricedMwh ? `. ${energyLabel(preview.unpricedMwh)} more wait for their spread` : ''),
      },
    ],
    note: `The MW that each holder loses in each hour, from ${timeLabel(at(starts, 0))}. A column is headed by its hour's start.`,
    columns: [
      { header: 'Holder', width: textWidth(names, 200) },
      { header: 'Class', width: 96 },
      { header: 'MWh cut', width: 92, numberFormat: WHOLE_NUMBER },
      { header: 'To be paid (EUR)', width: 146, numberFormat: TWO_DECIMALS },
      { header: 'Off invoices (EUR)', width: 158, numberFormat: TWO_DECIMALS },
      ...hourColumns(starts),
    ],
    rows: [
      inAll('MW before', 'beforeMw'),
      inAll('Limit', 'limitMw'),
      inAll('MW after', 'afterMw'),
      ...(preview.caps
        ? [
            [
              'Day-ahead spread',
              'For each MWh',
              null,
              null,
              null,
              ...hours.map(({ spread }) => (spread ? `${spread} €` : 'missing')),
            ],
          ]
        : []),
      ...offers.map(({ title, cutMw }) => [title, 'On offer', sumMw(cutMw), null, null, ...cutMw]),
      ...cuts.map((cut) => [cut.holder.name, capitalised(cut.class), ...totalCells(cut), ...cut.cutMw]),
    ],
    keyColumns: 2,
    frozenColumns: 2,
  };
}

/** Its hours are its columns, so a preview of other hours gets a sheet of its own. */
export async function openPreviewSheet(
  { registers }: Desk,
  previewed: Previewed,
  issued?: Curtailment,
): Promise<void> {
  const hours = previewed.preview.hours.map(({ startsAt }) => hourAt(Date.parse(startsAt)));
  const edges = [
    hours.filter((hour, index) => hours[index - 1] !== hour - 1),
    hours.filter((hour, index) => hours[index + 1] !== hour + 1),
  ];
  await registers.open(
    `cuts ${previewed.order.direction} ${edges.join(' ')}`,
    previewRegister(previewed, issued),
  );
}
