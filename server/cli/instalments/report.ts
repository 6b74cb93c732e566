import { type Instalment, instalments, type YearlyRight } from '../../../shared/billing/instalments';
import { moneyText, sumMoney } from '../../../shared/units/money';
import { sumMw, withThousands } from '../../../shared/units/quantities';
import { euros } from '../../../shared/wording';
import { type Column, figures, jsonLines, tableLines } from '../print';

export interface InstalmentFlags extends YearlyRight {
  readonly json?: true;
}

const OPEN = 'after the results';

const COLUMNS: readonly Column<Instalment>[] = [
  { heading: 'Month', text: ({ month }) => month },
  figures('Hours', ({ hours }) => hours),
  figures('MWh', ({ mwh }) => mwh),
  figures('Amount EUR', ({ amount }) => moneyText(amount)),
  { heading: 'Due', text: ({ due }) => due ?? OPEN },
];

export function instalmentsReport(flags: InstalmentFlags): Iterable<string> {
  const months = instalments(flags);
  if (flags.json) {
    return jsonLines({
      instalments: months.map(({ month, mwh, amount, due }) => ({
        month,
        mwh,
        amount: moneyText(amount),
        due,
      })),
    });
  }
  const [mwh, total] = [sumMw(months.map((each) => each.mwh)), sumMoney(months.map(({ amount }) => amount))];
  return [
    ...tableLines(months, COLUMNS),
    '',
    `In all: ${withThousands(mwh)} MWh for ${euros(total)}, net of VAT.`,
  ];
}
