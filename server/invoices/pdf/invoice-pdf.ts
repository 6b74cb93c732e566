import { setImmediate } from 'node:timers/promises';
import type { ApiInvoice } from '../../../shared/api/invoices';
import { KIND_LABELS } from '../../../shared/settlement/invoice';
import { money, type Money, moneyText, NO_MONEY } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import type { ApiFile } from '../../platform/http/mount';
import type { SetOff } from '../set-off';
import { type Band, Paper, type Piece } from './paper';
import { lineDetail, notes, type Pairs, particulars, partyLines, payment } from './wording';

const DARK = '#0B3B5C';
const TEXT = { x: 26, width: 220 };
const AMOUNT = { x: 400, width: 95, align: 'right' } as const;
const COLUMNS: readonly Omit<Piece, 'text'>[] = [
  { width: 26 },
  TEXT,
  { x: 246, width: 58, align: 'right' },
  { x: 309, width: 28 },
  { x: 337, width: 63, align: 'right' },
  AMOUNT,
];
const HEADINGS = ['No.', 'Description', 'Quantity', 'Unit', 'Price (EUR)', 'Amount (EUR)'];
/** For the rule under a line, and the sum that is carried forward. */
const ROOM_BELOW = 22;

const tableRow = (texts: readonly string[], look?: Piece['look']): Band =>
  COLUMNS.map((column, index) => ({ ...column, text: texts[index] ?? '', look }));

const sumRow = (label: string, amount: string, look?: Piece['look']): Band => [
  { text: label, width: AMOUNT.x, align: 'right', look },
  { ...AMOUNT, text: withThousands(amount), look },
];

const pairRows = (pairs: Pairs): Band[] =>
  pairs.map(([label, value]) => [
    { text: label, width: 90, look: 'label' },
    { text: value, x: 90 },
  ]);

const sideBySide = (left: string, right: string, look?: Piece['look']): Band => [
  { text: left, width: 230, look },
  { text: right, x: 260, look },
];

async function writeLines(paper: Paper, { lines }: ApiInvoice): Promise<void> {
  const headings = (): Paper => paper.write(tableRow(HEADINGS, 'strong')).rule(DARK);
  let sum: Money = NO_MONEY;
  headings();
  for (const [index, line] of lines.entries()) {
    const { text, quantity, unit, price, amount } = line;
    const bands = [
      tableRow([
        String(index + 1),
        text,
        withThousands(quantity),
        unit,
        withThousands(price),
        withThousands(amount),
      ]),
      [{ x: TEXT.x, width: AMOUNT.x - TEXT.x, text: lineDetail(line), look: 'small' as const }],
    ];
    if (!paper.fits(bands, ROOM_BELOW)) {
      paper.write(sumRow('Carried forward', moneyText(sum), 'label')).newPage();
      headings()
        .write(sumRow('Brought forward', moneyText(sum), 'label'))
        .rule();
      // A long invoice must not hold up a bid.
      await setImmediate();
    }
    paper.write(...bands).rule();
    sum = sum.plus(money(amount));
  }
}

/** Only what was fixed on the day of issue is printed, so every copy is the same. */
export async function invoicePdf(invoice: ApiInvoice, setOff: readonly SetOff[]): Promise<ApiFile> {
  const { issuer, recipient, number } = invoice;
  const title = `${KIND_LABELS[invoice.kind]} ${number}`;
  const paper = new Paper({
    Title: title,
    Author: issuer.name,
    Creator: 'Tieline',
    CreationDate: new Date(invoice.issuedOn),
  });
  paper
    .write([{ text: title, look: 'title' }])
    .skip(18)
    .write(
      sideBySide('From', 'To', 'label'),
      sideBySide(issuer.name, recipient.name, 'strong'),
      sideBySide(partyLines(issuer), partyLines(recipient)),
    )
    .skip(18)
    .write(...pairRows(particulars(invoice)))
    .skip(18);
  await writeLines(paper, invoice);

  const left = setOff.reduce((rest, { amount }) => rest.minus(amount), money(invoice.gross));
  const totals = [
    sumRow('Net amount', invoice.net),
    sumRow(`VAT at ${invoice.vatPercent}%`, invoice.vat),
    sumRow(
      money(invoice.gross).isNegative() ? 'Total in your favour (EUR)' : 'Total (EUR)',
      invoice.gross,
      'strong',
    ),
    ...setOff.map(({ text, amount }) => sumRow(text, moneyText(money(amount).negated()))),
    ...(setOff.length > 0 ? [sumRow('Left to settle (EUR)', moneyText(left), 'strong')] : []),
  ];
  const remarks = notes(invoice).map((text): Band => [{ text }]);
  const { instruction, details } = payment(invoice, left);
  const terms: Band[] = [[{ text: instruction, look: 'strong' }], ...pairRows(details)];
  for (const block of [totals, terms, remarks].filter((bands) => bands.length > 0)) {
    // A block stays on one page, unless it is longer than one.
    if (!paper.fits(block)) paper.newPage();
    for (const band of block) {
      if (!paper.fits([band])) paper.newPage();
      paper.write(band);
    }
    paper.skip(14);
  }
  return { name: `${number}.pdf`, content: await paper.finish(`${issuer.name} · ${title}`) };
}
