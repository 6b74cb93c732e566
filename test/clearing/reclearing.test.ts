// A false alarm would cost an office its name, so the checks must pass on whatever the rules can produce.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { BidderEvidence } from '../../shared/api/evidence';
import { toApiBid } from '../../shared/api/ladders';
import { auctionOutcome } from '../../shared/results/outcome';
import type { ResultStatement } from '../../shared/api/result-statement';
import { groupBy } from '../../shared/group-by';
import { checkAward } from '../../shared/proofs/check-award';
import { checkCurve } from '../../shared/proofs/check-result';
import { hashOf } from '../../shared/proofs/crypto';
import { curveText } from '../../shared/proofs/texts';
import { RULES_VERSION } from '../../shared/rulebooks/terms';
import { ALL_KINDS, type Book, books, clearBook } from './books';

function published(drawn: Book) {
  const { book, specification: usual } = clearBook(drawn);
  const specification = { ...usual, terms: { ...usual.terms, publishesCurve: true } };
  const gate = drawn.auction.gate ?? Date.parse('2027-01-01');
  const ladders = [...groupBy(book, (bid) => bid.participant)].map(([companyId, bids]) => ({
    companyId,
    group: drawn.groups.get(companyId) ?? null,
    barred: null,
    bids: bids.map((bid, row) => ({
      ...toApiBid(bid),
      timeStamp: new Date(bid.receivedAt ?? 0).toISOString(),
      arrival: book.indexOf(bid),
      row,
    })),
  }));
  const { figures, curve, awards } = auctionOutcome(specification, ladders, gate);
  const statement = {
    ...figures,
    rulesVersion: RULES_VERSION,
    closesAt: new Date(gate).toISOString(),
    curveHash: hashOf(curveText(curve!)),
  } as ResultStatement;
  const own = ladders.map((ladder, index) => ({ ...ladder, version: 1, salt: '', award: awards[index]! }));
  return { basis: { statement, specification, trusted: new Set<string>() }, curve: curve!, own };
}

test.each(ALL_KINDS)(
  '$rulebook $direction $horizon: the anonymous curve gives the price and every award',
  (kind) => {
    fc.assert(
      fc.property(books(kind), (drawn) => {
        const { basis, curve, own } = published(drawn);
        expect(checkCurve(basis, curve)).toMatchObject({ status: 'passed' });
        for (const ladder of own) {
          const isTrimmed = ladder.award.bids.some(
            (bid) => bid.status !== 'invalid' && bid.rankedMw < bid.mw,
          );
          expect(checkAward(basis, { ladder, curve } as unknown as BidderEvidence)).toMatchObject({
            status: isTrimmed ? 'open' : 'passed',
          });
        }

        // One MW more for any bid shows, even if the office signs that.
        if (curve.length === 0) return;
        const wrong = curve.with(curve.length >> 1, {
          ...curve[curve.length >> 1]!,
          allocatedMw: curve[curve.length >> 1]!.allocatedMw + 1,
        });
        const statement = { ...basis.statement, curveHash: hashOf(curveText(wrong)) };
        expect(checkCurve({ ...basis, statement }, wrong).status).toBe('failed');
      }),
      { seed: 7, numRuns: 25 },
    );
  },
);
