import { dateText } from '../calendar/wording';
import { euros } from '../wording';
import { AGREES, type Finding } from './findings';
import { type ExpectedLine, type InvoicedLine, merged } from './lines';
import { type Check, pairSubject } from './pairing';
import { checkPayment, type Days, type PaymentCheck, type Payments } from './payment';
import { checkVat, type VatCheck } from './vat';

/** An invoice or a credit note, from the office or from another system. */
export interface Bill {
  readonly number: string;
  /** Its number, and its office too where that is needed to tell it from another. */
  readonly name: string;
  readonly lines: readonly InvoicedLine[];
  /** `null` where an extract does not give it. */
  readonly vat: string | null;
  /** The account's rate at the time. Default: today's. */
  readonly vatPercent?: string;
  readonly payments: Payments | null;
}

export interface Books {
  /** In the order of issue, so that the later of two equal lines is the duplicate. */
  readonly bills: readonly Bill[];
  readonly expected: readonly ExpectedLine[];
  /** Whether the bills should hold this line. Others are known only for the sake of bills that reach beyond the month. */
  readonly isInScope: (line: ExpectedLine) => boolean;
  readonly statements: readonly Days[];
  readonly today: string;
}

export interface CheckedBill {
  readonly bill: Bill;
  readonly lines: readonly Readonly<Check>[];
  readonly vat: VatCheck | null;
  readonly payment: PaymentCheck | null;
}

export interface Uninvoiced {
  readonly expected: ExpectedLine;
  readonly finding: Finding;
}

export interface Reconciliation {
  readonly bills: readonly CheckedBill[];
  readonly uninvoiced: readonly Uninvoiced[];
}

function whyUninvoiced({ amount, invoiceBy }: ExpectedLine, today: string): Finding {
  const [what, sum] = amount.startsWith('-') ? ['credited', amount.slice(1)] : ['invoiced', amount];
  if (invoiceBy === null)
    return { kind: 'missing', text: `The office has ${what} ${euros(sum)}, and the extract lacks it.` };
  const by = ` by ${dateText(invoiceBy)}`;
  return invoiceBy < today
    ? { kind: 'missing', text: `${euros(sum)} should have been ${what}${by}.` }
    : { kind: 'not-yet-due', text: `${euros(sum)} is still to be ${what}${by}.` };
}

/** Invoiced against expected against paid. It takes time in the number of lines. */
export function reconcile({ bills, expected, isInScope, statements, today }: Books): Reconciliation {
  const subjects = new Map<string, { checks: Check[]; expected: ExpectedLine[] }>();
  for (const line of expected) {
    const subject = subjects.get(line.subject);
    if (subject) subject.expected.push(line);
    else subjects.set(line.subject, { checks: [], expected: [line] });
  }
  const checksOf = ({ name, lines }: Bill): Check[] =>
    lines.map((invoiced) => {
      const check: Check = { invoice: name, invoiced, expected: null, finding: AGREES };
      const subject = subjects.get(invoiced.subject);
      if (invoiced.whyUnchecked) check.finding = { kind: 'not-checked', text: invoiced.whyUnchecked };
      else if (subject) subject.checks.push(check);
      else subjects.set(invoiced.subject, { checks: [check], expected: [] });
      return check;
    });
  const checked = bills.map((bill) => ({ bill, lines: checksOf(bill) }));

  const uninvoiced: Uninvoiced[] = [];
  for (const subject of subjects.values()) {
    const left = pairSubject(subject.checks, subject.expected);
    // A day of which nothing is invoiced is one row, and not one for each hour.
    const first = subject.checks.length === 0 && left.length > 1 ? left[0] : undefined;
    const isOneRow = first && left.every(({ invoiceBy }) => invoiceBy === first.invoiceBy);
    for (const line of isOneRow ? [merged(first, left)] : left) {
      if (Number(line.amount) !== 0 && isInScope(line))
        uninvoiced.push({ expected: line, finding: whyUninvoiced(line, today) });
    }
  }
  return {
    bills: checked.map(({ bill, lines }) => ({
      bill,
      lines,
      vat: bill.vat === null ? null : checkVat(bill.vat, lines, bill.vatPercent),
      payment: bill.payments && checkPayment(bill.payments, statements, today),
    })),
    uninvoiced,
  };
}
