import type { BidderEvidence, BidOutcome, ClearedLadder } from '../api/evidence';
import { fromApiBid } from '../api/ladders';
import { at } from '../at';
import { amountAt } from '../auction/amounts';
import { type Bid, bidKey, isBlock, periodsOf } from '../auction/bid';
import { findFaults } from '../auction/clearing/book-rules';
import { awardTotal } from '../auction/results';
import { moneyText } from '../units/money';
import { priceTextToCents, toMw } from '../units/quantities';
import { bidLabel, euros, mwAndEnergy } from '../wording';
import { type Basis, failed, firstFew, open, otherRules, type Outcome, passed, skipped } from './finding';

/** The office decides these from facts that a bidder's evidence does not hold. */
const ON_ITS_WORD: ReadonlyMap<string, string> = new Map([
  ['not-admitted', 'was left out, as your company was barred at the gate'],
  ['beyond-credit-limit', 'was dropped for your credit limit'],
]);

/** For each bid, whether it breaks a rule by itself or with the others, such as against a smaller final offer. */
function breaksRules({ specification, statement }: Basis, { bids }: ClearedLadder): boolean[] {
  const inTurn = [...bids].sort((first, second) => first.row - second.row);
  const faults = findFaults(
    specification,
    inTurn.map((bid) => ({ ...fromApiBid(bid), participant: '', receivedAt: Date.parse(bid.timeStamp) })),
    Date.parse(statement.closesAt),
  );
  const faulty = new Set(inTurn.filter((_, place) => faults[place]));
  return bids.map((bid) => faulty.has(bid));
}

/** What can be told from the price alone. */
function priceFault(
  { specification, statement }: Basis,
  bid: Bid,
  { rankedMw, allocatedMw }: BidOutcome,
): string | null {
  if (rankedMw > bid.mw || allocatedMw > rankedMw) return 'got more than it asked for';
  if (bid.allOrNothing && allocatedMw > 0 && allocatedMw < bid.mw) return 'was served in part';
  if (rankedMw === 0) return null;
  const periods = periodsOf(specification, bid).map((period) => at(statement.periods, period));
  if (allocatedMw > 0 && periods.some(({ price }) => priceTextToCents(price) > bid.priceCents))
    return 'won at a price above its own';
  // These may be passed over for lower bids.
  if (isBlock(bid) || bid.allOrNothing) return null;
  const period = at(periods, 0);
  const isDue =
    period.requestedMw <= period.offeredMw ||
    (period.allocatedMw > 0 && bid.priceCents > priceTextToCents(period.price));
  return isDue && allocatedMw < rankedMw ? `should have been served in full at ${period.price}` : null;
}

function rankFault(
  curve: BidderEvidence['curve'],
  bid: Bid,
  { rank, rankedMw, allocatedMw }: BidOutcome,
): string | null {
  if (!curve || rankedMw === 0) return null;
  const ranked = curve[(rank ?? 0) - 1];
  if (!ranked || bidKey(fromApiBid(ranked)) !== bidKey({ ...bid, mw: toMw(rankedMw) }))
    return 'is not in the curve at its rank';
  return ranked.allocatedMw === allocatedMw
    ? null
    : `got ${allocatedMw} MW, but the curve gives it ${ranked.allocatedMw}`;
}

/** Why a bid that breaks no rule did not enter the merit order whole. */
function shortening(
  { specification }: Basis,
  { status, reasonCode, rankedMw }: BidOutcome,
): string | undefined {
  if (status === 'invalid') return ON_ITS_WORD.get(reasonCode);
  return specification.terms.dominanceCap ? `was trimmed to ${rankedMw} MW by the dominance cap` : undefined;
}

export function checkAward(basis: Basis, { ladder, curve }: BidderEvidence): Outcome {
  if (!ladder) return skipped('You have none.');
  const unknown = otherRules(basis.statement);
  if (unknown) return unknown;
  const { specification, statement } = basis;
  const { award } = ladder;
  if (award.bids.length !== ladder.bids.length)
    return failed('The award is not for the bids of your ladder.');

  const bids = ladder.bids.map(fromApiBid);
  const periods = statement.periods.map(({ price }) => ({ priceCents: priceTextToCents(price) }));
  const due = award.bids.map((outcome, index) => {
    const allocatedMw = toMw(outcome.allocatedMw);
    return { allocatedMw, amount: amountAt(specification, periods, at(bids, index), allocatedMw) };
  });
  const isFaulty = breaksRules(basis, ladder);
  const [faults, unproven]: [string[], string[]] = [[], []];
  award.bids.forEach((outcome, index) => {
    const bid = at(bids, index);
    const isShort = outcome.rankedMw < bid.mw && !isFaulty[index];
    const why = isShort ? shortening(basis, outcome) : undefined;
    const amount = moneyText(at(due, index).amount);
    const fault =
      (isShort && !why ? 'was left out or cut, with no ground in the rules' : null) ??
      priceFault(basis, bid, outcome) ??
      rankFault(curve, bid, outcome) ??
      (amount === outcome.amount ? null : `is charged ${euros(outcome.amount)}, not ${euros(amount)}`);
    if (fault) faults.push(`${bidLabel(bid)} ${fault}.`);
    if (why) unproven.push(`${bidLabel(bid)} ${why}.`);
  });
  const ranks = award.bids.flatMap(({ rank }) => rank ?? []);
  if (new Set(ranks).size < ranks.length) faults.push('Two of your bids have the same rank.');
  const total = awardTotal(specification, bids, due);
  if (moneyText(total.amount) !== award.amount || total.allocatedMw.join() !== award.allocatedMw.join())
    faults.push('Your award is not the sum of what your bids won.');
  if (faults.length > 0) return failed(firstFew(faults));

  const won = `${mwAndEnergy(specification, total.allocatedMw)} for ${euros(total.amount)}`;
  const finding = curve
    ? `Your ranks in the curve win ${won}.`
    : `${won} agrees with your bids and the signed price.`;
  return unproven.length > 0
    ? open(`${finding} ${firstFew(unproven)} That is the office's word: hold it against your own records.`)
    : passed(finding);
}
