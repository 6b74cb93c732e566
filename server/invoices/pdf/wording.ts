import type { ApiInvoice, InvoiceLine, InvoiceParty } from '../../../shared/api/invoices';
import { lastDayOf } from '../../../shared/calendar/days';
import { marketDay } from '../../../shared/calendar/market-time';
import { dateText } from '../../../shared/calendar/wording';
import { KIND_LABELS } from '../../../shared/settlement/invoice';
import { deliveryText, inFours, subjectText } from '../../../shared/settlement/words';
import { money, type Money } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import { counted, euros } from '../../../shared/wording';

export type Pairs = readonly (readonly [label: string, value: string])[];

const stated = (pairs: Record<string, string | null | false>): Pairs =>
  Object.entries(pairs).flatMap(([label, value]) => (value ? [[label, value] as const] : []));

/** The first and the last day of delivery of these lines. */
function daysText(lines: readonly InvoiceLine[]): string | null {
  const instants = lines.flatMap(({ from, to }) =>
    from && to ? [Date.parse(from), Date.parse(to) - 1] : [],
  );
  if (instants.length === 0 || instants.length < 2 * lines.length) return null;
  instants.sort((first, second) => first - second);
  const days = [instants[0], instants.at(-1)].map((instant) => marketDay(instant ?? 0).toString());
  return [...new Set(days)].map(dateText).join(' to ');
}

export function partyLines({ address, vatNumber, eic }: InvoiceParty): string {
  return [address, vatNumber && `VAT number ${vatNumber}`, `EIC ${eic}`].filter(Boolean).join('\n');
}

export function particulars(invoice: ApiInvoice): Pairs {
  const { follows, firstMonth, lastMonth } = invoice;
  return stated({
    'Date of issue': dateText(invoice.issuedOn),
    'Due date': invoice.method !== 'prepaid' && dateText(invoice.printedDueOn),
    'Period of supply':
      daysText(invoice.lines) ?? `${dateText(`${firstMonth}-01`)} to ${dateText(lastDayOf(lastMonth))}`,
    For: subjectText(invoice),
    'Refers to': follows && `${KIND_LABELS[follows.kind]} ${follows.number}`,
  });
}

/** What stands under a line's text. */
export function lineDetail(line: InvoiceLine): string {
  const { mw, hours } = line;
  const energy = mw !== null && hours !== null && `${withThousands(mw)} MW × ${counted(hours, 'hour')}`;
  return [line.from && deliveryText(line), energy, line.auctionId && `auction ${line.auctionId}`]
    .filter(Boolean)
    .join(' · ');
}

function instruction({ kind, method, printedDueOn, follows }: ApiInvoice, left: Money): string {
  const [sum, due] = [euros(left.abs()), dateText(printedDueOn)];
  if (left.isZero()) return 'Nothing is left to pay.';
  if (method === 'prepaid')
    return `Do not pay this invoice. Its amount was asked for with pro forma invoice ${follows?.number ?? ''}.`;
  if (kind === 'statement')
    return `We owe you ${sum}. Please send us your invoice for it, and quote the reference.`;
  if (left.isNegative()) {
    if (method === 'deposit') return `We credit ${sum} to your deposit.`;
    return method === 'netting'
      ? `We set ${sum} off against what you owe us.`
      : `We pay you ${sum} by ${due}.`;
  }
  return {
    transfer: `Please pay ${sum} so that it reaches our account by ${due}, and quote the reference.`,
    'direct-debit': `We collect ${sum} from your account by direct debit on ${due}.`,
    deposit: `We take ${sum} from your deposit. What that does not cover is to be paid by ${due}.`,
    netting: `We set ${sum} off against your credits. What they do not cover is to be paid by ${due}.`,
  }[method];
}

/** `left` is the total, less what was set off at once. */
export function payment(invoice: ApiInvoice, left: Money): { instruction: string; details: Pairs } {
  const { issuer, recipient, method } = invoice;
  const isCredit = money(invoice.gross).isNegative();
  const payee = isCredit ? recipient : issuer;
  const details = stated({
    Payee: payee.name,
    IBAN: payee.iban
      ? inFours(payee.iban)
      : `None is on file. Please ${isCredit ? 'tell us yours' : 'ask us for it'}.`,
    BIC: payee.bic,
    Reference: inFours(invoice.reference),
    'Collected from': method === 'direct-debit' && !isCredit && recipient.iban && inFours(recipient.iban),
  });
  return {
    instruction: instruction(invoice, left),
    details:
      method === 'prepaid' || left.isZero() ? details.filter(([label]) => label === 'Reference') : details,
  };
}

export function notes({ kind, vatNote, disputeUntil }: ApiInvoice): string[] {
  return [
    vatNote,
    kind === 'pro-forma' &&
      'This is not a tax invoice, and gives no right to deduct VAT. A final invoice follows.',
    kind === 'statement' && 'This statement is not a tax invoice.',
    disputeUntil && `Any objection must reach us by ${dateText(disputeUntil)}.`,
  ].filter((note) => typeof note === 'string');
}
