import { groupBy } from '../group-by';
import { quoted } from '../formats/cell';
import { compact } from '../statements/line';
import { type Allocation, type Match, matchLines } from '../statements/match';
import { amountOf, centsOf, type OpenInvoice } from '../statements/open-invoices';
import { at } from '../at';
import { isSetAside, type KeptLine, REPEAT } from './own-statement';
import type { Paid } from './payment';

/** Only `matched` and `confirmed` lines count as paid. */
export type Standing = 'matched' | 'confirmed' | 'proposed' | 'unclear' | 'none';

export interface MatchedLine {
  readonly line: KeptLine;
  readonly standing: Standing;
  readonly allocations: readonly Allocation[];
  /** Those invoices, as the user's decision would name them. */
  readonly invoices: string;
  readonly reason: string;
}

/** What the participant's own statements say of each invoice, by its id. */
export interface BankSide {
  readonly lines: readonly MatchedLine[];
  readonly paid: ReadonlyMap<string, readonly Paid[]>;
  readonly proposed: ReadonlySet<string>;
}

type Outcome = Omit<MatchedLine, 'invoices'>;

const unmatched = (line: KeptLine, standing: Standing, reason: string): Outcome => ({
  line,
  standing,
  allocations: [],
  reason,
});
const wordsOf = ({ number, reference, aliases = [] }: OpenInvoice): string[] =>
  [number, reference, ...aliases].map(compact);

/** The invoices that the user has named take the line in their order, and the last takes what is left. */
function decide(
  line: KeptLine,
  byWord: ReadonlyMap<string, OpenInvoice[]>,
  open: Map<string, bigint>,
): Outcome {
  if (isSetAside(line)) {
    const why =
      line.decision === REPEAT ? 'An earlier statement has its day and amount' : 'You have set it aside';
    return unmatched(line, 'none', `${why}. Clear your decision to have it count`);
  }
  if (line.currency !== 'EUR')
    return unmatched(
      line,
      'unclear',
      `It is in ${line.currency}. Enter its worth in the sheet, with EUR as its currency`,
    );
  const ids = new Set<string>();
  for (const word of line.decision.split(/[\s,;]+/).filter(Boolean)) {
    const [invoice, other] = byWord.get(compact(word)) ?? [];
    if (!invoice)
      return unmatched(line, 'unclear', `You have no invoice ${quoted(word)}. Give its number, or "no"`);
    if (other)
      return unmatched(line, 'unclear', `Two offices use ${invoice.number}. Give its payment reference`);
    ids.add(invoice.id);
  }
  let rest = centsOf(line.amount);
  const isWithLine = (id: string): number => Number((open.get(id) ?? 0n) < 0n === rest < 0n);
  // Credits that were set off come first, since they add to what there is to share out.
  const order = [...ids].sort((first, second) => isWithLine(first) - isWithLine(second));
  const allocations = order.map((invoiceId, index) => {
    const owed = open.get(invoiceId) ?? 0n;
    const takesRest = index === order.length - 1 || (owed * rest >= 0n && rest * rest < owed * owed);
    const share = takesRest ? rest : owed;
    rest -= share;
    open.set(invoiceId, owed - share);
    return { invoiceId, amount: amountOf(share) };
  });
  return { line, standing: 'confirmed', allocations, reason: 'You have confirmed it' };
}

/** To a participant, money that names an invoice is paid for it, even where that is more than was owed. */
function outcomeOf(line: KeptLine, match: Match, byId: ReadonlyMap<string, OpenInvoice>): Outcome {
  const { certainty, allocations, namedIds, reason } = match;
  if (certainty !== 'none')
    return { line, standing: certainty === 'certain' ? 'matched' : 'proposed', allocations, reason };
  const named = namedIds.length === 1 ? byId.get(at(namedIds, 0)) : undefined;
  if (!named || line.isReversal || line.currency !== 'EUR') return unmatched(line, 'none', reason);
  const isExact = compact(line.reference + line.text).includes(compact(named.reference));
  const all = [{ invoiceId: named.id, amount: line.amount }];
  return { line, standing: isExact ? 'matched' : 'proposed', allocations: all, reason };
}

/** `invoices` are all of the participant's, each with what it should come to on the statement. */
export function matchBank(kept: readonly KeptLine[], invoices: readonly OpenInvoice[]): BankSide {
  const byId = new Map(invoices.map((invoice) => [invoice.id, invoice]));
  const byWord = new Map<string, OpenInvoice[]>();
  for (const invoice of invoices)
    for (const word of wordsOf(invoice)) byWord.set(word, [...(byWord.get(word) ?? []), invoice]);
  const open = new Map(invoices.map((invoice) => [invoice.id, centsOf(invoice.open)]));
  const outcomes = new Map<KeptLine, Outcome>();
  for (const line of kept) if (line.decision !== '') outcomes.set(line, decide(line, byWord, open));
  const undecided = kept.filter(({ decision }) => decision === '');
  const left = invoices.map((invoice) => ({ ...invoice, open: amountOf(open.get(invoice.id) ?? 0n) }));
  matchLines(undecided, left).forEach((match, index) => {
    const line = at(undecided, index);
    outcomes.set(line, outcomeOf(line, match, byId));
  });

  const nameOf = ({ invoiceId }: Allocation): string => {
    const { number = '', reference = '' } = byId.get(invoiceId) ?? {};
    return byWord.get(compact(number))?.length === 1 ? number : reference;
  };
  const lines = kept
    .flatMap((line) => outcomes.get(line) ?? [])
    .map((outcome) => ({ ...outcome, invoices: outcome.allocations.map(nameOf).join(', ') }));
  const shares = lines.flatMap(({ line, standing, allocations }) =>
    allocations.map(({ invoiceId, amount }) => ({
      invoiceId,
      isProposed: standing === 'proposed',
      on: line.valueOn,
      amount: amountOf(-centsOf(amount)),
    })),
  );
  return {
    lines,
    paid: groupBy(
      shares.filter(({ isProposed }) => !isProposed),
      ({ invoiceId }) => invoiceId,
    ),
    proposed: new Set(shares.flatMap(({ isProposed, invoiceId }) => (isProposed ? invoiceId : []))),
  };
}
