import type { Specification } from '../../../shared/auction/specification';
import { directionLabel } from '../../../shared/auction/title';
import type { Question } from '../../../shared/backtest/question';
import { ASSUMPTION, type Figures, type Summary } from '../../../shared/backtest/summary';
import { answerText, clockHourLabel, hitRate, hitRateText } from '../../../shared/backtest/wording';
import { dayLabel, timeLabel } from '../../../shared/calendar/market-time';
import { withThousands } from '../../../shared/units/quantities';
import { counted, euros } from '../../../shared/wording';
import type { Value } from '../parts/changes';
import { amountCell, type Column, priceCell, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register, Registers } from '../parts/registers';

export interface Backtest {
  readonly direction: string;
  readonly specification: Specification;
  readonly bids: number;
  readonly question: Question | undefined;
  readonly summary: Summary;
  readonly notes: readonly string[];
  readonly ranAt: number;
}

const FIGURE_COLUMNS: readonly Column[] = [
  { header: 'MWh bid', width: 96, numberFormat: WHOLE_NUMBER },
  { header: 'MWh won', width: 100, numberFormat: WHOLE_NUMBER },
  { header: 'Hit rate', width: 90, numberFormat: '0%_)' },
  { header: 'Mean price', width: 110, numberFormat: TWO_DECIMALS },
  { header: 'Cost (EUR)', width: 120, numberFormat: TWO_DECIMALS },
  { header: 'Profit (EUR)', width: 120, numberFormat: TWO_DECIMALS },
  { header: 'Price to win', width: 116, numberFormat: TWO_DECIMALS, align: 'right' },
];

function cellsOf(figures: Figures): Value[] {
  const { bidMwh, wonMwh, meanPrice, cost, profit, neededCents } = figures;
  const needed =
    neededCents === undefined ? null : neededCents === Infinity ? 'None' : priceCell(neededCents);
  return [
    bidMwh,
    wonMwh,
    hitRate(figures),
    amountCell(meanPrice),
    amountCell(cost),
    profit && amountCell(profit),
    needed,
  ];
}

function factsOf({
  specification,
  bids,
  question,
  summary: { total, auctions },
  ranAt,
}: Backtest): Register['facts'] {
  const result = [
    `${withThousands(total.wonMwh)} of ${withThousands(total.bidMwh)} MWh won`,
    `hit rate ${hitRateText(total)}`,
    `cost ${euros(total.cost)}`,
    ...(total.profit ? [`profit ${euros(total.profit)}`] : []),
  ];
  return [
    {
      label: 'Tried',
      text: `${counted(bids, 'bid')} in ${counted(auctions.length, 'past auction')}, on ${timeLabel(ranAt, 'second')}`,
    },
    { label: 'Result', text: result.join('  ·  ') },
    {
      label: 'Answer',
      text: question ? answerText(total, question, specification) : 'No price was asked for',
    },
    { label: 'Assumed', text: ASSUMPTION },
  ];
}

/** One sheet by auction and, for a daily ladder, one by hour. Another run fills them anew. */
export async function openBacktest(registers: Registers, backtest: Backtest): Promise<void> {
  const { direction, specification, question, summary } = backtest;
  const { isHourly, terms, delivery, product } = specification;
  const key = `backtest ${direction} ${delivery.horizon} ${product}`;
  const common = { facts: factsOf(backtest), keyColumns: 1, frozenColumns: 1 };
  const unit = `Prices in ${terms.priceUnit}, net of VAT.`;
  const toWin = (where: string): string =>
    question ? ` The price to win gets ${withThousands(question.wantedMw)} MW ${where}.` : '';
  if (isHourly) {
    await registers.fill(`${key} hours`, {
      ...common,
      name: `Backtest ${direction} hours`,
      title: `Backtest by hour: ${directionLabel(direction)}`,
      note: `${unit} A hit is a day on which the hour won any MW.${toWin(`in that hour, on ${question?.percent ?? ''}% of the days`)}`,
      columns: [{ header: 'Hour', width: 110 }, ...FIGURE_COLUMNS],
      rows: summary.hours.map((own) => [clockHourLabel(own.clockHour), ...cellsOf(own)]),
    });
  }
  await registers.open(key, {
    ...common,
    name: `Backtest ${direction} ${isHourly ? 'days' : delivery.horizon}`,
    title: `Backtest by ${isHourly ? 'day' : 'auction'}: ${directionLabel(direction)}`,
    note: isHourly
      ? `${unit} A hit is an hour that won any MW.${toWin("in all the ladder's hours")}`
      : unit + toWin('in that auction'),
    columns: [
      { header: 'Delivery', width: 110 },
      ...(isHourly ? [{ header: 'Day', width: 66 }] : []),
      ...FIGURE_COLUMNS,
    ],
    rows: summary.auctions.map((own) => [
      own.delivery.text,
      ...(isHourly ? [dayLabel(own.delivery.firstDay).slice(0, 3)] : []),
      ...cellsOf(own),
    ]),
  });
}
