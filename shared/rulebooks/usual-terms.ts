import type { Terms } from './terms';

/** What holds wherever a rulebook says nothing else. */
export const usualTerms: Terms = {
  priceUnit: 'EUR/MWh',
  zeroPriceAllowed: true,
  marginalRule: 'reduce',
  allOrNothingAllowed: false,
  blockBidsAllowed: false,
  dominanceCap: null,
  maxBidsInPeriod: null,
  bidWithinOffer: false,
  totalWithinOffer: false,
  distinctPrices: false,
  unchangedBidsKeepTime: true,
  peak: { hours: { from: 8, to: 20 }, days: { holidaysOf: [], closedOn: [] } },
  gateTime: '12:00',
  publishesCurve: false,
  heldBy: null,
  workingDays: { holidaysOf: [], closedOn: [] },
  contestWindow: { workingDays: 2 },
  answerWindow: null,
  cancelsUnfinished: false,
  fallback: null,
};

/** The historical texts name no time to contest a result, so all take today's. */
export const usualDailyTerms: Partial<Terms> = { contestWindow: { minutes: 30 } };
