import { expect, test } from 'vitest';
import type { Compensation } from '../../shared/api/curtailment';
import type { InvoiceLine } from '../../shared/api/invoices';
import { reconcileExtract } from '../../shared/reconciliation/extract';
import { readExtract } from '../../shared/reconciliation/extract-table';
import { isDifference } from '../../shared/reconciliation/findings';
import { booksOf, type MonthFacts } from '../../shared/reconciliation/month';
import { reconcile, type Reconciliation } from '../../shared/reconciliation/reconcile';
import { gapOf, rowsOf } from '../../shared/reconciliation/rows';
import {
  factsOf,
  invoiceLineOf as line,
  invoiceOf,
  MARCH,
  movementOf,
  rightOf,
} from '../support/reconciliation';

const differencesIn = (result: Reconciliation) =>
  rowsOf(result)
    .filter(({ finding }) => isDifference(finding))
    .map((row) => `${row.finding.kind} ${gapOf(row)}: ${row.finding.text}`);
const run = (facts: MonthFacts) => reconcile(booksOf(facts, []).books);
const differences = (facts: MonthFacts) => differencesIn(run(facts));

const tenHours = { from: '2027-03-10T07:00:00.000Z', to: '2027-03-10T17:00:00.000Z' };
const taking = (kind: 'maintenance' | 'curtailment') => [
  movementOf(),
  movementOf({ kind, runs: [{ ...tenHours, mw: -4 }] }),
];
const cut: Compensation = {
  ...{ id: 'cut', curtailmentId: 'order', issuedAt: tenHours.from, cause: '', direction: 'AT-SI', title: '' },
  ...{ holder: rightOf().holder, month: '2027-03', rightId: 'right', class: 'monthly', ...tenHours },
  ...{ mwh: 40, price: '2.50', amount: '100.00', settlement: 'paid-out' },
};

// The right costs 10 MW × 743 hours × 2.50 = 18,575.00, and 3,715.00 in VAT.
test.each<[Partial<InvoiceLine>, string[]]>([
  [{}, []],
  [
    { hours: 744 },
    ['hours 25.00: 744 hours invoiced, 743 expected: the clocks go forward on Sun 28 Mar 2027.'],
  ],
  [{ hours: 719 }, ['hours -600.00: 719 hours invoiced, 743 expected.']],
  [{ mw: 11 }, ['mw 1857.50: 11 MW invoiced, 10 expected.']],
  [{ price: '2.60' }, ['price 743.00: 2.60 EUR/MWh invoiced, 2.50 expected.']],
  [
    { mw: 9, price: '3.00' },
    ['mw 1486.00: 9 MW invoiced, 10 expected. 3.00 EUR/MWh invoiced, 2.50 expected.'],
  ],
  [{ amount: '22290.00' }, ['vat 3715.00: It includes 20 % VAT: 3,715.00 EUR on 18,575.00 EUR.']],
  [{ amount: '18575.01' }, ['rounding 0.01: 18,575.01 EUR for 18,575.00 EUR: only the rounding differs.']],
  [{ amount: '18755.00' }, ['amount 180.00: 7,430 MWh × 2.50 make 18,575.00 EUR, not 18,755.00 EUR.']],
])('a line with %j gives %j', (changes, found) => {
  expect(differences(factsOf([invoiceOf(1, [line(changes)])]))).toEqual(found);
});

test('an invoice that overlooks maintenance is out by its MWh, and one that splits the month agrees', () => {
  const holdings = { movements: taking('maintenance') };
  expect(differences(factsOf([invoiceOf(1, [line()])], holdings))).toEqual([
    'mw 100.00: 7,430 MWh invoiced, 7,390 expected: the 40 MWh lost to maintenance were not taken off.',
  ]);
  const parts = [line({ hours: 733 }), line({ ...tenHours, mw: 6, hours: 10 })];
  expect(differences(factsOf([invoiceOf(1, parts)], holdings))).toEqual([]);
});

test('a curtailment is credited by itself, and is missing only after its day', () => {
  const holdings = { movements: taking('curtailment'), compensation: [cut] };
  expect(
    differences(factsOf([invoiceOf(1, [line({ mw: null, hours: null, quantity: 7390 })])], holdings)),
  ).toEqual([
    'mw -100.00: 7,390 MWh invoiced, 7,430 expected: the 40 MWh that were curtailed are credited in a line of their own.',
  ]);
  const invoice = invoiceOf(1, [line()], { dueOn: '2027-05-01' });
  expect(rowsOf(run(factsOf([invoice], holdings, '2027-04-08'))).at(-1)).toMatchObject({
    finding: { kind: 'not-yet-due' },
    later: '-100.00',
  });
  expect(differences(factsOf([invoice], holdings, '2027-04-09'))).toEqual([
    'missing 100.00: 100.00 EUR should have been credited by 8 Apr 2027.',
  ]);
});

