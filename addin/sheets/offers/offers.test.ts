import { expect, test } from 'vitest';
import type { Cell } from '../../../shared/formats/cell';
import { auctionOf } from '../../../test/support/auctions';
import { gridOf } from '../../../test/support/grid';
import { cellAddress } from '../../workbook/address';
import { Table } from '../parts/table';
import { maintenanceRegister, offersRegister } from './layout';
import { readOffers } from './read';

const period = { from: '2027-03-08T06:00:00.000Z', to: '2027-03-09T16:00:00.000Z', offeredMw: 40 };
const longDay = auctionOf('at-si-2010', 'AT-SI', '2027-10-31', {
  offerStatus: 'none',
  offeredMw: Array<number>(25).fill(0),
});
const month = auctionOf('at-si-2010', 'AT-SI', '2027-03', {
  offerStatus: 'indicative',
  maintenance: [period],
});
const auctions = [longDay, month];

function read(rows: Record<string, Cell>[], periods: Record<string, Cell>[] | null = []) {
  const [offers, maintenance] = [
    gridOf(offersRegister(auctions, 0)),
    gridOf(maintenanceRegister(auctions, null)),
  ];
  rows.forEach((values, row) => offers.type(row, values));
  periods?.forEach((values, row) => maintenance.type(row, values));
  const sheets = {
    offers: new Table(offers.content, 'Auction'),
    maintenance: periods && new Table(maintenance.content, 'Auction'),
    dateSystem: 1904,
  } as const;
  const { drafts, faults } = readOffers(sheets, auctions);
  return {
    offers: drafts.map(({ offer }) => offer),
    faults: [...faults.offers, ...faults.maintenance].map(
      ({ cell, message }) => `${cellAddress(cell)} ${message}`,
    ),
  };
}

test('only marked rows are read, and MW stands in for the hours that have no figure', () => {
  const { offers, faults } = read([{ 'Publish as': ' Final', MW: 200, H4: 0, H25: '150' }]);
  expect(faults).toEqual([]);
  expect(offers).toMatchObject([
    { status: 'final', offeredMw: [200, 200, 200, 0, ...Array<number>(20).fill(200), 150] },
  ]);
});

test('published periods come back as they were, also without their sheet, and a date serial is read', () => {
  const final = [{}, { 'Publish as': 'final' }] as Record<string, Cell>[];
  expect(read(final).offers).toMatchObject([{ offeredMw: [100], maintenance: [period] }]);
  expect(read(final, null).offers).toMatchObject([{ maintenance: [period] }]);
  // 1 March 2027, 06:00, in the 1904 system.
  expect(read(final, [{ From: 44_985.25 }]).offers[0]?.maintenance[0]?.from).toBe('2027-03-01T05:00:00.000Z');
});

test.each<[Record<string, Cell>[], Record<string, Cell>[], RegExp]>([
  [[{ 'Publish as': 'final' }], [], /^E6 It is empty/],
  [[{ 'Publish as': 'final', H1: 5 }], [], /^H6 It is empty/],
  [[{ 'Publish as': 'final', MW: 12.5 }], [], /^E6 "12.5" is not an offer/],
  [[{ 'Publish as': 'final', MW: { error: '#REF!' } }], [], /^E6 .*#REF!/],
  [[{ 'Publish as': 'yes', MW: 5 }], [], /^D6 .*neither indicative nor final/],
  [[{}, { 'Publish as': 'final', H1: 5 }], [], /^G7 Only a daily auction has hours/],
  [
    [{}, { 'Publish as': 'final', 'New contest deadline': '2027-02-01 12:00' }],
    [],
    /^AI7 The results are due/,
  ],
  [[{}, { 'Publish as': 'final' }], [{ Auction: 'AT-SI-2027-3' }], /^A5 .*is not an auction of yours/],
  [[{}, { 'Publish as': 'final' }], [{ To: null }], /^C5 /],
])('%j with %j is one fault, at its cell', (rows, periods, fault) => {
  expect(read(rows, periods).faults).toEqual([expect.stringMatching(fault)]);
});

test.each<[Record<string, Cell>, string, number]>([
  [{ 'Publish as': 'final' }, 'final', 110],
  [{ 'Publish as': 'indicative', MW: 0 }, 'indicative', 10],
  [{ 'Publish as': 'final, as typed', MW: 0 }, 'final', 0],
])('where 10 of 110 MW are resold, %j publishes a %s offer of %i MW', (typed, status, mw) => {
  const resold = [{ ...month, offeredMw: [110], resoldMw: [10] }];
  const register = offersRegister(resold, 0);
  expect(register.rows[0]?.slice(4, 6)).toEqual([100, '10 MW']);
  const grid = gridOf(register);
  grid.type(0, typed);
  const sheets = { offers: new Table(grid.content, 'Auction'), maintenance: null, dateSystem: 1900 } as const;
  expect(readOffers(sheets, resold).drafts).toMatchObject([{ offer: { status, offeredMw: [mw] } }]);
});
