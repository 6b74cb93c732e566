import { quoted } from '../formats/cell';
import { possibleDays } from '../formats/day';
import { elementsAt, textAt, type XmlElement } from '../formats/xml';
import { moneyText, sumMoney, type Money } from '../units/money';
import { checkedAmount } from './amount';
import { compact, tidy, type UnkeyedLine } from './line';

const textsAt = (element: XmlElement | undefined, ...paths: string[]): string[] =>
  paths.flatMap((path) => elementsAt(element, path).map(({ text }) => text));

/** The amount with its sign. A reversal's indicator already says which way the money went. */
export function signedAmount(amount: XmlElement | undefined, indicator: string): Money | string {
  if (!amount?.text) return 'It has no amount';
  const figure = /^\+?(?:\d{1,18}(?:\.\d{0,18})?|\.\d{1,18})$/.test(amount.text) ? amount.text : undefined;
  const value = checkedAmount(figure, amount.text);
  if (typeof value === 'string' || indicator === 'CRDT') return value;
  return indicator === 'DBIT' ? value.neg() : 'It does not say whether it is a credit or a debit';
}

/** The shares of a batch, if they are all given in the entry's currency and add up to it. */
function sharesOf(entry: XmlElement, details: XmlElement[], total: Money, currency: string): Money[] | null {
  const shares = details.flatMap((detail) => {
    const amount = ['Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/CntrValAmt/Amt', 'AmtDtls/InstdAmt/Amt']
      .flatMap((path) => elementsAt(detail, path))
      .find(({ attributes }) => attributes.Ccy === currency);
    const share = signedAmount(amount, textAt(detail, 'CdtDbtInd') || textAt(entry, 'CdtDbtInd'));
    return typeof share === 'string' ? [] : [share];
  });
  return shares.length === details.length && sumMoney(shares).eq(total) ? shares : null;
}

function describe(
  entry: XmlElement,
  detail: XmlElement | undefined,
  amount: Money,
): Omit<UnkeyedLine, 'place' | 'account' | 'bookedOn' | 'valueOn' | 'currency'> {
  const isReversal = /^(true|1)$/.test(textAt(entry, 'RvslInd')) || elementsAt(detail, 'RtrInf').length > 0;
  // In a return, the parties keep the roles that they had in the payment.
  const role = amount.isNegative() === isReversal ? 'Dbtr' : 'Cdtr';
  const references = textsAt(detail, 'RmtInf/Strd/CdtrRefInf/Ref', 'RmtInf/Strd/RfrdDocInf/Nb');
  const remittance = textsAt(detail, 'RmtInf/Ustrd', 'RmtInf/Strd/AddtlRmtInf').join(' ');
  return {
    amount: moneyText(amount),
    counterparty: tidy(textAt(detail, `RltdPties/${role}/Nm`, `RltdPties/${role}/Pty/Nm`)),
    counterpartyIban: compact(
      textAt(detail, `RltdPties/${role}Acct/Id/IBAN`, `RltdPties/${role}Acct/Id/Othr/Id`),
    ),
    reference: tidy(references.join(' ')),
    text: tidy(remittance || textAt(detail, 'AddtlTxInf') || textAt(entry, 'AddtlNtryInf')),
    endToEndId: tidy(textAt(detail, 'Refs/EndToEndId')).replace(/^NOTPROVIDED$/, ''),
    bankReference: tidy(textAt(detail, 'Refs/AcctSvcrRef') || textAt(entry, 'AcctSvcrRef')),
    isReversal,
  };
}

/** An entry's lines, one for each transaction of a batch, or why it cannot be read. */
export function readEntry(
  entry: XmlElement,
  { place, account, undatedOn }: { place: string; account: string; undatedOn: string },
): UnkeyedLine[] | string {
  const [amount, second] = elementsAt(entry, 'Amt');
  if (second) return 'It has two amounts';
  const total = signedAmount(amount, textAt(entry, 'CdtDbtInd'));
  if (typeof total === 'string') return total;
  const currency = amount?.attributes.Ccy ?? '';
  if (!/^[A-Z]{3}$/.test(currency)) return 'Its amount names no currency';

  const [booked, value] = ['BookgDt', 'ValDt'].map((name) => textAt(entry, `${name}/Dt`, `${name}/DtTm`));
  const dates = [booked || value || undatedOn, value || booked || undatedOn];
  const [bookedOn, valueOn] = dates.map((date) => (/^\d{4}-/.test(date) ? possibleDays(date)[0] : undefined));
  if (!bookedOn || !valueOn)
    return dates[0]
      ? `${quoted(dates[bookedOn ? 1 : 0])} is not a date such as 2027-03-09`
      : 'It has no date';

  const common = { place, account, bookedOn, valueOn, currency };
  const details = elementsAt(entry, 'NtryDtls/TxDtls');
  // The entry's amount is what was booked; that of a single transaction may be before charges or exchange.
  if (details.length <= 1) return [{ ...common, ...describe(entry, details[0], total) }];
  const shares = sharesOf(entry, details, total, currency);
  if (!shares) return `Its ${details.length} transactions do not add up to its amount`;
  return shares.map((share, index) => ({
    ...common,
    place: `${place}, transaction ${index + 1}`,
    ...describe(entry, details[index], share),
  }));
}
