import { vatOn } from '../settlement/invoice';
import { centsOf } from '../statements/open-invoices';
import { money, moneyText } from '../units/money';
import { euros } from '../wording';
import { rounding } from './causes';
import { AGREES, type Finding } from './findings';
import type { Check } from './pairing';

export interface VatCheck {
  readonly expected: string | null;
  readonly finding: Finding;
}

/** The VAT of one invoice, on the lines that are expected of it and at the rate of the participant's account. */
export function checkVat(stated: string, checks: readonly Check[], percentThen?: string): VatCheck {
  const vat = money(stated);
  const first = checks.find(({ expected }) => expected)?.expected;
  const percent = first && !first.isVatExempt ? (percentThen ?? first.vatPercent) : first?.vatPercent;
  if (percent === undefined && !checks.some(({ invoiced }) => invoiced.whyUnchecked)) {
    const text = 'No VAT is expected, since none of the lines is.';
    return { expected: '0.00', finding: vat.isZero() ? AGREES : { kind: 'follows', text } };
  }
  if (percent === undefined || percent === null) {
    const text =
      percent === null
        ? 'The office has set no VAT rate for you. Ask it which applies.'
        : 'Its lines are not recomputed, so neither is their VAT. Check the rate on the invoice.';
    return { expected: null, finding: { kind: 'not-checked', text } };
  }
  let [cents, surplusCents] = [0n, 0n];
  for (const { invoiced, expected } of checks) {
    const amount = invoiced.whyUnchecked ? invoiced.amount : (expected?.amount ?? '0.00');
    cents += centsOf(amount);
    if (amount !== invoiced.amount) surplusCents += centsOf(invoiced.amount) - centsOf(amount);
  }
  const [expectedNet, surplus] = [money(`${cents}e-2`), money(`${surplusCents}e-2`)];
  const net = expectedNet.plus(surplus);
  const [expected, onNet] = [vatOn(expectedNet, percent), vatOn(net, percent)];
  const result = (finding: Finding): VatCheck => ({ expected: moneyText(expected), finding });
  if (vat.equals(expected)) return result(AGREES);
  if (vat.equals(onNet))
    return result({
      kind: 'follows',
      text: `It is ${percent} % of the ${euros(surplus)} by which the lines differ.`,
    });
  const rate = net.isZero() ? '' : `, which is ${vat.div(net).times(100).toDecimalPlaces(2).toString()} %`;
  const text = `${euros(vat)} is invoiced${rate}. At ${percent} % of ${euros(net)} it is ${euros(onNet)}.`;
  return result(rounding(vat, onNet) ?? { kind: 'vat', text });
}
