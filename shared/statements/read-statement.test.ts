import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Choices } from '../formats/source';
import type { Statement } from './line';
import { readStatement } from './read-statement';

const read = (text: string, choices?: Choices) =>
  readStatement({ name: 'statement', bytes: new TextEncoder().encode(text) }, choices);
const brief = ({ lines }: Statement) =>
  lines.map((each) => `${each.bookedOn} ${each.amount} ${each.counterparty}`);
const keys = ({ lines }: Statement) => lines.map(({ key }) => key);

const entry = (amount: string, side: string, more = '', status = 'BOOK') =>
  `<Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${side}</CdtDbtInd><Sts>${status}</Sts>
   <BookgDt><Dt>2027-03-09</Dt></BookgDt>${more}</Ntry>`;
const details = (...payments: [amount: string, payer: string][]) =>
  `<NtryDtls>${payments.map(([amount, payer]) => `<TxDtls><AmtDtls><TxAmt><Amt Ccy="EUR">${amount}</Amt></TxAmt></AmtDtls><RltdPties><Dbtr><Nm>${payer}</Nm></Dbtr></RltdPties></TxDtls>`).join('')}</NtryDtls>`;
const camt = (...statements: string[]) =>
  `<Document><BkToCstmrStmt>${statements.map((each) => `<Stmt>${each}</Stmt>`).join('')}</BkToCstmrStmt></Document>`;

describe('camt.053', () => {
  const samples = '../shared/outside/bank-statements';
  test.skipIf(!existsSync(samples)).each([
    ['v2.minimal', ['2014-12-31 8.85 NAME NAME']],
    ['v2.multi.statement', ['2014-12-31 8.85 ', '2014-12-31 -7.00 Company Name 2']],
    ['v4', ['2014-12-31 8.85 NAME NAME']],
    ['v8', ['2014-12-31 8.85 NAME NAME']],
  ])('reads the sample %s', async (name, expected) => {
    const statement = await readStatement({ name, bytes: readFileSync(`${samples}/camt053.${name}.xml`) });
    expect(brief(statement)).toEqual(expected);
    expect(statement.lines[0]).toMatchObject({ account: 'NL26VAYB8060476890', valueOn: '2015-01-02' });
    expect([statement.unreadable, statement.notes]).toEqual([[], []]);
  });

  test('splits a batch, marks a reversal, holds back what is pending and lists what it cannot read', async () => {
    const statement = await read(
      camt(
        entry('0.30', 'CRDT', details(['0.10', 'A &amp; B'], ['0.2', 'C'])) +
          entry('5', 'DBIT', `<RvslInd>true</RvslInd>${details(['5', 'C'])}`) +
          entry('7', 'CRDT', '', '<Cd>PDNG</Cd>') +
          entry('1,5', 'CRDT') +
          entry('9', 'CRDT', details(['4', 'A'], ['4', 'C'])),
      ),
    );
    expect(brief(statement)).toEqual(['2027-03-09 0.10 A & B', '2027-03-09 0.20 C', '2027-03-09 -5.00 C']);
    expect(statement.lines.map(({ isReversal }) => isReversal)).toEqual([false, false, true]);
    expect(statement.pending).toMatchObject([{ amount: '7.00' }]);
    expect(statement.unreadable).toMatchObject([
      { place: 'Entry 4', problem: 'The amount "1,5" is not a number' },
      { place: 'Entry 5', problem: 'Its 2 transactions do not add up to its amount' },
    ]);
  });

  test('identical payments stay two, but a repeated statement counts once', async () => {
    const twice = `<Id>1</Id>${entry('5', 'CRDT').repeat(2)}`;
    const statement = await read(camt(twice, twice));
    expect(new Set(keys(statement)).size).toBe(2);
    expect(keys(await read(camt(entry('1', 'CRDT'), twice))).slice(1)).toEqual(keys(statement));
  });

  test('says when the balances disagree with the entries', async () => {
    const balance = (code: string, amount: string) =>
      `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd></Bal>`;
    const { notes } = await read(camt(balance('OPBD', '1') + balance('CLBD', '10') + entry('5', 'CRDT')));
    expect(notes[0]).toContain('moves by 9.00, but the lines that were read add up to 5.00');
  });
});

describe("a bank's table", () => {
  const clean = 'date,amount,name\n2027-03-09,1250.00,Total\n2027-03-15,-0.10,Birch\n';

  test.each([
    clean,
    'Konto;AT61\n\nBuchungstag;Name;Betrag (EUR)\n09.03.27;Total;1.250\n15.03.27;Birch;0,10-\nEndsaldo;;1.249,90',
    'Date,Name,Debit,Credit\n09/03/2027,Total,,"1,250.00"\n15/03/2027,Birch,0.10,\nTotal,,0.10,1250',
    'Datum\tUmsatz\tS/H\tName\n9. März 2027\t1 250,00 €\tH\tTotal\n20270315\t0,10\tS\tBirch',
    'date,amount,payer,payee\n03/09/2027,EUR 1250 CR,Total,Us\n03/15/2027,(0.10),Us,Birch',
  ])('reads %j', async (text) => {
    const statement = await read(text);
    expect(brief(statement)).toEqual(['2027-03-09 1250.00 Total', '2027-03-15 -0.10 Birch']);
    expect(statement.unreadable).toEqual([]);
    expect(keys(statement)).toEqual(keys(await read(clean)));
  });

  test('a key stays what it is, since keys are stored', async () => {
    let hash = 0xcbf29ce484222325n;
    for (const letter of '|EUR|TOTAL||||')
      hash = BigInt.asUintN(64, (hash ^ BigInt(letter.charCodeAt(0))) * 0x100000001b3n);
    expect(keys(await read(clean))[0]).toBe(`2027-03-09/1250.00/${hash.toString(16).padStart(16, '0')}/1`);
  });

  test('reads a selection, with its dates as numbers and the noise of a formula', async () => {
    const cells = [
      ['Date', 'Amount'],
      [46455, 0.1 + 0.2],
      [46455, { error: '#REF!' }],
      ['soon', 1],
    ];
    const statement = await readStatement({ name: 'Bank', cells, row: 9, column: 2, dateSystem: 1900 });
    expect(brief(statement)).toEqual(['2027-03-09 0.30 ']);
    expect(statement.unreadable.map(({ place }) => place)).toEqual(['Row 12', 'Row 13']);
  });

  test('asks about what is ambiguous, and takes the answer', async () => {
    const text = 'date;amount\n01/02/2027;1.250';
    await expect(read(text)).rejects.toThrow(
      'Cell A2 has "01/02/2027", which could mean 2027-02-01 or 2027-01-02',
    );
    await expect(read(text, { dates: 'day-first' })).rejects.toThrow(
      'Cell B2 has "1.250", which is 1.25 with a decimal point and 1250 with a decimal comma',
    );
    expect(brief(await read(text, { dates: 'day-first', decimal: 'comma' }))).toEqual([
      '2027-02-01 1250.00 ',
    ]);
  });
});
