import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { beforeAll, expect, test } from 'vitest';
import { trialBalanceSheet } from '../../../addin/sheets/books/reports';
import { invoiceSheet } from '../../../addin/sheets/invoices/invoice';
import { post } from '../../../server/journal/journal';
import { fileLinkSchema } from '../../../shared/api/files';
import { money } from '../../../shared/units/money';
import { inBooks, issue, lineOf } from '../../support/invoices';
import { pdfPages } from '../../support/pdf';
import { travelTo } from '../../support/rights';
import { START, useMarket } from '../../support/server';
import { problemOf } from '../../support/server-client';
import { fillJanuary, HOSTILE_NAME, type January } from './january';
import { asXlsx, hasLibreOffice, recalculated } from './libreoffice';

const market = useMarket();
const query = { month: '2027-01' };
let january: January;
beforeAll(async () => void (january = await fillJanuary(market)));

async function pagesOf({ id }: { id: string }) {
  const pdf = await market.officeFinance.file('getInvoicePdf', { invoiceId: id });
  return pdfPages(pdf);
}

/** Without the deposits that the test market begins with. */
async function ownBalance(month: string) {
  const { accounts, ...balance } = await market.auditor.call('getTrialBalance', { query: { month } });
  const deposits = accounts.find(({ account }) => account === 'deposits')!;
  const own = (amount: string) => money(amount).plus(deposits.opening).toFixed(2);
  return {
    ...balance,
    accounts: accounts
      .filter((row) => row !== deposits)
      .map((row) =>
        row.account === 'bank' ? { ...row, opening: own(row.opening), closing: own(row.closing) } : row,
      ),
  };
}

/** Account, opening, debit, credit and closing. */
async function balances(month: string) {
  return (await ownBalance(month)).accounts
    .map((row) => Object.values(row).join(' '))
    .filter((row) => /[1-9]/.test(row));
}

test('the PDF of an invoice has all that an accountant looks for, over several pages', async () => {
  const pages = await pagesOf(january.fifty);
  const text = pages.join(' ');
  for (const words of [
    'Invoice INV-2027-000001',
    'Dražbena pisarna Čebelica d.o.o.',
    'Příkladná těžařská Győr–Szűcs a.s.',
    'Žluťoučká 1 110 00 Praha VAT number CZ00000001',
    'VAT number SI00000002',
    'Date of issue 11 Jan 2027 Due date 18 Jan 2027 Period of supply 1 Mar 2027 to 31 Mar 2027',
    'Net amount 12,083.50 VAT at 20% 2,416.70 Total (EUR) 14,500.20',
    'IBAN AT61 1904 3002 3457 3201',
  ]) {
    expect(text).toContain(words);
  }
  expect(text.replaceAll(' ', '')).toContain(january.fifty.reference);
  expect(text.match(/Capacity 1 MWh 241\.67 241\.67/g)).toHaveLength(50);
  expect(pages.length).toBeGreaterThan(1);
  pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
  const cents = pages[0]!.match(/Capacity 1 MWh/g)!.length * 24_167;
  const carried = (cents / 100).toLocaleString('en', { minimumFractionDigits: 2 });
  expect(pages[0]).toContain(`Carried forward ${carried}`);
  expect(pages[1]).toContain(`Amount (EUR) Brought forward ${carried}`);
});

test.each([
  ['abroad', /VAT at 0% 0\.00.*Reverse charge/],
  ['proForma', /^Pro forma invoice PF-2027-000001.*Please pay 1,200\.00 EUR.*not a tax invoice/],
  ['final', /Refers to Pro forma invoice PF-2027-000001.*Do not pay this invoice/],
  [
    'credit',
    /^Credit note CN-2027-000001.*VAT at 20% -20\.00 Total in your favour \(EUR\) -120\.00 We pay you 120\.00 EUR/,
  ],
  ['statement', /^Credit statement ST-2027-000001.*We owe you 50\.00 EUR\. Please send us your invoice/],
] as const)('the PDF of the %s says what it is', async (name, words) => {
  expect((await pagesOf(january[name])).join(' ')).toMatch(words);
});

