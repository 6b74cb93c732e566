import { cellText, type Cell } from '../formats/cell';
import { bare } from '../formats/tables/columns';
import type { TableShape } from '../formats/tables/table';
import { InputError } from '../input-error';
import { withThousands } from '../units/quantities';
import { MAX_STATEMENT_LINES } from './line';

/** Banks agree on no heading. Where a file has several for one column, the earlier in the list counts. */
const HEADINGS = {
  bookedOn:
    'booking date|booked on|booked|book date|posting date|entry date|buchungstag|buchungsdatum|buchung|datum zaúčtování|datum knjiženja|könyvelés dátuma|date|datum|dátum|transaction date|payment date',
  valueOn: 'value date|value on|valuta|valutadatum|wertstellung|wertstellungstag|datum valute|értéknap',
  amount: 'amount|betrag|umsatz|buchungsbetrag|transaction amount|částka|objem|suma|znesek|összeg',
  credit: 'credit|credit amount|paid in|money in|haben|gutschrift|eingang|dobro|jóváírás',
  debit: 'debit|debit amount|paid out|money out|soll|belastung|ausgang|breme|terhelés',
  side: 'credit/debit|debit/credit|c/d|d/c|cr/dr|dr/cr|CdtDbtInd|credit debit indicator|soll/haben|s/h|soll/haben-kennzeichen|sign|direction',
  currency: 'currency|ccy|währung|waehrung|měna|mena|devizanem',
  counterparty:
    'counterparty|counterparty name|payer/payee|partner name|partner|beguenstigter/zahlungspflichtiger|begünstigter/zahlungspflichtiger|auftraggeber/empfänger|begünstigter/auftraggeber|name zahlungsbeteiligter|název protiúčtu|name',
  payer: 'payer|debtor|remitter|auftraggeber|zahlungspflichtiger|zahlungspflichtige*r|plačnik',
  payee: 'payee|creditor|beneficiary|empfänger|zahlungsempfänger|zahlungsempfänger*in|begünstigter|prejemnik',
  iban: 'counterparty iban|counterparty account|partner iban|payer iban|iban zahlungsbeteiligter|kontonummer/iban|gegenkonto|protiúčet|iban',
  account: 'own account|own iban|auftragskonto|iban auftragskonto|eigene iban|account',
  reference:
    'reference|payment reference|creditor reference|zahlungsreferenz|referenz|variabilní symbol|sklic|ref',
  text: 'text|remittance information|remittance|purpose|description|details|message|narrative|memo|verwendungszweck|buchungstext|buchungs-details|umsatztext|zpráva pro příjemce|namen|közlemény',
  endToEndId: 'end to end id|end to end reference|kundenreferenz',
  bankReference: 'bank reference|transaction id|buchungsreferenz|id pohybu|id transakce',
  status: 'status|state|info',
  type: 'type|transaction type|typ|umsatztyp|umsatzart',
} as const;

export type StatementColumn = keyof typeof HEADINGS;

const KNOWN = new Map(
  Object.entries(HEADINGS).flatMap(([column, headings]) =>
    headings.split('|').map((heading, rank) => [bare(heading), { column, rank }] as const),
  ),
);

function known(cell: Cell): { column: string; rank: number } | undefined {
  const heading = bare(cellText(cell));
  return KNOWN.get(heading) ?? KNOWN.get(heading.replace(/(?:in)?(?:eur|chf|czk|huf|usd|gbp|pln)$/, ''));
}

export const STATEMENT_TABLE: TableShape = {
  isHeading: (cell) => known(cell) !== undefined,
  assertSize(rowCount) {
    if (rowCount <= MAX_STATEMENT_LINES) return;
    const most = withThousands(MAX_STATEMENT_LINES);
    throw new InputError('file', `The statement has more than ${most} lines. Export a shorter period`);
  },
};

/** Where a column stands, from 0, with the best of its headings first. */
export function placesOf(header: readonly Cell[], column: StatementColumn): number[] {
  return header
    .map((cell, index) => ({ index, ...known(cell) }))
    .filter((each) => each.column === column)
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
    .map(({ index }) => index);
}
