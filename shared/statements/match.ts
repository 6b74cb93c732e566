import { euros } from '../wording';
import type { StatementLine } from './line';
import { amountOf, centsOf, InvoiceIndex, type Item, type OpenInvoice } from './open-invoices';

export interface Allocation {
  readonly invoiceId: string;
  /** With the sign that it has on the statement. A credit note that the payer set off has the other. */
  readonly amount: string;
}

export interface Match {
  readonly line: StatementLine;
  /** A `proposed` match is booked only once a person has confirmed it. */
  readonly certainty: 'certain' | 'proposed' | 'none';
  /** Who paid or was paid, where that is known, even if no invoice fits. */
  readonly partyId: string | null;
  readonly allocations: readonly Allocation[];
  /** What the allocations leave of the line's amount. */
  readonly rest: string;
  /** The invoices that the line names, also paid ones: those of a reversal, or of a payment made twice. */
  readonly namedIds: readonly string[];
  /** A sentence without its full stop. */
  readonly reason: string;
}

interface Finding {
  readonly certainty: Match['certainty'];
  readonly reason: string;
  readonly items?: readonly Item[];
  readonly named?: readonly Item[];
  readonly partyId?: string | undefined;
}

// Among more invoices than this, some sum fits by chance.
const MOST_TO_COMBINE = 8;
const MOST_IN_A_ROW = 100;

const sumOf = (items: readonly Item[]): bigint => items.reduce((sum, { cents }) => sum + cents, 0n);
const size = (cents: bigint): bigint => (cents < 0n ? -cents : cents);
const goesWith = (a: bigint, b: bigint): boolean => a !== 0n && b !== 0n && a < 0n === b < 0n;

function numbersOf(items: readonly Item[]): string {
  const numbers = items.slice(0, 3).map(({ invoice }) => invoice.number);
  return numbers.join(', ') + (items.length > 3 ? ` and ${items.length - 3} more` : '');
}

function byName(line: StatementLine, cents: bigint, index: InvoiceIndex): Finding | undefined {
  const { by, candidates } = index.named(line);
  if (candidates.length === 0) return undefined;
  const payer = index.partyOf(line);
  const narrowed = candidates.map((each) => {
    const own = each.filter(({ invoice }) => invoice.party.id === payer?.id);
    return own.length > 0 ? own : each;
  });
  const named = [
    ...new Set(narrowed.flatMap((each) => each.find((item) => item.cents === cents) ?? each[0] ?? [])),
  ];
  const [partyId, otherParty] = new Set(named.map(({ invoice }) => invoice.party.id));
  const names = `It names ${numbersOf(named)}`;
  const none = (why: string): Finding => ({ certainty: 'none', named, partyId, reason: `${names}, ${why}` });
  if (otherParty) return { ...none('which belong to different companies'), partyId: payer?.id };
  if (line.isReversal) return none('and takes an earlier payment back');
  if (line.currency !== 'EUR') return none(`but is in ${line.currency}`);
  const items = named.filter((item) => item.cents !== 0n);
  const open = sumOf(items);
  if (items.length === 0) return none('of which nothing is open. It may have been paid twice');
  if (!goesWith(open, cents)) return none('but the money goes the other way');

  const gap = euros(amountOf(size(open - cents)));
  const isShort = size(cents) < size(open);
  const doubt = [
    by === 'likeness' && 'though not exactly',
    narrowed.some(({ length }) => length > 1) && 'a number that several offices use',
    payer && payer.id !== partyId && 'but the account or name is that of another company',
    size(cents) > size(open) && `but is ${gap} more than is open`,
    // A reference has check digits; a bare number with another amount may be a slip of the finger.
    isShort && (items.length > 1 || (by !== 'reference' && !payer)) && `but is ${gap} short`,
  ].find(Boolean);
  const reason = doubt ? `${names}, ${doubt}` : isShort ? `${names}, and leaves ${gap} open` : names;
  return { certainty: doubt ? 'proposed' : 'certain', items, named, partyId, reason };
}

/** The oldest invoices in a row or, failing that, any few of the oldest that add up to the amount. */
function combination(items: readonly Item[], cents: bigint): Item[] | undefined {
  let sum = 0n;
  const last = items.findIndex((item) => (sum += item.cents) === cents);
  if (last >= 0) return items.slice(0, last + 1);
  const sums = [0n];
  for (const item of items.slice(0, MOST_TO_COMBINE)) sums.push(...sums.map((each) => each + item.cents));
  const chosen = sums.indexOf(cents);
  return chosen > 0 ? items.slice(0, MOST_TO_COMBINE).filter((_, at) => chosen & (1 << at)) : undefined;
}

