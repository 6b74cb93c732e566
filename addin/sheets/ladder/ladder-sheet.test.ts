import { describe, expect, test } from 'vitest';
import type { Auction } from '../../../shared/api/auctions';
import type { ApiBid, Ladder } from '../../../shared/api/ladders';
import type { Bid } from '../../../shared/auction/bid';
import { specify } from '../../../shared/auction/specification';
import type { Cell } from '../../../shared/formats/cell';
import { toCents, toMw } from '../../../shared/units/quantities';
import { auctionOf } from '../../../test/support/auctions';
import { cellAddress } from '../../workbook/address';
import { changedBlocks, type Entry } from '../parts/changes';
import { readRivals } from '../rivals/layout';
import { assess, hasUnsentDraft, type ServerSide } from './assess';
import { fillEntries } from './fill';
import { ladderLayout } from './layout';
import { outputEntries } from './outputs';
import { readLadderTable } from './read';

const HEADER_ROW = 8;
const monthly = auctionOf('cz-at-2010', 'AT-CZ', '2027-03');
const longDay = auctionOf('at-si-2010', 'AT-SI', '2027-10-31');
const bid = (mw: number, cents: number, more: Partial<Bid> = {}) => ({
  mw: toMw(mw),
  priceCents: toCents(cents),
  ...more,
});

function ladderOf(...bids: ApiBid[]): Ladder {
  const receivedAt = '2027-02-26T08:00:05Z';
  const version = bids.length > 0 ? 1 : 0;
  const submittedBy = { id: 'u', name: 'Trader' };
  const receipt = {
    auctionId: '',
    companyId: '',
    version,
    receivedAt,
    deliveredAt: null,
    submittedBy,
    bidCount: bids.length,
    contentHash: '',
    stampsHash: '',
    signingKey: '',
    signature: '',
    salt: '',
    idempotencyKey: '',
  };
  return {
    version,
    receipt: version ? receipt : null,
    bids: bids.map((each) => ({ ...each, timeStamp: receivedAt })),
  };
}

/** A ladder sheet as a plain grid: these modules are pure, and the end-to-end tests run them on real workbooks. */
function sheetOf(auction: Auction, rivals: Cell[][] = []) {
  const specification = specify(auction);
  const cells: Cell[][] = [];
  const put = (row: number, column: number, value: Cell) => void ((cells[row] ??= [])[column] = value);
  const apply = (entries: Entry[]) => entries.forEach(({ row, column, value }) => put(row, column, value));
  for (const block of ladderLayout(auction).blocks) {
    block.cells.forEach((values, row) =>
      values.forEach((value, column) => put(block.row + row, column, value as Cell)),
    );
  }
  const content = { id: 's', name: 'Bids', cells, hiddenRows: new Set<number>() };
  const read = () => readLadderTable(content, specification);
  const assumed = readRivals({ ...content, cells: [['MW', 'Price', 'Hour'], ...rivals] }, specification);
  return {
    content,
    cells,
    type: (row: number, column: number, ...values: Cell[]) =>
      values.forEach((value, index) => put(HEADER_ROW + row, column + index, value)),
    column: (header: string, rows: number) =>
      cells
        .slice(HEADER_ROW + 1, HEADER_ROW + 1 + rows)
        .map((row) => row[cells[HEADER_ROW]!.indexOf(header)] ?? null),
    fill: (bids: Bid[], scope: 'all' | number[]) => apply(fillEntries(specification, read(), bids, scope)),
    refresh(server: Partial<ServerSide> = {}) {
      const sheet = read();
      const assessment = assess(specification, sheet, assumed, { auction, ladder: ladderOf(), ...server });
      const entries = outputEntries(sheet, assessment);
      const written = changedBlocks(content, entries).length;
      apply(entries);
      return { ...assessment, written };
    },
  };
}

