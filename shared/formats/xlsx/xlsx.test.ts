import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { BID_TABLE } from '../bids/bid-table';
import { readTable } from '../tables/read-table';
import type { Choices } from '../source';

const read = (bytes: Uint8Array, choices?: Choices) => readTable({ name: 'file', bytes }, BID_TABLE, choices);
const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const HEADER = `<row>${['hour', 'mw', 'price'].map(text).join('')}</row>`;

function workbook(rows: string, after = ''): Uint8Array {
  return zipSync({
    'xl/worksheets/a.xml': strToU8(`<worksheet><sheetData>${HEADER}${rows}</sheetData>${after}</worksheet>`),
    'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="A" r:id="1"/></sheets></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(
      '<Relationship Id="1" Type="x/worksheet" Target="worksheets/a.xml"/>',
    ),
  });
}

/** Changes a field of the sheet's entry in the archive's directory. */
function withField(offset: number, value: number, bytes: Uint8Array): Uint8Array {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, copy.indexOf('PK\x01\x02') + offset);
  return copy;
}

test('reads what another program wrote, and asks which of two sheets is meant', async () => {
  const date = { value: new Date('2027-03-09T09:45:10Z'), format: 'dd.mm.yyyy hh:mm' };
  const bytes = await writeXlsxFile([
    { sheet: 'Notes', data: [['Price']] },
    {
      sheet: 'March',
      data: [['Bids'], [], ['MW', 'Price', 'Time'], [10, { value: 12.5, format: '0.00 "EUR/MWh"' }, date]],
    },
    {
      sheet: 'April',
      data: [
        ['MW', 'Price'],
        ['R&D <1>', { value: 0.07, format: '0%' }],
      ],
    },
  ]).toBuffer();
  await expect(read(bytes)).rejects.toThrow('The sheets "March", "April" each have such a table');
  await expect(read(bytes, { sheet: 'May' })).rejects.toThrow('The workbook has "Notes", "March", "April"');
  const { table } = await read(bytes, { sheet: 'march' });
  expect(table).toMatchObject({ headerRow: 3, rows: [[10, 12.5, '2027-03-09 09:45:10']] });
  expect((await read(bytes, { sheet: 'April' })).table.rows).toEqual([['R&D <1>', '7%']]);
});

test('an error or an uncalculated formula is not an empty cell, and a merged hour counts in each row', async () => {
  const { table, notes } = await read(
    workbook(
      '<row><c><v>7</v></c><c><f>1+1</f><v>2</v></c><c t="e"><v>#N/A</v></c></row><row hidden="1"><c r="C3"><f>A1</f></c></row>',
      '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="B2:B3"/></mergeCells>',
    ),
  );
  expect(table.rows).toEqual([
    [7, 2, { error: '#N/A' }],
    [7, null, { error: 'a formula that was never calculated' }],
  ]);
  expect(notes).toEqual(['Hidden rows were read too: 1']);
});

const farRight = (row: number) => `<row><c r="XFD${row + 2}"><v>1</v></c></row>`;

test.each<[string, () => Uint8Array, string]>([
  ['a zip bomb', () => withField(24, 4e9, workbook('')), 'unpacks to more than 150 MB'],
  ['one that understates its size', () => withField(24, 100, workbook(' '.repeat(1e6))), 'damaged'],
  ['a wrong checksum', () => withField(16, 1, workbook('')), 'damaged'],
  ['a download that was cut short', () => workbook('').subarray(0, 300), 'damaged or cut short'],
  ['entities', () => workbook('<!DOCTYPE a [<!ENTITY b "c">]>'), 'declares XML entities'],
  [
    'cells far apart',
    () => workbook(Array.from({ length: 800 }, (_, row) => farRight(row)).join('')),
    'spans more than',
  ],
  ['another archive', () => zipSync({ 'bids.csv': strToU8('mw,price') }), 'is a ZIP archive'],
])('refuses %s', async (_, bytes, message) => {
  await expect(read(bytes())).rejects.toThrow(message);
});
