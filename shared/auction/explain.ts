import { at } from '../at';
import { priceText } from '../units/quantities';
import { hoursLabel, isBlock, periodsOf, type Bid } from './bid';
import { explainFaults } from './fault';
import type { Clearing, Outcome, PeriodOutcome } from './outcome';
import { inPeriod, type Specification } from './specification';

/** A bid's outcome, with the figures of the period that decided it. */
interface Facts {
  readonly bid: Bid;
  readonly outcome: Outcome;
  readonly period: PeriodOutcome;
  /** ` in hour 7`, or nothing. */
  readonly where: string;
}

const were = (mw: number): string => `${mw} MW ${mw === 1 ? 'was' : 'were'}`;

function whyServed({ bid, period, where }: Facts): string {
  if (period.requestedMw <= period.offeredMw) {
    const capped = period.capMw === null ? '' : 'after the dominance cap, ';
    const offer = `${period.offeredMw} MW offered${where}`;
    return `${capped}requests of ${period.requestedMw} MW fit the ${offer}, so the price is 0.00`;
  }
  const price = priceText(period.priceCents);
  if (bid.priceCents === period.priceCents) return `it fitted at the clearing price of ${price}${where}`;
  return `${priceText(bid.priceCents)} is above the clearing price of ${price}${where}`;
}

function whyNothingLeft({ bid, period, where }: Facts): string {
  if (period.offeredMw === 0) return `no capacity was offered${where}`;
  const price = priceText(period.priceCents);
  if (bid.priceCents === period.priceCents) return `earlier bids at ${price} took the last MW${where}`;
  return `${priceText(bid.priceCents)} is below the clearing price of ${price}${where}`;
}

function whyTrimmed({ outcome, period, where }: Facts): string {
  const capMw = period.capMw ?? 0;
  const cap = `the dominance cap allows a bidder and its related companies ${capMw} MW${where}`;
  const aheadMw = capMw - outcome.rankedMw;
  return aheadMw === 0 ? cap : `${cap}, and their bids ahead of this one use ${aheadMw} MW of that`;
}

function whyShared({ bid, outcome: { sharedBy, leftMw, allocatedMw }, where }: Facts): string {
  const tied = `${sharedBy} bids at ${priceText(bid.priceCents)}`;
  const shared = `${tied} shared the last ${leftMw} MW${where} equally`;
  if (allocatedMw * sharedBy === leftMw) return shared;
  if (allocatedMw * sharedBy < leftMw) return `${shared}, which rounds down to ${allocatedMw} MW each`;
  return `${shared}, in whole MW, and what smaller bids did not need was shared again`;
}

function onlyLeft({ bid, outcome, where }: Facts): string {
  return `only ${were(outcome.leftMw)} left${where} at ${priceText(bid.priceCents)}`;
}

function why(facts: Facts): string {
  const { bid, outcome, period, where } = facts;
  switch (outcome.code) {
    case 'invalid':
    case 'served':
      return whyServed(facts);
    case 'trimmed-by-cap':
      return whyTrimmed(facts);
    case 'reduced-to-rest':
      return onlyLeft(facts);
    case 'shared-equally':
      return whyShared(facts);
    case 'nothing-left':
      return whyNothingLeft(facts);
    case 'all-or-nothing-passed-over':
      return `it asks for all of ${bid.mw} MW or nothing, and ${onlyLeft(facts)}`;
    case 'did-not-fit':
      return `it asks for ${outcome.rankedMw} MW, ${onlyLeft(facts)}, and this auction serves no bid in part`;
    case 'auction-ended': {
      const ended = `which ended the auction at a clearing price of ${priceText(period.priceCents)}`;
      return `a bid ahead of it did not fit into the last ${outcome.leftMw} MW${where}, ${ended}`;
    }
  }
}

function whatBlockPays(specification: Specification, clearing: Clearing, bid: Bid): string {
  const prices = periodsOf(specification, bid).map((period) => at(clearing.periods, period).priceCents);
  const [lowest, highest] = [priceText(Math.min(...prices)), priceText(Math.max(...prices))];
  return `it pays each hour's clearing price, ${lowest === highest ? lowest : `from ${lowest} to ${highest}`}`;
}

/** The outcome of the bid at this place in the book, as a sentence with its figures. */
export function explain(specification: Specification, clearing: Clearing, bid: Bid, place: number): string {
  const outcome = at(clearing.outcomes, place);
  if (outcome.faults) return explainFaults(outcome.faults);

  const period = at(clearing.periods, outcome.period);
  // A bid for one hour stands beside that hour, so only a lost one repeats it, with its price.
  const namesHour = isBlock(bid) || outcome.status === 'unsuccessful';
  const facts = { bid, outcome, period, where: namesHour ? inPeriod(specification, outcome.period) : '' };
  const block = isBlock(bid) ? ` in ${hoursLabel(bid)}` : '';
  if (outcome.status === 'accepted') {
    return `Accepted in full${block}: ${block ? whatBlockPays(specification, clearing, bid) : why(facts)}`;
  }

  const verdict =
    outcome.status === 'reduced' ? `Reduced to ${outcome.allocatedMw} of ${bid.mw} MW` : 'Not served';
  const wasAlsoTrimmed = outcome.rankedMw < bid.mw && outcome.code !== 'trimmed-by-cap';
  const trimmed = wasAlsoTrimmed ? `. The dominance cap had first trimmed it to ${outcome.rankedMw} MW` : '';
  return `${verdict}${block}: ${why(facts)}${trimmed}`;
}
