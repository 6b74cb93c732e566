/** One movement on a bank account, whatever format it came in. Text that the bank did not give is `''`. */
export interface StatementLine {
  /**
   * The same each time this movement is read, also from a longer export. Identical payments are numbered, so
   * they stay apart. At most 80 characters.
   */
  readonly key: string;
  /** Where to find it: `Row 7`, or `Statement 2, entry 3, transaction 1`. */
  readonly place: string;
  /** The account that the statement is of. */
  readonly account: string;
  readonly bookedOn: string;
  readonly valueOn: string;
  /** Such as `-1250.00`: positive for money that came in, negative for money that went out. */
  readonly amount: string;
  readonly currency: string;
  /** The payer of money that came in, or the payee of money that went out. */
  readonly counterparty: string;
  readonly counterpartyIban: string;
  /** The structured references and document numbers, parted by spaces. */
  readonly reference: string;
  readonly text: string;
  readonly endToEndId: string;
  readonly bankReference: string;
  /** It takes an earlier movement back: a reversal, or a returned transfer or direct debit. */
  readonly isReversal: boolean;
}

export interface UnreadableLine {
  readonly place: string;
  readonly problem: string;
  /** As much of it as helps to find it. */
  readonly content: string;
}

export interface Statement {
  /** What the bank has booked. */
  readonly lines: readonly StatementLine[];
  /** Announced, and not to be booked: each comes again in a later statement. */
  readonly pending: readonly StatementLine[];
  readonly unreadable: readonly UnreadableLine[];
  /** What was assumed or passed over, and balances that do not add up, in sentences. */
  readonly notes: readonly string[];
}

export type UnkeyedLine = Omit<StatementLine, 'key'>;

export const MAX_STATEMENT_LINES = 100_000;

/** Letters and digits only, in capitals: banks wrap, pad and recase what they pass on. */
export function compact(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** One line of text that a database and a sheet can hold. */
export function tidy(text: string): string {
  return text
    .replace(/[\s\p{Cc}\p{Surrogate}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** 64 bits of FNV-1a. Keys are stored, so this must never change. */
function digest(text: string): string {
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (let at = 0; at < text.length; at++) {
    low = (low ^ text.charCodeAt(at)) >>> 0;
    const product = low * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return [high, low].map((half) => half.toString(16).padStart(8, '0')).join('');
}

/** A key rests on a line's content and on how many like it came before, never on its place in the file. */
export function withKeys(lines: readonly UnkeyedLine[]): StatementLine[] {
  const seen = new Map<string, number>();
  return lines.map((line) => {
    const { account, currency, counterparty, counterpartyIban, reference, text, endToEndId } = line;
    const party = counterpartyIban || counterparty;
    const content = [account, currency, party, reference, text, endToEndId, line.bankReference];
    const stem = `${line.bookedOn}/${line.amount}/${digest(content.map(compact).join('|'))}`;
    const count = (seen.get(stem) ?? 0) + 1;
    seen.set(stem, count);
    return { key: `${stem}/${count}`, ...line };
  });
}

/**
 * What keys have in common when one movement is read from two formats, which word it differently: its day and
 * amount. A new key that begins like a booked one is worth a question.
 */
export function dayAndAmountOf(key: string): string {
  return key.split('/', 2).join('/');
}
