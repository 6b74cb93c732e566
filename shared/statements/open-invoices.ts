import type { InvoiceHead } from '../api/invoices';
import { creditorReference } from '../settlement/numbering';
import { money, moneyText } from '../units/money';
import { compact, type StatementLine } from './line';

/** An invoice as the holder of the bank account sees it. */
export interface OpenInvoice {
  readonly id: string;
  readonly number: string;
  readonly reference: string;
  /** The numbers and references of other documents under which it may be paid. */
  readonly aliases?: readonly string[];
  /** In EUR, with the sign that its payment has on the statement. A paid one has `0.00`. */
  readonly open: string;
  readonly dueOn: string;
  readonly party: { readonly id: string; readonly name: string; readonly iban: string | null };
}

/**
 * The office receives what a participant pays. A participant who looks for the payments of invoices that the
 * office has already marked as paid matches against `gross`.
 */
export function openInvoicesOf(
  heads: readonly InvoiceHead[],
  side: 'office' | 'participant',
  against: 'open' | 'gross' = 'open',
): OpenInvoice[] {
  // A pro forma carries the amount for its final invoice, and a payer may quote either.
  const ids = new Set(heads.map(({ id }) => id));
  const finals = new Map<string, InvoiceHead>();
  for (const head of heads)
    if (head.method === 'prepaid' && head.follows && ids.has(head.follows.id))
      finals.set(head.follows.id, head);
  return heads
    .filter((head) => finals.get(head.follows?.id ?? '') !== head)
    .map((head) => {
      const { id, number, reference, dueOn } = head;
      const final = finals.get(id);
      const party = side === 'office' ? head.recipient : head.issuer;
      const open = moneyText(money(head[against]).times(side === 'office' ? 1 : -1));
      return { id, number, reference, aliases: final && [final.number, final.reference], open, dueOn, party };
    });
}

/** An invoice with what the lines so far have left open of it. */
export interface Item {
  readonly invoice: OpenInvoice;
  cents: bigint;
}

export function centsOf(amount: string): bigint {
  return BigInt((/\.\d\d$/.test(amount) ? amount : moneyText(money(amount))).replace('.', ''));
}

export function amountOf(cents: bigint): string {
  const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const REFERENCE = /RF\d\d[A-Z\d]{5}(?:INV|PF|CN|ST)\d{10}/g;
const NUMBER = /(?:INV|PF|CN|ST)\d{10}/g;
const SHORT_NUMBER = /\b(?:(INV|PF|CN|ST)[-\s/_.]?)?(20\d\d)[-\s/_.](\d{1,6})\b(?![-/.]\d)/gi;
const LEGAL_FORM =
  /[\s,]+(?:gmbh|ag|se|kg|ltd|limited|plc|s\.?a|a\.? ?s|s\.? ?r\.? ?o|d\.? ?o\.? ?o|d\.? ?d|kft|zrt)\.?$/i;

const nameKey = (name: string): string => compact(name.slice(0, 140).replace(LEGAL_FORM, ''));

function add<T>(map: Map<string, T[]>, key: string, value: T): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** Finds invoices by what a line says, in a time that does not grow with their number. Oldest first. */
export class InvoiceIndex {
  readonly #byWord = new Map<string, Item[]>();
  readonly #byAmount = new Map<string, Item[]>();
  readonly #byParty = new Map<string, Item[]>();
  readonly #parties = new Map<string, string[]>();

  constructor(invoices: readonly OpenInvoice[]) {
    const known = new Set<string>();
    for (const invoice of invoices.toSorted(
      (a, b) => Number(a.dueOn > b.dueOn) - Number(a.dueOn < b.dueOn),
    )) {
      const item = { invoice, cents: centsOf(invoice.open) };
      const { id, name, iban } = invoice.party;
      for (const word of [invoice.number, invoice.reference, ...(invoice.aliases ?? [])])
        add(this.#byWord, compact(word), item);
      if (item.cents !== 0n) {
        for (const key of [`${item.cents}`, `${item.cents} ${id}`]) add(this.#byAmount, key, item);
        add(this.#byParty, id, item);
      }
      if (known.has(`${id} ${iban ?? ''} ${name}`)) continue;
      known.add(`${id} ${iban ?? ''} ${name}`);
      for (const key of [`iban ${compact(iban ?? '')}`, `name ${nameKey(name)}`])
        if (!key.endsWith(' ') && !this.#parties.get(key)?.includes(id)) add(this.#parties, key, id);
    }
  }

  /** For each invoice that the line names, those that it can be: two offices use the same numbers. */
  named(line: StatementLine): { by: 'reference' | 'number' | 'likeness'; candidates: Item[][] } {
    const written = `${line.reference} ${line.text} ${line.endToEndId}`;
    const lookUp = (words: readonly string[]): Item[][] =>
      [...new Set(words)].map((word) => this.#byWord.get(word) ?? []).filter(({ length }) => length > 0);
    const [references, mistyped]: [string[], string[]] = [[], []];
    const rest = compact(written).replace(REFERENCE, (found) => {
      // A sound reference that we do not know is another office's, and its number is none of ours.
      if (this.#byWord.has(found) || creditorReference(found.slice(4)) === found) references.push(found);
      else mistyped.push(found.slice(9));
      return ' ';
    });
    const numbers = (rest.match(NUMBER) ?? []).filter(
      (word) => !references.some((each) => each.endsWith(word)),
    );
    const [byReference, byNumber] = [lookUp(references), lookUp(numbers)];
    if (byNumber.length > 0) return { by: 'number', candidates: [...byReference, ...byNumber] };
    if (references.length > 0) return { by: 'reference', candidates: byReference };
    const short = [...written.matchAll(SHORT_NUMBER)].flatMap(([, prefix, year = '', digits = '']) =>
      // Without its prefix or its zeros, it is more likely a month.
      prefix || digits.length === 6
        ? `${prefix?.toUpperCase() ?? 'INV'}${year}${digits.padStart(6, '0')}`
        : [],
    );
    return { by: 'likeness', candidates: lookUp([...mistyped, ...short]) };
  }

  /** For a line that names none of these invoices: it may be for one that was paid long ago. */
  quotesAnother({ reference, text, endToEndId }: StatementLine): boolean {
    return compact(reference + text + endToEndId).search(NUMBER) >= 0;
  }

  /** Whose account it is or, failing that, whose name. */
  partyOf({ counterpartyIban, counterparty }: StatementLine): { id: string; byIban: boolean } | undefined {
    const byIban = this.#parties.get(`iban ${counterpartyIban}`);
    const [id, other] = byIban ?? this.#parties.get(`name ${nameKey(counterparty)}`) ?? [];
    return id === undefined || other !== undefined ? undefined : { id, byIban: byIban !== undefined };
  }

  /** The first two untouched invoices of this amount: enough to tell whether there is only one. */
  withAmount(cents: bigint, partyId?: string): Item[] {
    const items = this.#byAmount.get(partyId === undefined ? `${cents}` : `${cents} ${partyId}`) ?? [];
    for (const at of [0, 1]) while (items[at] && items[at].cents !== cents) items.splice(at, 1);
    return items.slice(0, 2);
  }

  oldestOf(partyId: string, count: number): Item[] {
    const items = this.#byParty.get(partyId) ?? [];
    for (let at = 0; at < count; at++) while (items[at]?.cents === 0n) items.splice(at, 1);
    return items.slice(0, count);
  }
}
