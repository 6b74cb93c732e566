import { groupBy } from '../group-by';
import { money, moneyText } from '../units/money';
import type { ExtractLine } from './extract-table';
import { amountOf, type ExpectedLine, type InvoicedLine } from './lines';
import { type Bill, type Books, reconcile, type Reconciliation } from './reconcile';

export interface Extract {
  readonly lines: readonly ExtractLine[];
  /** Otherwise only what belongs to the invoices that it names can be missing from it. */
  readonly isWholeMonth: boolean;
}

const NO_NUMBER = 'the extract';
const VAT_LABEL = /^(?:\+ ?)?(?:[\d.,]+ ?% )?(?:VAT|USt|MwSt|Umsatzsteuer|DPH|DDV|ÁFA)(?!\p{L})/iu;
const AUCTION_ID = /[A-Z][A-Z0-9_]+-[A-Z][A-Z0-9_]+-\d{4}(?:-[A-Z0-9]+)*/g;
const HORIZON = /\b(?:year|quarter|month|dai)ly\b/i;

const bare = (text: string): string => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
const kindOf = ({ subject }: ExpectedLine): string => subject.slice(0, subject.indexOf(' '));

/** `AT-SI monthly`, from an auction's title or from someone's own words for it. */
function seriesIn(text: string): string {
  const [, from = '', to = ''] = /\b([A-Z]{2}) ?(?:->|[-–→>]) ?([A-Z]{2})\b/.exec(text) ?? [];
  const horizon = HORIZON.exec(text)?.[0].toLowerCase();
  return from && horizon ? `${from}-${to} ${horizon}` : '';
}

function kindIn({ text, net, gross }: ExtractLine): string {
  if (/curtail|kürzung/i.test(text)) return 'curtailment';
  if (/resale|resold|weiterverkauf/i.test(text)) return 'resale';
  return (net ?? gross ?? '').startsWith('-') ? 'credit' : 'capacity';
}

/** Every name under which a row may ask for this line, the most exact first. */
function namesOf(line: ExpectedLine, invoice: string | undefined): string[] {
  const kind = kindOf(line);
  const kinds = kind === 'capacity' ? [kind] : [kind, 'credit'];
  return [
    `title ${bare(line.title)}`,
    ...kinds.map((each) => `${each} ${line.auctionId ?? ''} ${line.month}`),
    ...kinds.map((each) => `${each} ${seriesIn(line.title)} ${line.month}`),
    ...(invoice ? [`invoice ${bare(invoice)}`] : []),
  ];
}

function wishesOf(line: ExtractLine, month: string): string[] {
  const [words, kind] = [`${line.auction} ${line.text}`, kindIn(line)];
  const ids = words.toUpperCase().match(AUCTION_ID) ?? [];
  // A row that names an auction means that one, and no other of its series or its invoice.
  const wider = ids.length > 0 ? [] : [`${kind} ${seriesIn(words) || '?'} ${line.month ?? month}`];
  return [
    ...ids.map((id) => `${kind} ${id} ${line.month ?? month}`),
    `title ${bare(line.text)}`,
    ...wider,
    ...(ids.length > 0 ? [] : [`invoice ${bare(line.invoice)}`]),
  ];
}

/** A ledger of payables shows what is owed as negative. */
function rightWayUp(lines: readonly ExtractLine[]): readonly ExtractLine[] {
  const isCharge = (line: ExtractLine): boolean => ['capacity', 'credit'].includes(kindIn(line));
  const charges = lines.filter(
    (line) => isCharge(line) && !/credit|gutschrift|^(?:CN|ST)-/i.test(line.invoice + line.text),
  );
  if (charges.length === 0 || charges.some((line) => kindIn(line) === 'capacity')) return lines;
  const flip = (amount: string | null): string | null => amount && moneyText(money(amount).negated());
  return lines.map((line) => ({
    ...line,
    net: flip(line.net),
    vat: flip(line.vat),
    gross: flip(line.gross),
  }));
}

/** A sum that is given only with VAT is split at the expected rate. */
function netAndVat(
  { net, vat, gross }: ExtractLine,
  percent: string,
): { amount: string; vat: string | null } {
  const without = (total: string, part: string): string => moneyText(money(total).minus(part));
  if (gross === null) return { amount: net ?? '0.00', vat };
  if (net !== null) return { amount: net, vat: vat ?? without(gross, net) };
  const amount =
    vat === null ? moneyText(money(gross).times(100).div(money(percent).plus(100))) : without(gross, vat);
  return { amount, vat: without(gross, amount) };
}

/**
 * Holds an invoice or a ledger from another system against the participant's rights. A row finds its lines by the
 * auction that it names, or else by the number of the office's invoice, which lends it no figure.
 */
export function reconcileExtract(extract: Extract, books: Books, month: string): Reconciliation {
  const invoiceOf = new Map<string, string>();
  for (const { number, lines } of books.bills)
    for (const { subject } of lines) if (!invoiceOf.has(subject)) invoiceOf.set(subject, number);
  const named = books.expected.map((line) => ({ line, names: namesOf(line, invoiceOf.get(line.subject)) }));
  const known = new Map(named.flatMap(({ line, names }) => names.map((name) => [name, line])));

  const rows = rightWayUp(extract.lines).map((line) => ({
    line,
    isVat: VAT_LABEL.test(line.text),
    subject: wishesOf(line, month).find((name) => known.has(name)) ?? `row ${line.row}`,
  }));
  const asked = new Set(rows.flatMap(({ subject, isVat }) => (isVat ? [] : subject)));
  const numbers = new Set(rows.map(({ line }) => `invoice ${bare(line.invoice)}`));
  const inScope = new Set<string>();
  const expected = named.map(({ line, names }): ExpectedLine => {
    const subject = names.find((name) => asked.has(name)) ?? line.subject;
    if (extract.isWholeMonth || asked.has(subject) || names.some((name) => numbers.has(name)))
      inScope.add(subject);
    const number = invoiceOf.get(line.subject);
    const isWhole = subject.startsWith('invoice ');
    // What the office has invoiced is missing from the extract from that day on.
    const invoiceBy = number === undefined ? line.invoiceBy : null;
    return { ...line, subject, invoiceBy, title: isWhole ? `All of ${number ?? ''}` : line.title };
  });

  const bills = [...groupBy(rows, ({ line }) => line.invoice || NO_NUMBER)].map(([number, own]): Bill => {
    const [lines, vats]: [InvoicedLine[], { amount: string }[]] = [[], []];
    for (const { line, isVat, subject } of own) {
      const { amount, vat } = netAndVat(line, known.get(subject)?.vatPercent ?? '0');
      const stated = isVat ? (line.net ?? line.vat ?? line.gross) : vat;
      if (stated !== null) vats.push({ amount: stated });
      if (!isVat)
        lines.push({
          ...line,
          amount,
          subject,
          from: null,
          text: line.text || line.auction || `Row ${line.row}`,
        });
    }
    return { number, name: number, lines, vat: vats.length > 0 ? amountOf(vats) : null, payments: null };
  });
  return reconcile({
    ...books,
    bills,
    expected,
    isInScope: (line) => inScope.has(line.subject) && books.isInScope(line),
  });
}
