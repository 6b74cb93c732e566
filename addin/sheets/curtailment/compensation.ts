import type { Compensation } from '../../../shared/api/curtailment';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { timeText } from '../../../shared/calendar/market-time';
import { settlementText } from '../../../shared/curtailment/compensation';
import { priceTextToCents } from '../../../shared/units/quantities';
import type { Value } from '../parts/changes';
import { priceCell, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Formula } from '../parts/formulas';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { euroFact, sourceFact } from '../parts/title-block';

const [MWH, PRICE, AMOUNT, SETTLEMENT] = ['MWh', 'Price (EUR/MWh)', 'Amount (EUR)', 'Settlement'];
const TIME_WIDTH = 140;

const INVOICED = settlementText({ settlement: 'off-invoice', priceCents: 1 });
const offInvoice: Formula = ({ column }) => `SUMIF(${column(SETTLEMENT)},"${INVOICED}",${column(AMOUNT)})`;

function cellsOf({ title, from, to, mwh, price, settlement, issuedAt, cause }: Compensation): Value[] {
  const priceCents = priceTextToCents(price);
  const text = (instant: string): string => timeText(Date.parse(instant));
  const issued = timeText(Date.parse(issuedAt) - (Date.parse(issuedAt) % 60_000));
  return [
    title,
    text(from),
    text(to),
    mwh,
    settlement === 'awaits-spread' ? null : priceCell(priceCents),
    null,
    settlementText({ settlement, priceCents }),
    issued,
    cause,
  ];
}

interface Statement {
  readonly month: string;
  readonly lines: readonly Compensation[];
  /** An office's sheet has the lines of all holders. */
  readonly namesHolders: boolean;
  readonly now: number;
}

export function compensationRegister({ month, lines, namesHolders, now }: Statement): Register {
  const label = deliveryLabel(readDelivery(month));
  const holder = { header: 'Holder', width: 180 };
  return fitted({
    name: `Compensation ${label}`,
    title: `Compensation for curtailments in ${label}`,
    facts: [
      euroFact('Total, net of VAT', ({ column }) => `SUM(${column(AMOUNT)})`),
      euroFact('To be paid', (sheet) => `SUM(${sheet.column(AMOUNT)})-${offInvoice(sheet)}`),
      euroFact(INVOICED, offInvoice),
      sourceFact(now),
    ],
    note: "Amount = MWh × the price of the right's auction or, where Settlement says so, the day-ahead spread. Times are Central European.",
    columns: [
      ...(namesHolders ? [holder] : []),
      { header: 'Right', width: 264 },
      { header: 'From', width: TIME_WIDTH },
      { header: 'To', width: TIME_WIDTH },
      { header: MWH, width: 72, numberFormat: WHOLE_NUMBER },
      { header: PRICE, width: 156, numberFormat: TWO_DECIMALS },
      { header: AMOUNT, width: 126, numberFormat: TWO_DECIMALS },
      { header: SETTLEMENT, width: 236 },
      { header: 'Issued', width: TIME_WIDTH },
      { header: 'Cause', width: 280 },
    ],
    rows: lines.map((line) => [...(namesHolders ? [line.holder.name] : []), ...cellsOf(line)]),
    formulas: { [AMOUNT]: ({ cell }) => `IF(${cell(PRICE)}="","",${cell(MWH)}*${cell(PRICE)})` },
    keyColumns: namesHolders ? 4 : 3,
  });
}
