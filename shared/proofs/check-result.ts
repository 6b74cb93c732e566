import type { Evidence } from '../api/evidence';
import { fromApiBid } from '../api/ladders';
import type { Figures } from '../results/outcome';
import { at } from '../at';
import { periodIncomes } from '../auction/amounts';
import { clear } from '../auction/clear';
import { inPeriod, type Specification } from '../auction/specification';
import { moneyText, sumMoney } from '../units/money';
import { priceText } from '../units/quantities';
import { counted, mwSpan, priceSpan } from '../wording';
import { hashOf } from './crypto';
import { type Basis, failed, otherRules, type Outcome, passedUnless, skipped } from './finding';
import { curveText } from './texts';

const NAMES = {
  price: 'The price',
  offeredMw: 'The offer',
  requestedMw: 'The demand',
  allocatedMw: 'The allocation',
  bidders: 'The number of bidders',
  winners: 'The number of winners',
  congestionIncome: 'The congestion income',
} as const;

type Some = Partial<Record<keyof typeof NAMES, string | number>>;

/** Where the figures that `other` has differ from the signed ones. `source` says whose they are. */
export function differences(
  { statement, specification }: Basis,
  other: Some & { readonly periods: readonly Some[] },
  source: string,
): string[] {
  const compare = (signed: Some, found: Some, where: string): string[] =>
    (Object.keys(NAMES) as (keyof Some)[])
      .filter((name) => found[name] !== undefined && found[name] !== signed[name])
      .map(
        (name) =>
          `${NAMES[name]}${where} is signed as ${signed[name] ?? ''}, but ${source} ${found[name] ?? ''}.`,
      );
  if (other.periods.length !== statement.periods.length)
    return [
      `The result is signed for ${counted(statement.periods.length, 'period')}, but ${source} ${other.periods.length}.`,
    ];
  return [
    ...statement.periods.flatMap((signed, period) =>
      compare(signed, at(other.periods, period), inPeriod(specification, period)),
    ),
    ...compare(statement, other, ''),
  ];
}

export function checkResult(basis: Basis, shown: Figures & { auctionId: string }): Outcome {
  const { auctionId, periods } = basis.statement;
  if (shown.auctionId !== auctionId)
    return failed(`The signed result is that of ${auctionId}, not ${shown.auctionId}.`);
  return passedUnless(
    differences(basis, shown, 'the server shows'),
    `The signature is good, for an offer of ${mwSpan(periods.map(({ offeredMw }) => offeredMw))} and the figures that the server shows.`,
  );
}

/** The curve is what was left after the rules about one bidder's bids, which cannot be applied again without names. */
function forAnonymousBids(specification: Specification): Specification {
  const lifted = {
    dominanceCap: null,
    maxBidsInPeriod: null,
    totalWithinOffer: false,
    distinctPrices: false,
  };
  return { ...specification, terms: { ...specification.terms, ...lifted } };
}

export function checkCurve(basis: Basis, curve: Evidence['curve']): Outcome {
  const { statement, specification } = basis;
  if (!curve && !specification.terms.publishesCurve)
    return skipped("The terms publish no bids, so only the office's auditor can clear the auction again.");
  if (!curve) return failed('The terms publish the bid curve, but it is missing.');
  if (hashOf(curveText(curve)) !== statement.curveHash)
    return failed('The bid curve is not the one that was signed.');
  const unknown = otherRules(statement);
  if (unknown) return unknown;

  const clearing = clear(
    forAnonymousBids(specification),
    curve.map((bid) => ({ ...fromApiBid(bid), participant: '' })),
  );
  const bidFaults = curve.flatMap(({ rank, allocatedMw }, place) => {
    if (rank !== place + 1 || clearing.meritOrder[place] !== place)
      return `The bid of rank ${rank} is invalid, or out of merit order.`;
    const dueMw = at(clearing.outcomes, place).allocatedMw;
    return dueMw === allocatedMw ? [] : `The bid of rank ${rank} got ${allocatedMw} MW, but is due ${dueMw}.`;
  });
  const figures = {
    congestionIncome: moneyText(sumMoney(periodIncomes(specification, clearing))),
    periods: clearing.periods.map((period) => ({ ...period, price: priceText(period.priceCents) })),
  };
  const price = priceSpan(
    specification,
    clearing.periods.map(({ priceCents }) => priceCents),
  );
  return passedUnless(
    [...differences(basis, figures, 'the curve gives'), ...bidFaults],
    `Clearing ${counted(curve.length, 'anonymous bid')} again gives the same awards and the same price, ${price}.`,
  );
}