test('a wrong rate of VAT is found, but not the rate that the account had on the day of issue', () => {
  const facts = factsOf([invoiceOf(1, [line()], { vat: '3529.25', vatPercent: '19' })]);
  const found = [
    'vat -185.75: 3,529.25 EUR is invoiced, which is 19 %. At 20 % of 18,575.00 EUR it is 3,715.00 EUR.',
  ];
  const raisedOn = (day: string) => {
    const vatRates = [
      { since: `${day}T10:00:00Z`, percent: '20' },
      { since: '2026-01-01T10:00:00Z', percent: '19' },
    ];
    return differences({ ...facts, accounts: [{ ...facts.accounts[0]!, vatRates }] });
  };
  expect([differences(facts), raisedOn('2027-02-14'), raisedOn('2027-02-16')]).toEqual([found, found, []]);
});

test('a line that is missing, invoiced twice or for no right is found', () => {
  expect(differences(factsOf([], {}, '2027-02-22'))).toEqual([]);
  expect(differences(factsOf([], {}, '2027-02-23'))).toEqual([
    'missing -18575.00: 18,575.00 EUR should have been invoiced by 22 Feb 2027.',
  ]);
  expect(
    differences(factsOf([invoiceOf(1, [line()]), invoiceOf(2, [line(), line({ rightId: 'other', mw: 1 })])])),
  ).toEqual([
    'duplicate 18575.00: The same 18,575.00 EUR is in INV-2027-000001.',
    'unexpected 1857.50: Nothing in your rights accounts for these 1,857.50 EUR.',
  ]);
});

test('a final invoice is no duplicate of its pro forma', () => {
  const proForma = invoiceOf(1, [line()], { kind: 'pro-forma' });
  expect(
    differences(factsOf([proForma, invoiceOf(2, [line()], { method: 'prepaid', follows: proForma })])),
  ).toEqual([]);
});

test('a cancelled auction is expected to be credited, if it was invoiced', () => {
  const cancellation = movementOf({ kind: 'cancellation', runs: [{ ...MARCH, mw: -10 }] });
  const found = (...lines: InvoiceLine[]) => {
    const invoices = lines.map((each, index) => invoiceOf(index + 1, [each], { dueOn: '2027-05-01' }));
    return differences(factsOf(invoices, { movements: [movementOf(), cancellation] }, '2027-03-01'));
  };
  expect(found()).toEqual([]);
  expect(found(line())).toEqual([
    'missing 18575.00: 18,575.00 EUR should have been credited by 22 Feb 2027.',
  ]);
  expect(found(line(), line({ kind: 'cancellation', mw: -10 }))).toEqual([]);
});

async function extractDifferences(csv: string, isWholeMonth = false, holdings = {}) {
  const { lines, unreadable } = await readExtract({
    name: 'extract.csv',
    bytes: new TextEncoder().encode(csv),
  });
  const { books } = booksOf(factsOf([invoiceOf(1, [line()])], holdings), []);
  const found = differencesIn(reconcileExtract({ lines, isWholeMonth }, books, '2027-03'));
  return [
    ...found.map((text) => text.split(':')[0]),
    ...unreadable.map(({ place, problem }) => `${place}: ${problem}`),
  ];
}

test.each([
  [
    'Rechnung;Auktion;MW;Stunden;Preis;Netto\n7;AT-SI-2027-03;10;744;2,50;18.600,00\nSumme;;;;;18.600,00',
    ['hours 25.00'],
  ],
  ['Description,Month,Amount (EUR)\nAT-SI monthly,March 2027,"18,575.00"\nVAT 20 %,,3715.00', []],
  ['Description,Amount\nAT-SI monthly,18575.00\nVAT,3715.02', ['rounding 0.02']],
  ['Invoice no.,Gross\nINV-2027-000001,-22290.00', []],
  ['Invoice no.,Amount\nINV-2027-000001,22290.00', ['vat 3715.00']],
  ['Invoice no.,Amount\nINV-2027-000001,18600.00', ['hours 25.00']],
  ['Invoice no.,Amount\nINV-2027-000001,19318.00', ['price 743.00']],
  ['Invoice no.,Amount\nINV-2027-000001,18575.00\nINV-2027-000001,18575.00', ['duplicate 18575.00']],
  [
    'Auction,Amount\nAT-SI-2027-03,18575.00\nAT-SI-2027-04,5.00\nAT-SI-2027-03,n/a',
    ['unexpected 5.00', 'Row 4: The amount "n/a" is not a number'],
  ],
])('the extract %j gives %j', async (csv, found) => {
  expect(await extractDifferences(csv)).toEqual(found);
});

test('an extract in one sum is held against all the lines of a right, and may lack an invoice', async () => {
  const csv = 'Auction,Amount\nAT-SI-2027-03,18575.00';
  expect(await extractDifferences(csv, false, { movements: taking('maintenance') })).toEqual(['mw 100.00']);
  expect(await extractDifferences('Invoice,Amount\nX,0.00', true)).toEqual(['missing -18575.00']);
  expect(await extractDifferences('Invoice,Amount\nX,0.00', false)).toEqual([]);
  await expect(extractDifferences('Invoice,MW\nX,1')).rejects.toThrow('There is no column "amount"');
});
