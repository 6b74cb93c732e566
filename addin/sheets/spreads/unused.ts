import { fromApiSale, type UnusedRight } from '../../../shared/api/spreads';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { timeText } from '../../../shared/calendar/market-time';
import { BASIS_LABELS } from '../../../shared/nominations/unused';
import { startOf } from '../../../shared/rights/hours';
import { priceCell, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register } from '../parts/registers';
import { textWidth } from '../parts/text-width';
import { sourceFact } from '../parts/title-block';

const [MWH, PRICE, AMOUNT] = ['MWh', 'Price (EUR/MWh)', 'Amount (EUR)'];

interface Statement {
  readonly month: string;
  readonly rights: readonly UnusedRight[];
  /** An office's sheet has the hours of all holders. */
  readonly namesHolders: boolean;
  readonly now: number;
}

export function unusedRegister({ month, rights, namesHolders, now }: Statement): Register {
  const label = deliveryLabel(readDelivery(month));
  const holder = {
    header: 'Holder',
    width: textWidth(
      rights.map((right) => right.holder.name),
      180,
    ),
  };
  return {
    name: `Not nominated ${label}`,
    title: `Long-term rights that were not nominated in ${label}`,
    facts: [
      {
        label: 'Total, net of VAT',
        text: '',
        calculated: { formula: ({ column }) => `SUM(${column(AMOUNT)})`, numberFormat: '#,##0.00 "EUR"' },
      },
      sourceFact(now),
    ],
    note: "It is netted on next month's invoice. Hours that wait for a price are not in the total. Times are Central European.",
    columns: [
      ...(namesHolders ? [holder] : []),
      {
        header: 'Right',
        width: textWidth(
          rights.map(({ title }) => title),
          264,
        ),
      },
      { header: 'From', width: 140 },
      { header: 'To', width: 140 },
      { header: 'MW', width: 72, numberFormat: WHOLE_NUMBER },
      { header: MWH, width: 80, numberFormat: WHOLE_NUMBER },
      { header: PRICE, width: 156, numberFormat: TWO_DECIMALS },
      { header: AMOUNT, width: 126, numberFormat: TWO_DECIMALS },
      { header: 'Paid', width: 250 },
    ],
    rows: rights.flatMap((right) =>
      right.sales
        .map(fromApiSale)
        .map(({ from, to, mw, priceCents, basis }) => [
          ...(namesHolders ? [right.holder.name] : []),
          right.title,
          timeText(startOf(from)),
          timeText(startOf(to)),
          mw,
          mw * (to - from),
          priceCents === null ? null : priceCell(priceCents),
          null,
          BASIS_LABELS[basis],
        ]),
    ),
    formulas: { [AMOUNT]: ({ cell }) => `IF(${cell(PRICE)}="","",${cell(MWH)}*${cell(PRICE)})` },
    keyColumns: namesHolders ? 3 : 2,
  };
}
