import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { BID_TABLE, readBidTable } from '../formats/bids/bid-table';
import { readNominationTable } from '../formats/mw/nomination-table';
import { readTable } from '../formats/tables/read-table';
import { readRightTable, RIGHT_TABLE } from '../curtailment/right-table';
import type { Source } from '../formats/source';
import { InputError } from '../input-error';
import { matchLines } from './match';
import { readStatement } from './read-statement';

const RUNS = { seed: 20_022, numRuns: 150 };
const DAY = '2027-10-31';

// prettier-ignore
const PIECES = [
  '', '"', ',', ';', '\n', '\t', '<', '>', '/>', '&', '&#0;', '<!--', '<![CDATA[', '<__proto__/>', '-', '.', '0', '1.250',
  '1e99', '99999999', '01/02/2027', '02:00', '3B', 'Total', 'constructor', '€', '\0', '\ud800', ' r="ZZZZ9"', ' t="s"',
];

/** The text with a few stretches replaced by what tends to trouble a parser. */
const damaged = (text: string) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...PIECES)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), text),
    );

const bids = async (source: Source) =>
  readBidTable((await readTable(source, BID_TABLE)).table, { day: Temporal.PlainDate.from(DAY) });
const rights = async (source: Source) => readRightTable((await readTable(source, RIGHT_TABLE)).table);
const nomination = (source: Source) =>
  readNominationTable(source, { direction: 'AT-SI', day: DAY, kinds: ['daily'] });

async function statement(source: Source) {
  const { lines } = await readStatement(source);
  for (const { amount, bookedOn } of lines)
    expect(`${bookedOn} ${amount}`).toMatch(/^\d{4}-\d\d-\d\d -?\d+\.\d\d$/);
  expect(matchLines(lines, [])).toHaveLength(lines.length);
}

const readsOrRefuses = (files: fc.Arbitrary<Uint8Array>, read: (source: Source) => Promise<unknown>) =>
  fc.assert(
    fc.asyncProperty(files, async (bytes) => {
      const error = await read({ name: 'file', bytes }).then(
        () => undefined,
        (cause: unknown) => cause,
      );
      if (error !== undefined) expect(error).toBeInstanceOf(InputError);
    }),
    RUNS,
  );

test.each<[string, (source: Source) => Promise<unknown>, string]>([
  [
    'bids',
    bids,
    'hour;time;MW 1;Price 1;MW 2;Price 2\n01:00-02:00;26.10.2027 09:00;10;"1,50";5;1\nH07;26.10.2027 09:01;1;2;;\n',
  ],
  ['rights', rights, 'holder,horizon,mw,price\nA,yearly,10,1.50\n"B, C",daily,5,0.10\nTotal,,15,\n'],
  ['nominations', nomination, `date,hour,mw\n${DAY},1,10\n${DAY},02:00-03:00,20\n${DAY},5-9,0\n`],
  [
    'a statement',
    statement,
    'Date;Name;Amount;Text\n09.03.2027;A;1.250,00;x\n10.03.2027;"B; C";0,10-;Storno\n',
  ],
  [
    'camt.053',
    statement,
    '<Document><BkToCstmrStmt><Stmt><Ntry><Amt Ccy="EUR">1250.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2027-03-09</Dt></BookgDt></Ntry></Stmt></BkToCstmrStmt></Document>',
  ],
])('damaged text is read or refused, and never crashes: %s', async (_, read, text) => {
  await readsOrRefuses(
    damaged(text).map((each) => strToU8(each)),
    read,
  );
});

test('nor does a workbook, whether its XML or its archive is damaged', async () => {
  const time = { value: new Date('2027-10-26T09:00Z'), format: 'yyyy-mm-dd hh:mm' };
  const bytes = await writeXlsxFile([
    ['hour', 'mw', 'price', 'time'],
    [1, 10, 1.5, time],
  ]).toBuffer();
  const parts = unzipSync(bytes);
  const inParts = Object.entries(parts).map(([name, part]) =>
    damaged(strFromU8(part)).map((text) => zipSync({ ...parts, [name]: strToU8(text) }, { level: 0 })),
  );
  await readsOrRefuses(fc.oneof(...inParts), bids);
  const inArchive = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
  await readsOrRefuses(
    inArchive.map(([at, byte]) => Uint8Array.from(bytes).with(at, byte)),
    bids,
  );
});