test('a link gives the same file without a token, for two minutes', async () => {
  const input = { invoiceId: january.credit.id };
  const asked = await market.finance.send('getInvoicePdf', { ...input, headers: { Prefer: 'link' } });
  const { path } = fileLinkSchema.parse(await asked.json());
  const response = await fetch(market.server.url + path);
  expect(response.headers.get('Content-Type')).toBe('application/pdf');
  expect(response.headers.get('Content-Disposition')).toMatch(/^attachment; filename="?CN-2027-000001\.pdf/);
  expect(
    Buffer.from(await response.arrayBuffer()).equals(await market.finance.file('getInvoicePdf', input)),
  ).toBe(true);
  expect(market.server.logLines.join('')).not.toContain(path.split('=')[1]);
  market.clock.time = START + 120_000;
  expect((await problemOf(await fetch(market.server.url + path))).code).toBe('link-not-valid');
});

test.skipIf(!hasLibreOffice)(
  'LibreOffice recalculates the register and the sheets to the cent',
  { timeout: 120_000 },
  async () => {
    await travelTo(market, '2027-01-19T10:00:00Z');
    const fifty = await market.finance.call('getInvoice', { invoiceId: january.fifty.id });
    // 25% of 4.02 is 1.005, which a double holds as a little less.
    const halfCent = {
      ...fifty,
      ...{ net: '-4.02', vat: '-1.01', vatPercent: '25' },
      lines: [{ ...lineOf({ quantity: -1, price: '4.02' }), amount: '-4.02' }],
    };
    const [register = [], ...sheets] = await recalculated([
      await market.officeFinance.file('exportInvoiceRegister', { query }),
      await asXlsx(invoiceSheet(fifty, START)),
      await asXlsx(invoiceSheet(halfCent, START)),
      // The last of several credits.
      await asXlsx(invoiceSheet({ ...halfCent, vat: '-1.00' }, START)),
      await asXlsx(trialBalanceSheet(await ownBalance(query.month), START)),
    ]);
    expect(register.slice(1, 6).map((row) => row.slice(0, 2))).toEqual([
      ['Net', '13,933.50 EUR'],
      ['VAT', '2,596.70 EUR'],
      ['Total', '16,530.20 EUR'],
      ['Open', '12,030.00 EUR'],
      ['Overdue', '11,200.00 EUR'],
    ]);
    expect(register.find(([number]) => number === 'INV-2027-000002')?.slice(1, 4)).toEqual([
      HOSTILE_NAME,
      '2027-02-01',
      'Open',
    ]);
    expect(sheets.map((rows) => rows.slice(1, 4).map(([, total]) => total))).toEqual([
      ['12083.5', '2416.7', '14500.2'],
      ['-4.02', '-1.01', '-5.03'],
      ['-4.02', '-1', '-5.02'],
      ['22570.4', '22570.4', '0'],
    ]);
  },
);

test("a participant's register holds only its own invoices", async () => {
  const rows = await readSheet(await market.rival.file('exportInvoiceRegister', { query }));
  expect(rows.map(([first]) => first).filter((text) => /-2027-/.test(String(text)))).toEqual([
    'INV-2027-000002',
    'ST-2027-000001',
  ]);
  const byReference = { query: { reference: january.fifty.reference } };
  expect((await market.rival.call('listInvoices', byReference)).invoices).toEqual([]);
  expect((await market.finance.call('listInvoices', byReference)).invoices).toMatchObject([
    { id: january.fifty.id },
  ]);
});

test('the trial balance, the VAT summary and the congestion income agree with the invoices', async () => {
  expect(await balances('2027-01')).toEqual([
    'bank 0.00 4500.20 0.00 4500.20',
    'participants 0.00 16700.20 4670.20 12030.00',
    'pro-forma 0.00 1200.00 1200.00 0.00',
    'vat 0.00 20.00 2616.70 -2596.70',
    'congestion-income 0.00 0.00 14083.50 -14083.50',
    'resales 0.00 50.00 0.00 50.00',
    'compensation 0.00 100.00 0.00 100.00',
  ]);
  expect(await market.auditor.call('getVatSummary', { query })).toMatchObject({
    booked: '2596.70',
    rows: [
      { vatNumber: 'CZ00000001', vatPercent: '20', documents: 3, net: '12983.50', vat: '2596.70' },
      { name: HOSTILE_NAME, vatPercent: '0', documents: 2, net: '950.00', vat: '0.00' },
    ],
  });
  const { rows } = await market.auditor.call('getCongestionIncome', { query: { year: 2027 } });
  expect(rows.map((row) => Object.values(row).join(' '))).toEqual([
    'AT-CZ 2027-03 13083.50 0.00 0.00 -100.00 12983.50',
    'AT-SI 2027-04 1000.00 0.00 -50.00 0.00 950.00',
  ]);
});

test("another office's books show none of it", async () => {
  const { accounts } = await market.otherOperator.call('getTrialBalance', { query });
  expect(new Set(accounts.map(({ debit }) => debit))).toEqual(new Set(['0.00']));
  expect(await market.otherOperator.call('getVatSummary', { query })).toMatchObject({
    rows: [],
    booked: '0.00',
  });
  expect((await market.otherOperator.call('getCongestionIncome', { query: { year: 2027 } })).rows).toEqual(
    [],
  );
  expect(parse(await market.otherOperator.file('exportJournal', { query }), { bom: true })).toHaveLength(1);
});

test('the journal file balances, and no text in it starts like a formula', async () => {
  const file = await market.officeFinance.file('exportJournal', { query });
  const rows = parse<Record<string, string>>(file, { bom: true, columns: true });
  const cents = (side: string) => rows.reduce((sum, row) => sum + Number(row[side]!.replace('.', '')), 0);
  expect([cents('debit'), cents('credit')]).toEqual([2_257_040, 2_257_040]);
  expect(rows.flatMap((row) => Object.values(row)).filter((text) => /^\s*[=+\-@]/.test(text))).toEqual([]);
  expect(rows.find(({ invoice }) => invoice === 'INV-2027-000002')?.company).toBe(`'${HOSTILE_NAME}`);
});

test('only a past month can be closed, and nothing is booked into it afterwards', async () => {
  const refusal = await market.officeFinance.refused('closeMonth', { body: query });
  expect(refusal.errors).toEqual([
    { field: 'month', message: 'Jan 2027 is not over. Name 2026-12 or an earlier month' },
  ]);
  // It is February in Vienna.
  await travelTo(market, '2027-01-31T23:00:00Z');
  const before = await balances('2027-01');
  for (const month of ['2027-01', '2027-01', '2026-12']) {
    expect(await market.officeFinance.call('closeMonth', { body: { month } })).toEqual({
      closedThrough: '2027-01',
    });
  }
  expect(await market.sql(`SELECT subject FROM "AuditEntry" WHERE action = 'month.closed'`)).toEqual([
    { subject: 'Jan 2027' },
  ]);

  const lines = [
    { account: 'bank', amount: money('7.00') },
    { account: 'unallocated', amount: money('-7.00') },
  ] as const;
  const bookLate = () =>
    inBooks(market, (books) =>
      post(books, [{ kind: 'payment', text: 'Late', valueOn: '2027-01-29', lines }]),
    );
  await bookLate();
  expect(await balances('2027-02')).toContain('bank 4500.20 7.00 0.00 4507.20');
  // As a command would that read the clock just before midnight.
  market.clock.time -= 1;
  await expect(bookLate()).rejects.toThrow('The month has just been closed');
  expect(await balances('2027-01')).toEqual(before);
  expect((await market.auditor.call('getTrialBalance', { query })).isClosed).toBe(true);
  expect(await market.otherOperator.call('getClosing')).toEqual({ closedThrough: null });
});

test('a PDF asks only for what was left after netting on issue, and ignores what came later', async () => {
  await travelTo(market, '2027-02-10T10:00:00Z');
  const invoice = await issue(market, { dueOn: '2027-02-17' });
  const net = (amount: string) => {
    const line = { account: 'participants', companyId: market.companies.A.id } as const;
    const lines = [
      { ...line, invoiceId: january.credit.id, amount: money(amount) },
      { ...line, invoiceId: invoice.id, amount: money(amount).negated() },
    ];
    return inBooks(market, (books) => post(books, [{ kind: 'netting', text: 'Credit netted', lines }]));
  };
  await net('100.00');
  market.clock.time += 1;
  await net('20.00');
  expect((await pagesOf(invoice)).join(' ')).toContain(
    'Total (EUR) 1,200.00 Credit netted -100.00 Left to settle (EUR) 1,100.00 Please pay 1,100.00 EUR',
  );
});
