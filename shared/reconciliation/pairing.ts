import { at } from '../at';
import { groupBy } from '../group-by';
import { money } from '../units/money';
import { counted, euros } from '../wording';
import { likelyCause } from './causes';
import { AGREES, type Finding } from './findings';
import { amountOf, type ExpectedLine, type InvoicedLine, merged } from './lines';

/** An invoice's line, and what it is held against once it is paired. */
export interface Check {
  readonly invoice: string;
  readonly invoiced: InvoicedLine;
  expected: ExpectedLine | null;
  finding: Finding;
}

function pair(check: Check, expected: ExpectedLine): void {
  check.expected = expected;
  check.finding = check.invoiced.amount === expected.amount ? AGREES : likelyCause(check.invoiced, expected);
}

type Key = (line: InvoicedLine | ExpectedLine) => string;

/** Pairs those with equal keys, in their order. It returns the expected lines that are left. */
function pairBy(key: Key, checks: readonly Check[], expected: readonly ExpectedLine[]): ExpectedLine[] {
  if (expected.length === 0) return [];
  const waiting = groupBy(checks.filter((check) => !check.expected).reverse(), (check) =>
    key(check.invoiced),
  );
  return expected.filter((line) => {
    const check = waiting.get(key(line))?.pop();
    if (check) pair(check, line);
    return !check;
  });
}

const byHourAndAmount: Key = ({ from, amount }) => `${from ?? ''} ${amount}`;

const hasOwnHours = (lines: readonly ExpectedLine[]): boolean =>
  lines.every((line, index) => line.from !== lines[index - 1]?.from);

function coversAll({ amount }: InvoicedLine, expected: readonly ExpectedLine[]): boolean {
  const size = money(amount).abs();
  return expected.every((line) => size.greaterThan(money(line.amount).abs()));
}

/** The same sum in other parts is no difference. */
function agreeTogether(open: readonly Check[], first: ExpectedLine, amount: string): void {
  const text = `Its ${counted(open.length, 'line')} together make the ${euros(amount)} that is expected.`;
  for (const check of open) {
    const figures = { mw: null, hours: null, quantity: null, price: null, amount: check.invoiced.amount };
    check.expected = { ...first, ...figures };
    check.finding = { kind: 'agrees', text };
  }
}

function explainSurplus(checks: readonly Check[]): void {
  const paired = new Map(
    checks.flatMap((check) => (check.expected ? [[byHourAndAmount(check.invoiced), check.invoice]] : [])),
  );
  const surplus = checks.filter(({ expected }) => !expected);
  const isUndone = amountOf(surplus.map(({ invoiced }) => invoiced)) === '0.00';
  for (const check of surplus) {
    const { amount } = check.invoiced;
    const twin = paired.get(byHourAndAmount(check.invoiced));
    const where = twin === check.invoice ? 'higher up in this invoice' : `in ${twin ?? ''}`;
    if (Number(amount) === 0) check.finding = AGREES;
    else if (isUndone)
      check.finding = { kind: 'follows', text: 'It is one of several lines that undo each other.' };
    else if (twin !== undefined)
      check.finding = { kind: 'duplicate', text: `The same ${euros(amount)} is ${where}.` };
    else
      check.finding = {
        kind: 'unexpected',
        text: `Nothing in your rights accounts for these ${euros(amount)}.`,
      };
  }
}

/** Fills in the checks of one subject. It returns the expected lines that no invoice has. */
export function pairSubject(checks: readonly Check[], expected: readonly ExpectedLine[]): ExpectedLine[] {
  const [firstCheck, firstExpected] = [checks[0], expected[0]];
  // The usual case: the same hours in the same order.
  const isAligned = (check: Check, index: number): boolean =>
    checks.length === 1 || (check.invoiced.from !== null && check.invoiced.from === expected[index]?.from);
  if (checks.length === expected.length && checks.every(isAligned) && hasOwnHours(expected)) {
    checks.forEach((check, index) => pair(check, at(expected, index)));
    return [];
  }
  // Such as one sum for a month that maintenance splits.
  if (firstCheck && firstExpected && checks.length === 1 && coversAll(firstCheck.invoiced, expected)) {
    pair(firstCheck, merged(firstExpected, expected));
    return [];
  }
  let left = pairBy(byHourAndAmount, checks, expected);
  left = pairBy(({ from }) => from ?? '', checks, left);
  left = pairBy(({ amount }) => amount, checks, left);
  const open = checks.filter((check) => !check.expected);
  const [sum, first] = [open[0], left[0]];
  if (sum && first) {
    const isSum = open.every(
      ({ invoiced }) => invoiced.from === null && invoiced.amount === sum.invoiced.amount,
    );
    const amount = amountOf(left);
    if (open.length > 1 && amount === amountOf(open.map(({ invoiced }) => invoiced))) {
      agreeTogether(open, first, amount);
      return [];
    }
    if (isSum) pair(sum, merged(first, left));
    left = isSum
      ? []
      : pairBy(
          () => '',
          checks,
          pairBy(({ price }) => price ?? '', checks, left),
        );
  }
  if (open.length > 0) explainSurplus(checks);
  return left;
}
