import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clear } from '../../shared/auction/clear';
import { toCents, toMw } from '../../shared/units/quantities';
import { specificationOf } from './fixtures';

// Short ties, long ties and high prices each take another way through the sort.
it.each([0, 3, 4096, 9_999_999])('ranks as a plain sort does, with prices up to %i cents', (highest) => {
  const specification = specificationOf('cz-at-2010 CZ-AT 2027', 100);
  const bid = fc.record({
    participant: fc.constant('A'),
    mw: fc.constant(toMw(1)),
    priceCents: fc.nat(highest).map(toCents),
    receivedAt: fc.nat(50).map((quarter) => 1.8e12 + quarter / 4),
  });
  const property = fc.property(fc.array(bid, { maxLength: 500, size: 'max' }), (bids) => {
    const plain = [...bids.entries()]
      .sort(([, a], [, b]) => b.priceCents - a.priceCents || a.receivedAt - b.receivedAt)
      .map(([place]) => place);
    expect(clear(specification, bids).meritOrder).toEqual(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
