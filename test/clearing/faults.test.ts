import { describe, expect, it } from 'vitest';
import { findFaults } from '../../shared/auction/clearing/book-rules';
import { FAULT_CODES } from '../../shared/auction/fault';
import { readBid, type BidCells } from '../../shared/auction/read-bid';
import { clearText, rowOf, specificationOf } from './fixtures';

// Cells that differ from those of a good bid; then the code, the field and the message.
// prettier-ignore
const CELL_FAULTS: [Partial<BidCells>, string, string, string][] = [
  [{ mw: null }, 'missing', 'mw', 'MW is empty. Enter a number such as 10'],
  [{ price: ' ' }, 'missing', 'price', 'Price is empty. Enter a number such as 12.50'],
  [{ price: 'abc' }, 'unreadable', 'price', 'Price "abc" is not a number. Enter one such as 12.50'],
  [{ mw: { error: '#DIV/0!' } }, 'unreadable', 'mw', 'MW "#DIV/0!" is not a number. Enter one such as 10'],
  [{ mw: true }, 'unreadable', 'mw', 'MW "true" is not a number. Enter one such as 10'],
  [{ mw: '12 EUR' }, 'unreadable', 'mw', 'MW "12 EUR" has the wrong unit. Check that MW and price are not swapped'],
  [{ price: '10 MW' }, 'unreadable', 'price',
    'Price "10 MW" has the wrong unit. Check that MW and price are not swapped'],
  [{ mw: '1,250' }, 'ambiguous-number', 'mw',
    'MW "1,250" could mean 1.25 or 1250. Write whole MW, with no thousands mark'],
  [{ price: '12.345' }, 'ambiguous-number', 'price',
    'Price "12.345" could mean 12.345 or 12345. Write at most two decimals, with no thousands mark'],
  [{ mw: 2.5 }, 'mw-not-whole', 'mw', '2.5 MW is not a whole number. Round it'],
  [{ mw: 0 }, 'mw-out-of-range', 'mw', '0 MW is out of range. Bid 1 to 100,000 MW'],
  [{ mw: 100_001 }, 'mw-out-of-range', 'mw', '100001 MW is out of range. Bid 1 to 100,000 MW'],
  [{ price: 12.345 }, 'price-not-whole-cents', 'price', 'Price 12.345 has more than two decimals. Round it'],
  [{ price: -0.01 }, 'price-out-of-range', 'price', 'Price -0.01 is out of range. Bid 0.00 to 99,999.99'],
  [{ price: 100_000 }, 'price-out-of-range', 'price', 'Price 100000 is out of range. Bid 0.00 to 99,999.99'],
  [{ hour: '07:00' }, 'unreadable', 'hour',
    'Hour "07:00" is not the number of an hour. Enter one such as 1 for 00:00–01:00'],
  [{ hour: 'peak', lastHour: 9 }, 'unreadable', 'lastHour',
    'Last hour "9" does not end a block. Give two hours, such as 7 and 10'],
  [{ allOrNothing: 'maybe' }, 'unreadable', 'allOrNothing', 'All or nothing is "maybe". Enter yes or no'],
  [{ reference: 'x'.repeat(61) }, 'reference-too-long', 'reference',
    'The reference has 61 characters. Shorten it to 60'],
  [{ reference: 'a\0b' }, 'unreadable', 'reference', 'The reference holds a broken character. Type it again'],
];

const GATE = Date.parse('2027-03-09T08:45:00Z');
const ladder = (count: number, hour = '') =>
  Array.from({ length: count }, (_, n) => `A 1@${n + 1}${hour}`).join(', ');