describe('the layout', () => {
  const headers = (auction: Auction) => sheetOf(auction).cells[HEADER_ROW]!;

  test('lists all 25 hours, and tells the two from 02:00 apart', () => {
    expect(sheetOf(longDay).column('Time', 25).slice(1, 5)).toEqual([
      '01:00–02:00',
      '02:00–03:00 CEST',
      '02:00–03:00 CET',
      '03:00–04:00',
    ]);
  });

  test('offers blocks and all-or-nothing only where they are allowed', () => {
    const other = auctionOf('at-si-2010', 'SI-AT', '2027-10-31');
    expect(headers(other)).toContain('All or nothing 1');
    expect(headers(longDay)).not.toContain('All or nothing 1');
    // A Sunday has no peak.
    expect(sheetOf(longDay).column('Hour', 27).slice(24)).toEqual([25, 'Base', 'Off-peak']);
    expect(sheetOf(other).column('Hour', 27).slice(24)).toEqual([25]);
  });
});

describe('a long-term ladder', () => {
  test("is marked where it is above the company's limit, and a bid that binds is told apart", () => {
    const sheet = sheetOf(monthly);
    sheet.fill([bid(10, 900), bid(10, 800), bid(10, 500)], 'all');
    const limits = [{ direction: 'all', horizon: 'monthly', maxPrice: '5.00', maxMw: null }];
    const { faults } = sheet.refresh({ limits, ladder: ladderOf({ mw: 10, price: '9.00' }) });
    expect(faults.map(({ cell }) => cellAddress(cell))).toEqual(['B10', 'B11']);
    expect(sheet.column('Status', 3)).toEqual(['Above the limit', 'Invalid', 'Changed since']);
  });

  test('is an unsent draft while it holds anything that the server does not', () => {
    const sheet = sheetOf(monthly);
    const ladder = ladderOf({ mw: 10, price: '9.00' });
    expect(hasUnsentDraft(sheet.refresh({ ladder }))).toBe(false);
    sheet.fill([bid(10, 900)], 'all');
    expect(hasUnsentDraft(sheet.refresh())).toBe(true);
    expect(hasUnsentDraft(sheet.refresh({ ladder }))).toBe(false);
    sheet.type(2, 0, 'ten', 1);
    expect(hasUnsentDraft(sheet.refresh({ ladder }))).toBe(true);
  });

  test('is previewed against the rivals', () => {
    const sheet = sheetOf(monthly, [
      [80, 5],
      [50, 1],
    ]);
    sheet.type(1, 0, 10, 9);
    sheet.type(2, 0, 30, 2);
    sheet.refresh();
    expect(sheet.column('MW won', 3)).toEqual([10, 10, null]);
    expect(sheet.column('Amount (EUR)', 2)).toEqual([14860, 14860]); // 10 MW × 2.00 × 743 h
    expect(sheet.column('Status', 2)).toEqual(['Draft', 'Draft']);
    // The worst case is 10 MW at 9.00, which is more than 40 MW at 2.00.
    expect(sheet.cells[6]).toEqual([
      'Preview',
      expect.stringMatching(/2\.00.*20 MW.*29,720\.00 EUR.*66,870\.00 EUR/),
    ]);
  });

  test('writes nothing the second time, and leaves nothing behind of a deleted bid', () => {
    const sheet = sheetOf(monthly);
    sheet.type(1, 0, 10, 9);
    expect(sheet.refresh().written).toBeGreaterThan(0);
    expect(sheet.refresh().written).toBe(0);
    sheet.type(1, 0, null, null);
    sheet.refresh();
    expect(sheet.cells[HEADER_ROW + 1]!.filter((cell) => cell !== null)).toEqual([]);
  });

  test('names the cell of each fault, and never takes an empty price for 0', () => {
    const sheet = sheetOf(monthly);
    [
      [10, 0.1 + 0.2],
      [10, 12.345],
      [10, null],
      [1.5, { error: '#N/A' }],
      [0, 7],
      [null, 7],
    ].forEach((row, index) => sheet.type(index + 1, 0, ...row));
    const { bids, faults } = sheet.refresh();
    expect(bids).toEqual([bid(10, 30)]);
    expect(faults.map(({ cell }) => cellAddress(cell))).toEqual(['B11', 'B12', 'A13', 'B13', 'A15']);
    expect(sheet.column('Status', 6)).toEqual(['Draft', 'Invalid', 'Invalid', 'Invalid', null, 'Invalid']);
  });

  test('gives each bid its status whatever the order of the rows, and counts hidden ones', () => {
    const sheet = sheetOf(monthly);
    [
      [5, 1],
      [10, 9],
      [10, 9],
      [7, 3],
    ].forEach((row, index) => sheet.type(index + 1, 0, ...row));
    sheet.content.hiddenRows.add(HEADER_ROW + 1).add(HEADER_ROW + 9);
    const ladder = ladderOf({ mw: 10, price: '9.00' }, { mw: 6, price: '3.00' }, { mw: 5, price: '1.00' });
    const { hiddenBids, difference } = sheet.refresh({ ladder });
    expect(sheet.column('Status', 4)).toEqual(['Submitted', 'Submitted', 'Changed since', 'Changed since']);
    expect(difference).toMatchObject({ added: [bid(10, 900), bid(7, 300)], removed: [bid(6, 300)] });
    expect(hiddenBids).toBe(1);
    expect(sheet.cells[5]![1]).toBe(
      'Version 1 binds: 3 bids, received Fri 26 Feb 2027, 09:00:05 CET. This sheet differs from it',
    );
  });

  test('marks what the server refused, but not the bids that still bind', () => {
    const sheet = sheetOf(monthly);
    sheet.type(1, 0, 10, 9);
    sheet.type(2, 0, 5, 1);
    const problem = { type: '', title: '', status: 409, code: 'gate-closed', detail: 'Too late.' };
    sheet.refresh({
      ladder: ladderOf({ mw: 10, price: '9.00' }),
      refusal: { bids: [bid(10, 900), bid(5, 100)], problem },
    });
    expect(sheet.column('Status', 2)).toEqual(['Submitted', 'Refused']);
    expect(sheet.column('Reason', 2)[1]).toBe('Refused: Too late.');
  });

  test('claims nothing while the server is unknown, and shows no figures for a bid that missed the gate', () => {
    const sheet = sheetOf(monthly);
    sheet.type(1, 0, 10, 9);
    sheet.refresh({ ladder: undefined });
    expect([sheet.column('Status', 1), sheet.column('MW won', 1)]).toEqual([['Not checked'], [10]]);
    sheet.refresh({ auction: { ...monthly, status: 'closed' } });
    expect([sheet.column('Status', 1), sheet.column('MW won', 1)]).toEqual([['Not submitted'], [null]]);
    sheet.refresh({ auction: { ...monthly, status: 'closed' }, lostVersion: 2 });
    expect(sheet.column('Reason', 1)[0]).toMatch(/^Version 2 was lost .* Send your receipt to the office/);
  });

  test('says that its preview ignores a credit limit, where the rulebook has one', () => {
    const banner = (auction: Auction) => {
      const sheet = sheetOf(auction);
      sheet.type(1, 0, 10, 9);
      sheet.refresh();
      return sheet.cells[6]![1];
    };
    expect(banner(auctionOf('eu-har', 'DE-CH', '2027-03'))).toContain('ignores your credit limit');
    expect(banner(monthly)).not.toContain('credit');
  });

  test('is found by its headers among columns of the user, and below the table too', () => {
    const sheet = sheetOf(monthly);
    sheet.type(1, 0, 10, 9);
    sheet.type(21, 0, 4, 2);
    sheet.cells.forEach((row, index) =>
      row.splice(1, 0, index === HEADER_ROW ? 'My spread' : index > HEADER_ROW ? 99 : null),
    );
    expect(sheet.refresh().bids).toEqual([bid(10, 900), bid(4, 200)]);
    expect(sheet.column('My spread', 2)).toEqual([99, 99]);
    expect(sheet.cells[6]!.slice(0, 2)).toEqual(['Preview', null]);
  });

  test('takes no total for a bid, and no bid for a total', () => {
    const beforeReference = new Array<null>(5).fill(null);
    const sheet = sheetOf(monthly);
    [
      [10, 9],
      [5, 8],
      [7, 7, ...beforeReference, 'Total'],
      [22, 8, ...beforeReference, 'Total'],
      ['Total', 24],
    ].forEach((row, index) => sheet.type(index + 1, 0, ...row));
    expect(sheet.refresh()).toMatchObject({ bids: [{ mw: 10 }, { mw: 5 }, { mw: 7 }], faults: [] });
  });

  test('says which header is missing or doubled', () => {
    const sheet = sheetOf(monthly);
    sheet.type(0, 2, 'price');
    expect(() => sheet.refresh()).toThrow('B9 and C9 are both headed "Price"');
    sheet.type(0, 1, 'Bid', 'Note');
    expect(() => sheet.refresh()).toThrow('no column headed "Price"');
  });

  test('is refused at once beyond 5,000 bids', () => {
    const sheet = sheetOf(monthly);
    for (let row = 1; row <= 5001; row++) sheet.type(row, 0, 1, 1);
    expect(() => sheet.refresh()).toThrow(/5,001 bids/);
  });

  test('is filled in place of what it held, growing as need be', () => {
    const sheet = sheetOf(monthly);
    sheet.type(7, 0, 99, 99);
    sheet.type(7, 7, 'old');
    const bids = Array.from({ length: 25 }, (_, index) =>
      bid(index + 1, 100 + index, index ? {} : { reference: '007' }),
    );
    sheet.fill(bids, 'all');
    expect(sheet.refresh().bids).toEqual(bids);
  });
});

