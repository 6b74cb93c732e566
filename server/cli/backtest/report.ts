import { directionLabel } from '../../../shared/auction/title';
import { ASSUMPTION, type Figures } from '../../../shared/backtest/summary';
import {
  answerText,
  clockHourLabel,
  hitRate,
  hitRateText,
  neededText,
} from '../../../shared/backtest/wording';
import { moneyText } from '../../../shared/units/money';
import { priceText } from '../../../shared/units/quantities';
import { counted } from '../../../shared/wording';
import type { Backtest } from './files';
import { type Column, figures, printable, tableLines } from '../print';

function jsonFigures(own: Figures): object {
  const { bidMwh, wonMwh, cost, meanPrice, profit, neededCents } = own;
  return {
    bidMwh,
    wonMwh,
    hitRate: hitRate(own),
    meanPrice: moneyText(meanPrice),
    cost: moneyText(cost),
    profit: profit && moneyText(profit),
    ...(neededCents !== undefined && {
      priceToWin: neededCents === Infinity ? null : priceText(neededCents),
    }),
  };
}

export function jsonReport({ summary }: Backtest): string[] {
  const report = {
    auctions: summary.auctions.map((own) => ({ delivery: own.delivery.text, ...jsonFigures(own) })),
    hours: summary.hours.map((own) => ({ hour: clockHourLabel(own.clockHour), ...jsonFigures(own) })),
    total: jsonFigures(summary.total),
    assumption: ASSUMPTION,
  };
  return JSON.stringify(report, null, 2).split('\n').map(printable);
}

type Line = Figures & { readonly label: string };

export function* tableReport({
  direction,
  specification,
  question,
  hasValues,
  summary,
}: Backtest): Generator<string> {
  const { isHourly, terms, delivery } = specification;
  const table = (heading: string, lines: readonly Line[]): Iterable<string> => {
    const columns: Column<Line>[] = [
      { heading, text: ({ label }) => label },
      figures('Bid MWh', ({ bidMwh }) => bidMwh),
      figures('Won MWh', ({ wonMwh }) => wonMwh),
      figures('Hit rate', hitRateText),
      figures('Mean price', ({ meanPrice }) => moneyText(meanPrice)),
      figures('Cost EUR', ({ cost }) => moneyText(cost)),
    ];
    if (hasValues) columns.push(figures('Profit EUR', ({ profit }) => (profit ? moneyText(profit) : '')));
    if (question)
      columns.push({ heading: `Price for ${question.wantedMw} MW`, text: neededText, isFigure: true });
    return tableLines([...lines, { ...summary.total, label: 'All' }], columns);
  };
  const auctions = counted(summary.auctions.length, `${delivery.horizon} auction`);
  yield `${directionLabel(direction)}, ${auctions}. Prices in ${terms.priceUnit}, net of VAT. ${ASSUMPTION}.`;
  yield '';
  yield* table(
    'Delivery',
    summary.auctions.map((own) => ({ ...own, label: own.delivery.text })),
  );
  if (isHourly) {
    yield '';
    yield* table(
      'Hour',
      summary.hours.map((own) => ({ ...own, label: clockHourLabel(own.clockHour) })),
    );
  }
  if (!question) return;
  yield '';
  yield `${answerText(summary.total, question, specification)}.`;
}
