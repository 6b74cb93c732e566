import { dateText } from '../calendar/wording';
import { money, type Money, moneyText, NO_MONEY } from '../units/money';
import { euros } from '../wording';
import type { Finding } from './findings';

/** It is signed like its invoice: negative where the office has paid. */
export interface Paid {
  readonly on: string;
  readonly amount: string;
}

/** All that is known of how one invoice was paid. */
export interface Payments {
  readonly gross: string;
  readonly vat: string;
  readonly dueOn: string;
  /** A credit that waits for the next invoice is never overdue. */
  readonly awaitsNetting: boolean;
  /** What the office has settled with no transfer: by netting, or from cover. */
  readonly setOff: readonly Paid[];
  /** The transfers that the office has booked. */
  readonly booked: readonly Paid[];
  /** The lines of the participant's own statements that are matched to it. */
  readonly bank: readonly Paid[];
  /** Whether a further line is proposed for it, and not yet confirmed. */
  readonly isProposed: boolean;
}

/** The days that a statement covers. */
export interface Days {
  readonly first: string;
  readonly last: string;
}

export interface PaymentCheck {
  readonly toPay: string;
  /** `null` where no statement reaches its payment, so that only the office's word is known. */
  readonly bank: string | null;
  readonly booked: string;
  readonly finding: Finding;
}

/** What banks deduct from a transfer is rarely more. */
const MOST_CHARGES = 50;

const sum = (paid: readonly Paid[]): Money =>
  paid.reduce((total, { amount }) => total.plus(amount), NO_MONEY);
const daysOf = (paid: readonly Paid[]): string =>
  [...new Set(paid.map(({ on }) => dateText(on)))].join(' and ');

/** Without their sign, so that a credit is judged like an invoice. */
type Sums = Record<'toPay' | 'bank' | 'booked' | 'unseen', Money>;

function overpaid({ bank: lines }: Payments, { toPay, bank }: Sums): Finding {
  const [first] = lines;
  const excess = bank.minus(toPay);
  const isRepeat = first && lines.length > 1 && lines.every(({ amount }) => amount === first.amount);
  if (isRepeat && excess.greaterThanOrEqualTo(money(first.amount).abs())) {
    const times = lines.length === 2 ? 'twice' : `${lines.length} times`;
    return {
      kind: 'duplicate',
      text: `It was paid ${times}, on ${daysOf(lines)}: ${euros(excess)} too much.`,
    };
  }
  return {
    kind: 'overpaid',
    text: `${euros(bank)} was paid for ${euros(toPay)}: ${euros(excess)} too much.`,
  };
}

function partPaid({ vat, dueOn }: Payments, toPay: Money, paid: Money): Finding {
  const rest = toPay.minus(paid);
  const small = rest.lessThanOrEqualTo(MOST_CHARGES) ? " It may be a bank's charges." : '';
  const hint = rest.equals(money(vat).abs()) ? ' That is exactly its VAT.' : small;
  const text = `${euros(paid)} of ${euros(toPay)} is paid, so ${euros(rest)} is open, due on ${dateText(dueOn)}.`;
  return { kind: 'part-paid', text: text + hint };
}

function judge(payments: Payments, sums: Sums, today: string): Finding {
  const { toPay, bank, booked, unseen } = sums;
  const paid = bank.plus(unseen);
  const isShort = paid.lessThan(toPay) || paid.lessThan(booked);
  if (bank.greaterThan(toPay)) return overpaid(payments, sums);
  if (payments.isProposed && (isShort || !unseen.isZero()))
    return {
      kind: 'to-confirm',
      text: 'A line of your statement may be its payment. Confirm it in the pane.',
    };
  if (booked.greaterThan(paid)) {
    const text = `The office has booked ${euros(booked)} on ${daysOf(payments.booked)}, and your statement shows ${euros(bank)} for it.`;
    return { kind: 'not-on-statement', text };
  }
  if (bank.greaterThan(booked)) {
    const text = `Your statement shows ${euros(bank)} on ${daysOf(payments.bank)}, and the office has booked ${euros(booked)}.`;
    const rest = isShort ? ` ${partPaid(payments, toPay, paid).text}` : '';
    return { kind: isShort ? 'part-paid' : 'not-booked', text: text + rest };
  }
  if (isShort && payments.awaitsNetting)
    return {
      kind: 'not-yet-due',
      text: `${euros(toPay.minus(paid))} is to be netted against a later invoice.`,
    };
  if (isShort && !paid.isZero()) return partPaid(payments, toPay, paid);
  if (isShort) {
    const [kind, verb] =
      payments.dueOn < today ? (['overdue', 'was'] as const) : (['not-yet-due', 'is'] as const);
    const whose = payments.gross.startsWith('-') ? ' from the office' : '';
    return { kind, text: `${euros(toPay)} ${verb} due${whose} on ${dateText(payments.dueOn)}.` };
  }
  if (!unseen.isZero()) {
    const text = `The office has booked it on ${daysOf(payments.booked)}. Load your statement of that day.`;
    return { kind: 'not-checked', text };
  }
  const parts = [
    payments.bank.length > 0 && `Paid on ${daysOf(payments.bank)}.`,
    payments.setOff.length > 0 && `${euros(sum(payments.setOff).abs())} was netted or taken from cover.`,
  ];
  return { kind: 'agrees', text: parts.filter(Boolean).join(' ') };
}

/** The participant's bank against the office's books, for one invoice. */
export function checkPayment(payments: Payments, statements: readonly Days[], today: string): PaymentCheck {
  const sign = payments.gross.startsWith('-') ? -1 : 1;
  const toPay = money(payments.gross).minus(sum(payments.setOff));
  const [bank, booked] = [sum(payments.bank), sum(payments.booked)];
  const uncovered = payments.booked.filter(
    ({ on }) => !statements.some(({ first, last }) => first <= on && on <= last),
  );
  // What the office has booked on a day that no statement covers is taken on trust, and said to be.
  const [gap, trusted] = [booked.minus(bank).times(sign), sum(uncovered).times(sign)];
  const least = gap.lessThan(trusted) ? gap : trusted;
  const unseen = least.greaterThan(0) ? least : NO_MONEY;
  const sums = { toPay: toPay.times(sign), bank: bank.times(sign), booked: booked.times(sign), unseen };
  return {
    toPay: moneyText(toPay),
    bank:
      payments.bank.length === 0 && (statements.length === 0 || !unseen.isZero()) ? null : moneyText(bank),
    booked: moneyText(booked),
    finding: judge(payments, sums, today),
  };
}