function byAmount(line: StatementLine, cents: bigint, index: InvoiceIndex): Finding {
  const payer = index.partyOf(line);
  const partyId = payer?.id;
  const none = (reason: string): Finding => ({ certainty: 'none', partyId, reason });
  if (line.isReversal) return none('It takes an earlier payment back');
  if (line.currency !== 'EUR') return none(`It names no invoice, and is in ${line.currency}`);
  const [item, other] = index.withAmount(cents, partyId);
  if (!payer) {
    if (!item || other) return none('It names no open invoice, and no company that has one');
    const reason = `Only the amount fits ${item.invoice.number}`;
    return { certainty: 'proposed', items: [item], partyId: item.invoice.party.id, reason };
  }
  const fit = `The amount and the ${payer.byIban ? 'account' : 'name'} fit`;
  const items = item ? [item] : combination(index.oldestOf(payer.id, MOST_IN_A_ROW), cents);
  if (!items) return none('It names no open invoice, and none of this company has its amount');
  const reason = `${fit} ${numbersOf(items)}${other ? ', the oldest of several' : item ? '' : ' together'}`;
  if (item && !other && index.quotesAnother(line))
    return { certainty: 'proposed', items, partyId, reason: `${reason}, but it names another invoice` };
  return { certainty: item && !other && payer.byIban ? 'certain' : 'proposed', items, partyId, reason };
}

/** Credits that the payer set off come first, since they add to what there is to share out. */
function allocate(line: StatementLine, finding: Finding): Match {
  const cents = centsOf(line.amount);
  const { certainty, reason, items = [], named = [], partyId = null } = finding;
  let rest = cents;
  const allocations = items
    .toSorted((a, b) => Number(goesWith(a.cents, cents)) - Number(goesWith(b.cents, cents)))
    .flatMap((item) => {
      const share = goesWith(item.cents, cents) && size(rest) < size(item.cents) ? rest : item.cents;
      item.cents -= share;
      rest -= share;
      return share === 0n ? [] : { invoiceId: item.invoice.id, amount: amountOf(share) };
    });
  const namedIds = named.map(({ invoice }) => invoice.id);
  return { line, certainty, partyId, allocations, rest: amountOf(rest), namedIds, reason };
}

/** The payments that a later line of the same statement takes back. */
function findReversed(lines: readonly StatementLine[]): Set<StatementLine> {
  const reversed = new Set<StatementLine>();
  if (!lines.some(({ isReversal }) => isReversal)) return reversed;
  const earlier = new Map<string, StatementLine[]>();
  for (const line of lines.toSorted(
    (a, b) => a.bookedOn.localeCompare(b.bookedOn) || +a.isReversal - +b.isReversal,
  )) {
    const key = `${centsOf(line.amount) * (line.isReversal ? -1n : 1n)} ${line.currency}`;
    const alike = earlier.get(key) ?? [];
    earlier.set(key, alike);
    const agrees = (each: StatementLine): boolean =>
      (['endToEndId', 'counterpartyIban', 'reference'] as const).every(
        (field) => !each[field] || !line[field] || each[field] === line[field],
      );
    if (!line.isReversal) alike.push(line);
    else if (alike.some(agrees))
      alike.splice(alike.findLastIndex(agrees), 1).forEach((each) => reversed.add(each));
  }
  return reversed;
}

/**
 * One match for each line, in their order: by reference or number, then by amount and payer. Certain matches
 * take their invoices first, and all matches together never allocate more than is open.
 */
export function matchLines(lines: readonly StatementLine[], invoices: readonly OpenInvoice[]): Match[] {
  const index = new InvoiceIndex(invoices);
  const reversed = findReversed(lines);
  const matches = new Map<StatementLine, Match>();
  for (const line of reversed) {
    const reason = 'A later line takes this payment back';
    matches.set(line, allocate(line, { certainty: 'none', partyId: index.partyOf(line)?.id, reason }));
  }
  for (const find of [byName, byAmount])
    for (const takesDoubtful of [false, true])
      for (const line of lines) {
        const finding = matches.has(line) ? undefined : find(line, centsOf(line.amount), index);
        if (finding && (takesDoubtful || finding.certainty === 'certain'))
          matches.set(line, allocate(line, finding));
      }
  return lines.flatMap((line) => matches.get(line) ?? []);
}
