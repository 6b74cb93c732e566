import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exportBids, proposeExport } from '../../addin/pane/documents/export-form';
import { documentLayout } from '../../addin/sheets/documents/document-sheet';
import { fromApiBid } from '../../shared/api/ladders';
import { linesOf } from '../../shared/entsoe/describe';
import { readDocument } from '../../shared/entsoe/read-document';
import { outside, textsOf, valid } from '../support/documents';

describe.skipIf(!existsSync(outside('entsoe-xml')))("the Transparency Platform's files", () => {
  function columnsOf(part: string) {
    const name = readdirSync(outside('entsoe-xml')).find((file) => file.includes(part))!;
    const document = readDocument(readFileSync(outside(`entsoe-xml/${name}`)));
    const [headers, ...rows] = documentLayout(document, linesOf(document), name, 0).blocks[1]!.cells;
    return Object.fromEntries(
      headers!.map((header, column) => [header as string, rows.map((row) => row[column])]),
    );
  }

  test('have a row for each hour, in Central European time', () => {
    const { Quantity, From, Direction } = columnsOf('offered');
    expect(Quantity!.slice(0, 11)).toEqual([
      ...new Array<number>(6).fill(1012),
      1037,
      1071,
      1096,
      1096,
      1096,
    ]);
    expect([From!.length, From![0], From![23], Direction![0]]).toEqual([
      24,
      '2023-08-16 00:00',
      '2023-08-16 23:00',
      'GB → BE',
    ]);
    expect(columnsOf('revenue').Price).toEqual([
      ...new Array<number>(12).fill(0),
      13.5,
      33.75,
      13.5,
      33.75,
      ...new Array<number>(8).fill(0),
    ]);
    expect(columnsOf('already_allocated').Quantity).toEqual(new Array(24).fill(2));
    expect(columnsOf('third_countries').Quantity).toEqual(new Array(24).fill(0));
    const use = columnsOf('use_of');
    expect([use.Quantity![1], use.Price![1], use['Price unit']![1]]).toEqual([400, 0.57, 'EUR/MWh']);
  });
});

describe('an export', () => {
  const ladder = {
    sheetId: '1',
    rulebook: 'eu-har',
    direction: 'HU-RS',
    delivery: '2027-10-31',
    product: 'base' as const,
    offeredMw: [],
  };
  const form = {
    ...proposeExport(ladder, undefined),
    auctionId: ' A-1 ',
    traderEic: '10xat-apg------z',
    officeEic: '10X1001A1001A57U',
  };
  const bids = [
    { hour: 3, mw: 10, price: '0.30' },
    { hour: 4, mw: 20, price: '1250.00', reference: 'a,b' },
  ].map(fromApiBid);
  const fresh = (id: string) => ({ id, now: 0 });

  test('is the next revision for the same auction, and a new document for another', () => {
    const again = { ...ladder, lastExport: exportBids(ladder, form, bids, fresh('first')).lastExport };
    const xml = valid(exportBids(again, form, bids, fresh('second')).file.text);
    expect([
      textsOf(xml, 'mRID')[0],
      textsOf(xml, 'revisionNumber')[0],
      textsOf(xml, 'out_Domain.mRID')[0],
    ]).toEqual(['first', '2', '10YHU-MAVIR----U']);
    expect(exportBids(again, { ...form, auctionId: 'A-2' }, bids, fresh('second')).lastExport).toMatchObject({
      id: 'second',
      revision: 1,
    });
  });

  test('as CSV has one row a bid', () => {
    expect(exportBids(ladder, { ...form, format: 'csv' }, bids, fresh('')).file.text).toBe(
      '\ufeffhour,mw,price,reference\r\n3,10,0.30,\r\n4,20,1250.00,"a,b"\r\n',
    );
  });
});