describe('a daily ladder', () => {
  test('keeps both 02:00 hours, each with its own price and reasons', () => {
    const sheet = sheetOf(longDay, [
      [95, 5, 3],
      [100, 9, 4],
    ]);
    sheet.type(3, 3, 10, 6, 1, 1);
    sheet.type(4, 3, 20, 6);
    expect(sheet.refresh().bids).toEqual([
      bid(10, 600, { hour: 3 }),
      bid(1, 100, { hour: 3 }),
      bid(20, 600, { hour: 4 }),
    ]);
    expect(sheet.column('Clearing price', 4)).toEqual([0, 0, 5, 9]);
    expect(sheet.column('MW won', 4)).toEqual([null, null, 10, 0]);
    expect(sheet.column('Reason', 4).slice(2)).toEqual([
      expect.stringMatching(/^\(1\).*Accepted.*\(2\).*5\.00/),
      expect.stringContaining('9.00'),
    ]);
  });

  test('loses no step whose MW header is gone', () => {
    const sheet = sheetOf(longDay);
    sheet.type(0, 5, 'Volume');
    expect(() => sheet.refresh()).toThrow('no column headed "MW 2"');
  });

  test('is filled only in the chosen hours, with blocks in rows of their own', () => {
    const sheet = sheetOf(longDay);
    const blocks = [bid(3, 300, { product: 'off-peak' }), bid(4, 400, { hour: 7, lastHour: 10 })];
    sheet.fill(
      [bid(1, 100, { hour: 1 }), bid(2, 200, { hour: 2 }), bid(2, 100, { hour: 2 }), ...blocks],
      'all',
    );
    sheet.fill([bid(9, 900, { hour: 2 })], [2]);
    expect(sheet.refresh().bids).toEqual([bid(1, 100, { hour: 1 }), bid(9, 900, { hour: 2 }), ...blocks]);
  });
});

test('a bid that the offer has fallen below still binds, and is void once the auction is cancelled', () => {
  const sent = { hour: 1, mw: 80, price: '5.00' };
  const lowered = auctionOf('cz-at-2010', 'CZ-AT', '2027-03-01', { offeredMw: [50] });
  const sheet = sheetOf(lowered);
  sheet.type(1, 3, 80, 5);
  sheet.refresh({ ladder: ladderOf(sent) });
  expect(sheet.column('Status 1', 1)).toEqual(['Above the offer']);
  expect([sheet.cells[5]![1], sheet.cells[6]![1]]).toEqual([
    expect.not.stringContaining('differs'),
    expect.stringContaining('worst case 400.00'),
  ]);
  sheet.refresh({
    auction: { ...lowered, status: 'cancelled', reason: 'An outage' },
    ladder: ladderOf(sent),
  });
  expect([sheet.column('Status 1', 1), sheet.cells[6]![1]]).toEqual([
    ['Void'],
    expect.stringMatching(/^Cancelled.*An outage/),
  ]);
});
