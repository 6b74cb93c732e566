import { describe, expect, it } from 'vitest';
import { specificationOf } from '../../test/clearing/fixtures';
import { checkLadder, compareLadders, matchBids } from './ladder';
import { readBid } from './read-bid';

const specification = specificationOf('eu-har DE-CH 2027-03', 100);
const bid = (mw: number, price: number, reference = '') => readBid({ mw, price, reference }).bid!;

describe('checkLadder', () => {
  it('lists every fault at its own row, of cells and of rules alike', () => {
    const { bids, faults } = checkLadder(specification, [
      { mw: 'ten', price: null },
      { mw: 10, price: 5, reference: '007' },
      { mw: 20, price: '5,00' },
      { mw: 5, price: 1, allOrNothing: 'yes' },
    ]);
    expect(bids).toEqual([null, { mw: 10, priceCents: 500, reference: '007' }, null, null]);
    expect(faults.map(({ index, field, code }) => `${index} ${field} ${code}`)).toEqual([
      '0 mw unreadable',
      '0 price missing',
      '2 price repeated-price',
      '3 allOrNothing all-or-nothing-not-allowed',
    ]);
  });

  it('takes 5,000 bids and refuses more', () => {
    const rows = Array.from({ length: 5001 }, () => ({ mw: 1, price: 1 }));
    const unlimited = specificationOf('at-si-2010 AT-SI 2027', 100);
    expect(checkLadder(unlimited, rows.slice(1)).faults).toEqual([]);
    expect(() => checkLadder(unlimited, rows)).toThrow('The ladder has 5,001 bids');
  });
});

describe('matchBids', () => {
  it.each([
    ['in any order', [bid(1, 1), bid(2, 2)], [bid(2, 2), bid(1, 1)], [1, 0]],
    [
      'not a changed or faulty bid',
      [bid(1, 1.01), null, bid(3, 2)],
      [bid(1, 1), bid(2, 2)],
      [null, null, null],
    ],
    ['each only once', [bid(1, 1), bid(1, 1)], [bid(1, 1)], [0, null]],
    [
      'the same reference first',
      [bid(1, 1, 'new'), bid(1, 1, 'a')],
      [bid(1, 1, 'a'), bid(1, 1, 'b')],
      [1, 0],
    ],
    ['not across hours', [{ ...bid(1, 1), hour: 3 }], [{ ...bid(1, 1), hour: 3, lastHour: 4 }], [null]],
    ['a block of one hour', [{ ...bid(1, 1), hour: 3 }], [{ ...bid(1, 1), hour: 3, lastHour: 3 }], [0]],
    ['not across kinds', [{ ...bid(1, 1), allOrNothing: true }], [bid(1, 1)], [null]],
  ])('pairs bids: %s', (_, bids, others, matches) => {
    expect(matchBids(bids, others)).toEqual(matches);
  });
});

it('compareLadders tells what was added and removed', () => {
  expect(compareLadders([bid(1, 1), bid(2, 2)], [bid(2, 2), bid(3, 3)])).toEqual({
    added: [bid(3, 3)],
    removed: [bid(1, 1)],
  });
});
