import { quoted } from '../formats/cell';
import { elementsAt, readXml, textAt, type XmlElement } from '../formats/xml';
import { InputError } from '../input-error';
import { money, moneyText, sumMoney } from '../units/money';
import { readEntry, signedAmount } from './camt-entry';
import { compact, tidy, withKeys, type Statement, type UnkeyedLine, type UnreadableLine } from './line';

const NOT_BOOKED = ['PDNG', 'INFO', 'FUTR'];

/** The bank's own check on our reading: the opening balance and the entries give the closing balance. */
function balanceGap(statement: XmlElement, lines: readonly UnkeyedLine[]): string | undefined {
  const [opening, closing] = [['OPBD', 'PRCD'], ['CLBD']].map((codes) => {
    const balance = elementsAt(statement, 'Bal').find((each) =>
      codes.includes(textAt(each, 'Tp/CdOrPrtry/Cd')),
    );
    const [amount] = elementsAt(balance, 'Amt');
    const value = signedAmount(amount, textAt(balance, 'CdtDbtInd'));
    return typeof value === 'string' ? undefined : { value, currency: amount?.attributes.Ccy };
  });
  if (!opening || !closing || opening.currency !== closing.currency) return undefined;
  const moved = closing.value.minus(opening.value);
  const read = sumMoney(lines.map(({ amount }) => money(amount)));
  if (moved.eq(read)) return undefined;
  return `its balance moves by ${moneyText(moved)}, but the lines that were read add up to ${moneyText(read)}`;
}

function contentOf(entry: XmlElement): string {
  const paths = ['BookgDt/Dt', 'Amt', 'CdtDbtInd', 'AcctSvcrRef', 'NtryDtls/TxDtls/RmtInf/Ustrd'];
  return tidy(paths.map((path) => textAt(entry, path)).join(' ')).slice(0, 200);
}

/** Reads ISO 20022 camt.053. Versions 02, 04 and 08 differ only in where a few values stand. */
export function readCamt(input: Uint8Array | string, encoding?: string): Statement {
  const { root, namespace } = readXml(input, encoding);
  const statements = elementsAt(root, 'BkToCstmrStmt/Stmt');
  if (statements.length === 0) {
    const kind = /[a-z]{4}\.\d{3}/.exec(namespace)?.[0] ?? root.name;
    const problem = `The file is XML (${quoted(kind)}) with no statement in it`;
    throw new InputError('file', `${problem}. Export the account's statement as camt.053`);
  }
  const [lines, pending]: [UnkeyedLine[], UnkeyedLine[]] = [[], []];
  const unreadable: UnreadableLine[] = [];
  const notes: string[] = [];
  const seen = new Set<string>();
  statements.forEach((statement, number) => {
    const name = `Statement ${number + 1}`;
    const account = compact(textAt(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id'));
    const entries = elementsAt(statement, 'Ntry');
    const identity = JSON.stringify([
      account,
      textAt(statement, 'Id'),
      textAt(statement, 'StmtPgntn/PgNb'),
      entries,
    ]);
    if (seen.has(identity)) return void notes.push(`${name} repeats an earlier one, and was read once`);
    seen.add(identity);

    const start = lines.length;
    entries.forEach((entry, index) => {
      const place = statements.length > 1 ? `${name}, entry ${index + 1}` : `Entry ${index + 1}`;
      const status = textAt(entry, 'Sts', 'Sts/Cd', 'Sts/Prtry');
      const isPending = NOT_BOOKED.includes(status);
      const read =
        isPending || status === 'BOOK'
          ? readEntry(entry, { place, account, undatedOn: isPending ? textAt(statement, 'CreDtTm') : '' })
          : `Its status ${quoted(status)} does not say whether it is booked`;
      if (typeof read === 'string') unreadable.push({ place, problem: read, content: contentOf(entry) });
      else for (const line of read) (isPending ? pending : lines).push(line);
    });
    const gap = balanceGap(statement, lines.slice(start));
    if (gap) notes.push(`${name} does not add up: ${gap}`);
  });
  return { lines: withKeys(lines), pending: withKeys(pending), unreadable, notes };
}
