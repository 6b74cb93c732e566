import type { CongestionIncome, TrialBalance, VatSummary } from '../../../shared/api/books';
import { monthText } from '../../../shared/calendar/wording';
import { ACCOUNTS } from '../../../shared/settlement/accounts';
import { euros } from '../../wording';
import { type Column, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted, textWidth } from '../parts/text-width';
import { euroFact, type Fact, sourceFact } from '../parts/title-block';

const inEuros = (name: string): string => `${name} (EUR)`;
const amountColumn = (name: string): Column => ({
  header: inEuros(name),
  width: textWidth([inEuros(name)], 100) + 26,
  numberFormat: TWO_DECIMALS,
});
const sumFact = (label: string, name = label): Fact =>
  euroFact(label, ({ column }) => `ROUND(SUM(${column(inEuros(name))}),2)`);
const stateFact = (isClosed: boolean): Fact => ({
  label: 'The month is',
  text: isClosed ? 'Closed: these figures are final' : 'Open: more may be booked',
});

export function trialBalanceSheet({ month, isClosed, accounts }: TrialBalance, now: number): Register {
  return fitted({
    name: `Trial balance ${monthText(month)}`,
    title: `Trial balance for ${monthText(month)}`,
    facts: [
      sumFact('Debits', 'Debit'),
      sumFact('Credits', 'Credit'),
      sumFact('Sum of the closing balances', 'Closing'),
      stateFact(isClosed),
      sourceFact(now),
    ],
    note: 'Closing = opening + debit − credit. A debit balance is positive, and the balances add up to nothing.',
    columns: [
      { header: 'Account', width: 270 },
      { header: 'In the journal file', width: 150 },
      ...['Opening', 'Debit', 'Credit', 'Closing'].map(amountColumn),
    ],
    rows: accounts.map(({ account, opening, debit, credit }) => [
      ACCOUNTS[account],
      account,
      ...[opening, debit, credit].map(Number),
    ]),
    formulas: {
      [inEuros('Closing')]: ({ cell }) =>
        `ROUND(${cell(inEuros('Opening'))}+${cell(inEuros('Debit'))}-${cell(inEuros('Credit'))},2)`,
    },
    keyColumns: 1,
  });
}

export function vatSheet({ month, isClosed, rows, booked }: VatSummary, now: number): Register {
  const rate = 'Rate (%)';
  return fitted({
    name: `VAT ${monthText(month)}`,
    title: `VAT summary for ${monthText(month)}`,
    facts: [
      euroFact(
        'Net that is taxed',
        ({ column }) => `ROUND(SUMIF(${column(rate)},">0",${column(inEuros('Net'))}),2)`,
      ),
      euroFact(
        'Net that is not taxed',
        ({ column }) => `ROUND(SUMIF(${column(rate)},0,${column(inEuros('Net'))}),2)`,
      ),
      sumFact('VAT'),
      { label: 'On the VAT account', text: euros(booked) },
      stateFact(isClosed),
      sourceFact(now),
    ],
    note: 'By the day of issue, with credits deducted and without pro formas. VAT was rounded on each document.',
    columns: [
      { header: 'Recipient', width: 200 },
      { header: 'VAT number', width: 150 },
      { header: rate, width: 92, numberFormat: TWO_DECIMALS },
      ...['Net', 'VAT', 'Total'].map(amountColumn),
      { header: 'Documents', width: 112, numberFormat: WHOLE_NUMBER },
      { header: 'Why no VAT', width: 120 },
    ],
    rows: rows.map((row) => [
      row.name,
      row.vatNumber,
      ...[row.vatPercent, row.net, row.vat].map(Number),
      null,
      row.documents,
      row.vatNote,
    ]),
    formulas: {
      [inEuros('Total')]: ({ cell }) => `ROUND(${cell(inEuros('Net'))}+${cell(inEuros('VAT'))},2)`,
    },
    keyColumns: 3,
  });
}

export function incomeSheet({ year, rows }: CongestionIncome, now: number): Register {
  const parts = ['Capacity', 'Corrections', 'Resales', 'Curtailment'];
  return fitted({
    name: `Congestion income ${year}`,
    title: `Congestion income for delivery in ${year}`,
    facts: [sumFact('Capacity invoiced', 'Capacity'), sumFact('Income'), sourceFact(now)],
    note: 'As invoiced so far, net of VAT and without pro formas. Corrections include cancelled auctions and rights taken back.',
    columns: [
      { header: 'Border', width: 140 },
      { header: 'Delivery', width: 150 },
      ...[...parts, 'Income'].map(amountColumn),
    ],
    rows: rows.map((row) => [
      row.borderId,
      monthText(row.month),
      ...[row.capacity, row.corrections, row.resales, row.compensation].map(Number),
    ]),
    formulas: {
      [inEuros('Income')]: ({ cell }) => `ROUND(${parts.map((name) => cell(inEuros(name))).join('+')},2)`,
    },
    keyColumns: 2,
  });
}
