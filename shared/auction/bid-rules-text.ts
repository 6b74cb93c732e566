import type { Terms } from '../rulebooks/terms';
import type { Specification } from './specification';

const MARGINAL_RULES: Record<Terms['marginalRule'], string> = {
  reduce:
    'A bid that does not fit is reduced to what is left. Among equal prices, the earlier bid goes first.',
  stop: 'A bid that does not fit gets nothing and ends the auction. Among equal prices, the earlier bid goes first.',
  'equal-split': 'Bids tied at the clearing price share what is left equally.',
};

/** The terms that a trader needs to know before bidding, as sentences. */
export function bidRulesText({ terms, isHourly }: Specification): string[] {
  const inPeriod = isHourly ? ' in an hour' : '';
  const cap = terms.dominanceCap;
  return [
    'All winners pay one price: the lowest that is served, or 0.00 if all requests fit the offer.',
    MARGINAL_RULES[terms.marginalRule],
    !terms.zeroPriceAllowed && 'Prices must be above 0.00.',
    terms.allOrNothingAllowed && 'A bid may be marked all or nothing.',
    terms.blockBidsAllowed && 'A block bid gets the same MW in all its hours.',
    terms.maxBidsInPeriod !== null && `At most ${terms.maxBidsInPeriod} bids${inPeriod}.`,
    terms.bidWithinOffer && 'No bid may be above the offer.',
    terms.totalWithinOffer && `Your bids${inPeriod} may not add up to more than the offer.`,
    terms.distinctPrices && `Your prices${inPeriod} must differ.`,
    cap !== null &&
      `If more than ${cap.aboveOfferMw} MW are offered and requests exceed them, you and your related companies are capped at ${cap.percentWithMore}% of the offer, or ${cap.percentWithTwo}% with only two bidders.`,
    !terms.unchangedBidsKeepTime && 'Submitting again gives all your bids a new time stamp.',
  ].filter((sentence) => sentence !== false);
}
