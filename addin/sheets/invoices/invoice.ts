import type { ApiInvoice, InvoiceLine } from '../../../shared/api/invoices';
import { dateText } from '../../../shared/calendar/wording';
import { KIND_LABELS, vatOn } from '../../../shared/settlement/invoice';
import { deliveryText, inFours } from '../../../shared/settlement/words';
import { money, type Money } from '../../../shared/units/money';
import { euros } from '../../wording';
import type { Value } from '../parts/changes';
import { TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Formula } from '../parts/formulas';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { euroFact, sourceFact } from '../parts/title-block';

export const INVOICE_KEY = 'invoice ';
export const LINE = 'Line';
const [QUANTITY, PRICE, AMOUNT] = ['Quantity', 'Price (EUR)', 'Amount (EUR)'];

const net: Formula = ({ column }) => `ROUND(SUM(${column(AMOUNT)}),2)`;

/** As `totalsOf`. In whole cents and hundredths of a per cent, since a double may hold half a cent as a little less. */
function vatAt(percent: string, odd: Money): Formula {
  const rate = money(percent).times(100).toFixed(0);
  const oddCents = odd.isZero() ? '' : `${odd.isNegative() ? '' : '+'}${odd.times(100).toFixed(0)}`;
  return ({ column }) => `(ROUND(ROUND(SUM(${column(AMOUNT)})*100,0)*${rate}/10000,0)${oddCents})/100`;
}

function cellsOf(line: InvoiceLine, index: number): Value[] {
  const { text, mw, hours, quantity, unit, price, auctionId } = line;
  return [index + 1, text, quantity, unit, Number(price), null, mw, hours, deliveryText(line), auctionId];
}

export function invoiceSheet(invoice: ApiInvoice, now: number): Register {
  const { number, issuer, recipient, lines, vatNote } = invoice;
  const odd = money(invoice.vat).minus(vatOn(money(invoice.net), invoice.vatPercent));
  const vat = vatAt(invoice.vatPercent, odd);
  const rounding = odd.isZero()
    ? 'VAT is rounded once, on the net total.'
    : "As the last credit against its invoice, it takes all that was left of that invoice's VAT.";
  return fitted({
    name: number,
    title: `${KIND_LABELS[invoice.kind]} ${number} from ${issuer.name} to ${recipient.name}`,
    facts: [
      euroFact('Net', net),
      euroFact(`VAT at ${invoice.vatPercent}%`, vat),
      euroFact('Total', (references) => `ROUND(${net(references)}+${vat(references)},2)`),
      {
        label: 'As issued',
        text: `${euros(invoice.gross)} on ${dateText(invoice.issuedOn)}, due ${dateText(invoice.dueOn)}, reference ${inFours(invoice.reference)}`,
      },
      { label: 'Open', text: euros(invoice.open) },
      sourceFact(now),
    ],
    note: `Amount = quantity × price. ${vatNote ?? rounding}`,
    columns: [
      { header: LINE, width: 140, numberFormat: '0', align: 'left' },
      { header: 'Description', width: 240 },
      { header: QUANTITY, width: 96, numberFormat: WHOLE_NUMBER },
      { header: 'Unit', width: 64 },
      { header: PRICE, width: 110, numberFormat: TWO_DECIMALS },
      { header: AMOUNT, width: 126, numberFormat: TWO_DECIMALS },
      { header: 'MW', width: 64, numberFormat: WHOLE_NUMBER },
      { header: 'Hours', width: 76, numberFormat: WHOLE_NUMBER },
      { header: 'Delivery', width: 92 },
      { header: 'Auction', width: 200 },
    ],
    rows: lines.map(cellsOf),
    formulas: { [AMOUNT]: ({ cell }) => `ROUND(${cell(QUANTITY)}*${cell(PRICE)},2)` },
    keyColumns: 1,
  });
}
