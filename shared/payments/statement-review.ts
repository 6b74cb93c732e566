import type { ApiPayment, NewPayment } from '../api/payments';
import { DAY_MS } from '../calendar/market-time';
import { dateLabel } from '../calendar/wording';
import { dayAndAmountOf, type StatementLine } from '../statements/line';
import { type Match, matchLines } from '../statements/match';
import type { OpenInvoice } from '../statements/open-invoices';
import { OTHER_CURRENCIES } from './rates';

export const VERDICT_LABELS = {
  sure: 'Sure',
  proposed: 'Proposed',
  open: 'No match',
  booked: 'Booked',
} as const;

export interface ReviewedLine {
  readonly line: StatementLine;
  readonly verdict: keyof typeof VERDICT_LABELS;
  readonly company: string;
  readonly numbers: readonly string[];
  /** A sentence without its full stop. */
  readonly reason: string;
  /** What to book, as far as it is known: its `companyId` may be empty. `null` if this line is not to be booked. */
  readonly payment: NewPayment | null;
}

/** Booked by hand or from another export, a payment may bear the day of booking rather than the value date. */
export const TWIN_DAYS = 5;
const LONGEST_REFERENCE = 140;

const unsigned = (amount: string): string => amount.replace('-', '');

function paymentFor({ line, partyId, allocations, namedIds }: Match): NewPayment | null {
  const currency = (['EUR', ...OTHER_CURRENCIES] as const).find((known) => known === line.currency);
  if (!currency || line.isReversal) return null;
  const words = line.reference || line.text || line.bankReference || 'Bank statement';
  return {
    idempotencyKey: line.key,
    statementKey: line.key,
    companyId: partyId ?? '',
    flow: line.amount.startsWith('-') ? 'paid-out' : 'received',
    amount: unsigned(line.amount),
    currency,
    valueOn: line.valueOn,
    reference: words.slice(0, LONGEST_REFERENCE).replace(/\p{Cs}/gu, ''),
    invoices:
      currency === 'EUR'
        ? allocations.map(({ invoiceId, amount }) => ({ invoiceId, amount: unsigned(amount) }))
        : namedIds.map((invoiceId) => ({ invoiceId })),
  };
}

/** The same money, booked by hand or from another format of this statement, which gives it another key. */
function isTwin({ line, partyId }: Match, payment: ApiPayment): boolean {
  if (payment.reversal || (partyId && partyId !== payment.company.id)) return false;
  if (payment.statementKey && dayAndAmountOf(payment.statementKey) === dayAndAmountOf(line.key)) return true;
  return Math.abs(Date.parse(payment.valueOn) - Date.parse(line.valueOn)) <= TWIN_DAYS * DAY_MS;
}

function bookedLine(line: StatementLine, { company, invoices, reversal }: ApiPayment): ReviewedLine {
  const reason = reversal ? 'It was booked, and has been reversed since' : 'It is in the books';
  const numbers = invoices.map(({ number }) => number);
  return { line, verdict: 'booked', company: company.name, numbers, reason, payment: null };
}

/** Each line of the office's statement, in its order, against the open invoices and the payments of those days. */
export function reviewStatement(
  lines: readonly StatementLine[],
  invoices: readonly OpenInvoice[],
  payments: readonly ApiPayment[],
): ReviewedLine[] {
  const byKey = new Map(payments.map((payment) => [payment.statementKey, payment]));
  const keys = new Set<string | null>(lines.map(({ key }) => key));
  const othersByAmount = new Map<string, ApiPayment[]>();
  for (const payment of payments.filter(({ statementKey }) => !keys.has(statementKey))) {
    const { amount } = payment.foreign ?? payment;
    othersByAmount.set(amount, [...(othersByAmount.get(amount) ?? []), payment]);
  }
  const numberOf = new Map(invoices.map(({ id, number }) => [id, number]));
  const nameOf = new Map<string | null, string>(invoices.map(({ party }) => [party.id, party.name]));

  function review(match: Match): ReviewedLine {
    const { line, certainty, partyId } = match;
    const payment = paymentFor(match);
    const twin = othersByAmount.get(line.amount)?.find((other) => isTwin(match, other));
    const isProposed = payment !== null && payment.invoices.length > 0;
    const remarks = [
      match.reason,
      twin &&
        `It may be booked already, as the payment of ${twin.company.name} on ${dateLabel(twin.valueOn)}`,
      line.isReversal && 'If that payment is booked, reverse it in the list of payments',
    ];
    return {
      line,
      verdict: !isProposed ? 'open' : certainty === 'certain' && !twin ? 'sure' : 'proposed',
      company: nameOf.get(partyId) ?? '',
      numbers: payment?.invoices.flatMap(({ invoiceId }) => numberOf.get(invoiceId) ?? []) ?? [],
      reason: remarks.filter(Boolean).join('. '),
      payment,
    };
  }

  const fresh = lines.filter(({ key }) => !byKey.has(key));
  const reviewed = new Map(matchLines(fresh, invoices).map((match) => [match.line, review(match)]));
  return lines.flatMap((line) => {
    const payment = byKey.get(line.key);
    return payment ? bookedLine(line, payment) : (reviewed.get(line) ?? []);
  });
}
