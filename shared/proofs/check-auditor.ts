import type { AuditorEvidence } from '../api/evidence';
import { auctionOutcome } from '../results/outcome';
import { at } from '../at';
import { priceTextToCents } from '../units/quantities';
import { capitalised, counted, priceSpan } from '../wording';
import { entryHashOf, type History, otherBook, timeStampOf } from './check-ladders';
import { differences } from './check-result';
import { hashOf } from './crypto';
import { type Basis, otherRules, type Outcome, passed, passedUnless } from './finding';
import { curveText } from './texts';

export function checkWholeBook(basis: Basis, evidence: AuditorEvidence): Outcome {
  const entryHashes = evidence.ladders.map((ladder) => entryHashOf(evidence, ladder));
  return (
    otherBook(basis, entryHashes) ?? passed('The result is signed for exactly these ladders and awards.')
  );
}

/** What the replay takes as given, for the auditor to hold against the office's registers. */
function givens({ ladders, receipts }: AuditorEvidence): string {
  const barred = ladders.filter((ladder) => ladder.barred !== null).length;
  const related = ladders.filter((ladder) => ladder.group !== null).length;
  const dropped = ladders.flatMap(({ bids }) => bids.filter((bid) => bid.dropped)).length;
  const entered = receipts.filter(({ deliveredAt }) => deliveredAt !== null).length;
  const list = [
    entered > 0 && `the bids and time of ${counted(entered, 'version')} that the office entered from a form`,
    barred > 0 && counted(barred, 'barred company', 'barred companies'),
    related > 0 && counted(related, 'related company', 'related companies'),
    dropped > 0 && `${counted(dropped, 'bid')} dropped for a credit limit`,
  ].filter(Boolean);
  return list.length > 0 ? ` It takes as recorded at the gate: ${list.join(', ')}.` : '';
}

export function checkReplay(basis: Basis, evidence: AuditorEvidence, ladderOf: History['ladderOf']): Outcome {
  const { statement, specification } = basis;
  const unknown = otherRules(statement);
  if (unknown) return unknown;
  const { ladders, receipts } = evidence;
  const { figures, curve, awards } = auctionOutcome(specification, ladders, Date.parse(statement.closesAt));
  const ladderFaults = ladders.flatMap((ladder, index) => {
    const name = capitalised(ladderOf(ladder.companyId));
    const isInTurn = ladder.bids.every(({ arrival, timeStamp }) => {
      const first = receipts[arrival - 1];
      return first?.companyId === ladder.companyId && timeStampOf(first) === timeStamp;
    });
    if (!isInTurn) return `${name} has a bid whose turn is not that of its receipt.`;
    const isSame =
      entryHashOf(evidence, { ...ladder, award: at(awards, index) }) === entryHashOf(evidence, ladder);
    return isSame ? [] : `${name} gets another award or other ranks in the replay.`;
  });
  const isSameCurve = (curve && hashOf(curveText(curve))) === statement.curveHash;
  const price = priceSpan(
    specification,
    figures.periods.map((period) => priceTextToCents(period.price)),
  );
  return passedUnless(
    [
      ...differences(basis, figures, 'the replay gives'),
      ...ladderFaults,
      ...(isSameCurve ? [] : ['The replay gives another bid curve.']),
    ],
    `Clearing the whole book again gives every award and the same price, ${price}.${givens(evidence)}`,
  );
}