// An auction of 100 MW and its bids; then the code, the field and the message of the last bid.
// prettier-ignore
const RULE_FAULTS: [string, string, string, string, string][] = [
  ['at-si-2010 SI-AT 2027', 'A 5@0', 'zero-price-not-allowed', 'price',
    'This auction takes no price of 0.00. Bid at least 0.01'],
  ['at-si-2010 AT-SI 2027-03-10', 'A 5@1', 'missing', 'hour', 'Hour is empty. Enter one from 1 to 24'],
  ['at-si-2010 AT-SI 2027-03-28', 'A 5@1 h24', 'no-such-hour', 'hour',
    '2027-03-28 has no hour 24. Enter one from 1 to 23'],
  ['at-si-2010 AT-SI 2027-10-31', 'A 5@1 h0', 'no-such-hour', 'hour',
    '2027-10-31 has no hour 0. Enter one from 1 to 25'],
  ['at-si-2010 AT-SI 2027-03-10', 'A 5@1 h20-25', 'no-such-hour', 'lastHour',
    '2027-03-10 has no hour 25. Enter one from 1 to 24'],
  ['at-si-2010 AT-SI 2027-03', 'A 5@1 h3', 'hours-not-allowed', 'hour',
    'A monthly bid covers the whole delivery period. Leave the hour empty'],
  ['at-si-2010 SI-AT 2027-03-10', 'A 5@1 h3-4', 'block-not-allowed', 'lastHour',
    'This auction takes no block bids. Bid for each hour by itself'],
  ['eu-har DE-CH 2027-03-10', 'A 5@1 hbase', 'block-not-allowed', 'hour',
    'This auction takes no block bids. Bid for each hour by itself'],
  ['at-si-2010 AT-SI 2027-03-10', 'A 5@1 h9-4', 'block-backwards', 'lastHour',
    'The block ends in hour 4, before it begins in hour 9. Swap the two'],
  ['at-si-2010 AT-SI 2027-10-26', 'A 5@1 hpeak', 'block-without-hours', 'hour',
    '2027-10-26 has no peak hours. Name the hours instead'],
  ['at-si-2010 AT-SI 2027', 'A 5@1 whole', 'all-or-nothing-not-allowed', 'allOrNothing',
    'This auction takes no all-or-nothing bids. Enter no, or leave it empty'],
  ['cz-at-2010 CZ-AT 2027-03-10', 'A 100@1 h2, A 101@1 h2', 'above-offer', 'mw',
    '101 MW is more than the 100 MW offered in hour 2. No bid may exceed the offer'],
  ['eu-har DE-CH 2027-03-10', 'A 60@2 h2, A 45@1 h2', 'total-above-offer', 'mw',
    "The bidder's bids in hour 2 add up to 105 MW, more than the 100 MW offered, so none of them counts. Take off 5 MW in all"],
  ['cz-at-2010 CZ-AT 2027-03-10', ladder(11, ' h2'), 'too-many-bids', 'mw',
    'The bidder has 11 bids in hour 2, and only the first 10 count. Merge or remove some'],
  ['sk-hu-2004 SK-HU 2027-03', ladder(21), 'too-many-bids', 'mw',
    'The bidder has 21 bids, and only the first 20 count. Merge or remove some'],
  ['eu-har DE-CH 2027', `${ladder(25)}, A 7@2`, 'repeated-price', 'price',
    'The same bidder already bids 2.00. Merge the two bids, or change one price'],
  ['eu-har DE-CH 2027', 'A 5@1 t2027-03-09T08:45:00Z', 'late', 'time',
    'Received too late, on Tue 9 Mar 2027, 09:45:00 CET. Bids had to arrive before Tue 9 Mar 2027, 09:45:00 CET'],
];

describe('faults', () => {
  it.each(CELL_FAULTS)('of the cells %j', (cells, code, field, message) => {
    expect(readBid({ mw: 10, price: 5, ...cells })).toEqual({ faults: [{ code, field, message }] });
  });

  it.each(RULE_FAULTS)('under %s: %s', (auction, bids, code, field, message) => {
    const book = bids.split(', ').map((text) => rowOf(text).bid!);
    expect(findFaults(specificationOf(auction, 100), book, GATE).at(-1)).toEqual([{ code, field, message }]);
  });

  it('are tested for every code', () => {
    const tested = [...CELL_FAULTS.map((row) => row[1]), ...RULE_FAULTS.map((row) => row[2])];
    // These need a server's records, and its tests have them.
    const onServer = [
      'not-admitted',
      'beyond-cover',
      'beyond-credit-limit',
      'above-mw-limit',
      'above-price-limit',
      'repeated-period',
    ];
    expect(new Set([...tested, ...onServer])).toEqual(new Set(FAULT_CODES));
  });

  it('are all told at once', () => {
    expect(clearText('eu-har DE-CH 2027', 100, ['A 2.5@']).results[0]!.reason).toBe(
      'Invalid: 2.5 MW is not a whole number. Round it. Price is empty. Enter a number such as 12.50',
    );
  });

  it('spare a bid that arrives a millisecond before the gate', () => {
    const { results } = clearText('eu-har DE-CH 2027', 9, ['A 5@1 t2027-03-09T08:44:59.999Z'], {
      gate: GATE,
    });
    expect(results[0]!.status).toBe('accepted');
  });
});
